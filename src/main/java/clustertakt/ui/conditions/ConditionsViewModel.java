package clustertakt.ui.conditions;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.Names;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * The conditions of one cleaning: the one that was selected last, or before any was, the first at fault. They are the
 * closed form's, whichever method gives the verdict.
 */
public final class ConditionsViewModel {
    /**
     * The strip of chips.
     *
     * @param rules (19)–(24) in order
     * @param moot whether a condition that fails is no alarm, as another method has a plan
     * @param explained whether the closed form has no plan, and the panel says why
     */
    public record Overview(String caption, List<RuleSummary> rules, boolean moot, boolean explained) {}

    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Overview> overview = new ReadOnlyObjectWrapper<>();
    private OptionalInt selected = OptionalInt.empty();

    public ConditionsViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.resultsProperty().addListener((results, before, now) -> update());
        workspace.onOpen(() -> selected = OptionalInt.empty());
        workspace.selectionProperty().subscribe(selection -> {
            if (selection instanceof Selection.OfCleaning cleaning) {
                selected = OptionalInt.of(cleaning.index());
            }
            update();
        });
    }

    public ReadOnlyObjectProperty<Overview> overviewProperty() {
        return overview.getReadOnlyProperty();
    }

    public List<Finding> findings() {
        return resultsProperty()
                .get()
                .map(results -> Findings.of(results, cleaning(results)))
                .orElse(List.of());
    }

    /** Highlights what the row is about in all views. */
    public void select(Finding finding) {
        workspace.select(new Selection.OfFinding(finding.id(), finding.places(), finding.cycle()));
    }

    /** Goes to one of (19)–(24), counted from 0, or to the reason why the closed form has none. */
    void selectRule(int index) {
        if (workspace
                .results()
                .filter(results -> results.closedForm().closedForm().isEmpty())
                .isPresent()) {
            selectReason();
        } else {
            select(overview.get().rules().get(index).finding());
        }
    }

    /** Goes to the reason why the closed form has no plan. */
    void selectReason() {
        findings().stream()
                .filter(finding -> finding.id().equals(Findings.REASON))
                .findFirst()
                .ifPresent(this::select);
    }

    public boolean isSelected(Finding finding) {
        return workspace.selection() instanceof Selection.OfFinding it
                && it.id().equals(finding.id());
    }

    /** Whether the row is about the part that is selected elsewhere. */
    boolean isRelated(Finding finding) {
        return finding.level() == Finding.Level.DETAIL
                && workspace.selection() instanceof Selection.OfPlace it
                && finding.places().stream().map(ConditionsViewModel::whole).anyMatch(whole(it.place())::equals);
    }

    private static Place whole(Place place) {
        if (place instanceof Place.OfRobot robot) {
            return new Place.OfCluster(robot.cluster());
        }
        return place instanceof Chamber chamber ? chamber.ofStep() : place;
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return workspace.planning().comparedProperty();
    }

    ReadOnlyObjectProperty<Selection> selectionProperty() {
        return workspace.selectionProperty();
    }

    private int cleaning(Results results) {
        if (selected.isPresent()
                && selected.getAsInt() < results.tool().cleanings().size()) {
            return selected.getAsInt();
        }
        return results.closedForm()
                .problem()
                .map(problem -> problem.cleaning().orElse(0))
                .orElse(0);
    }

    private void update() {
        overview.set(workspace
                .results()
                .map(results -> new Overview(
                        caption(results),
                        RuleSummary.of(Findings.analysis(results, cleaning(results))),
                        Findings.isMoot(results),
                        !results.closedForm().feasible()))
                .orElse(new Overview(
                        "The paper's conditions (19)–(24)", RuleSummary.of(Optional.empty()), false, false)));
    }

    private String caption(Results results) {
        List<Cleaning> cleanings = results.tool().cleanings();
        if (!results.closedForm().feasible()
                && (Findings.isMoot(results)
                        || results.closedForm().closedForm().isEmpty())) {
            return results.closedForm().closedForm().isEmpty()
                    ? "The paper's conditions (19)–(24) do not apply here"
                    : "The paper's method does not manage this case";
        } else if (cleanings.isEmpty()) {
            return "Conditions (19)–(24) apply once a cleaning is triggered";
        }
        int index = cleaning(results);
        String which = cleanings.size() == 1 ? "" : " (" + (index + 1) + " of " + cleanings.size() + ")";
        Cleaning cleaning = cleanings.get(index);
        String subject = Names.of(results.tool(), cleaning.chamber()) + which;
        return Findings.analysis(results, index)
                .filter(it -> it.conditions().isEmpty() && Seconds.atLeast(it.gainedTime(), cleaning.duration()))
                .map(it -> "No condition applies to " + subject + " up to " + Phrases.time(it.gainedTime()))
                .orElse("The paper's conditions and their slack, for " + subject);
    }
}
