package clustertakt.ui.whatif;

import clustertakt.analysis.Comparison;
import clustertakt.model.Document;
import clustertakt.model.Scenario;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Pins, restores and removes scenarios, and compares them with the tool as it is now while they are shown. */
final class ScenariosViewModel {
    private final Workspace workspace;
    private final LatestJob job;
    private final ReadOnlyObjectWrapper<Optional<Comparison>> comparison =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private boolean shown;

    ScenariosViewModel(Workspace workspace) {
        this.workspace = workspace;
        job = new LatestJob(workspace);
        workspace.documentProperty().addListener((document, before, now) -> {
            if (!before.scenarios().equals(now.scenarios())) {
                comparison.set(Optional.empty());
            }
            if (!before.tool().equals(now.tool()) || !before.scenarios().equals(now.scenarios())) {
                compare();
            }
        });
    }

    /** The column that the others are compared with. */
    int baseline() {
        return workspace
                .document()
                .whatIf()
                .baselineAmong(workspace.document().scenarios().size());
    }

    ReadOnlyObjectProperty<Document> documentProperty() {
        return workspace.documentProperty();
    }

    /** The first pinned scenario is the baseline without being stored as that. */
    void chooseBaseline(int column) {
        if (column != baseline()) {
            OptionalInt chosen = column == 1 ? OptionalInt.empty() : OptionalInt.of(column);
            workspace.editDocument(
                    "Choose the baseline",
                    document -> document.withWhatIf(document.whatIf().withBaseline(chosen)));
        }
    }

    /** The names of the columns. */
    List<String> names() {
        return all().stream().map(Scenario::name).toList();
    }

    private List<Scenario> all() {
        return Stream.concat(
                        Stream.of(new Scenario("Now", workspace.tool())), workspace.document().scenarios().stream())
                .toList();
    }

    /** Its first column is the tool as it is now; the pinned scenarios follow. */
    ReadOnlyObjectProperty<Optional<Comparison>> comparisonProperty() {
        return comparison.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    void setShown(boolean value) {
        shown = value;
        cancel();
        compare();
    }

    void compare() {
        if (shown) {
            List<Scenario> all = all();
            job.start(reports -> {
                Comparison result = Comparison.of(all);
                reports.execute(() -> comparison.set(Optional.of(result)));
            });
        }
    }

    void cancel() {
        job.cancel();
        comparison.set(Optional.empty());
    }

    String suggestedName() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "Scenario " + number)
                .filter(name -> !isTaken(name))
                .findFirst()
                .orElseThrow();
    }

    private boolean isTaken(String name) {
        return workspace.document().scenarios().stream()
                .anyMatch(it -> it.name().equals(name));
    }

    /** Returns why it is refused, or an empty text. */
    String pin(String typed) {
        String name = typed.isBlank() ? suggestedName() : typed.strip();
        if (isTaken(name)) {
            return "There is a scenario \"" + name + "\" already. Choose another name, or remove that one.";
        }
        change("Pin " + name, list -> list.add(new Scenario(name, workspace.tool())));
        return "";
    }

    void remove(int index) {
        change("Remove " + workspace.document().scenarios().get(index).name(), list -> list.remove(index));
    }

    void restore(int index) {
        Scenario scenario = workspace.document().scenarios().get(index);
        workspace.edit("Restore " + scenario.name(), tool -> scenario.tool(), Selection.none());
    }

    private void change(String name, Consumer<List<Scenario>> change) {
        List<Scenario> scenarios = new ArrayList<>(workspace.document().scenarios());
        change.accept(scenarios);
        workspace.editDocument(name, document -> document.withScenarios(scenarios));
    }
}
