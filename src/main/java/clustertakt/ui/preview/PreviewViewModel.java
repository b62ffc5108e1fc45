package clustertakt.ui.preview;

import clustertakt.io.internal.opening.Contents;
import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.Corrections;
import clustertakt.io.internal.table.Corrections.Role;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.Reading;
import clustertakt.io.internal.table.TableFile;
import clustertakt.io.internal.table.Unit;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.LatestJob;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** A table that is about to be opened. Each correction reads it anew, in the background. */
public final class PreviewViewModel {
    /** Without Cluster there is one cluster, without Step no names, and without Residency no limits. */
    private static final Set<Column> DISPENSABLE = Set.of(Column.CLUSTER, Column.STEP, Column.RESIDENCY);

    private final String name;
    private final TableFile file;
    private final LatestJob job;
    private final ReadOnlyObjectWrapper<Reading> reading;
    private Corrections corrections = Corrections.NONE;
    private int sheet;
    private boolean turned;

    public PreviewViewModel(Workspace workspace, String name, Contents.OfTable table) {
        this.name = name;
        file = table.file();
        job = new LatestJob(workspace);
        reading = new ReadOnlyObjectWrapper<>(table.reading());
        sheet = table.reading().sheet();
        turned = table.reading().grid().turned();
    }

    String name() {
        return name;
    }

    List<String> sheetNames() {
        return file.sheets().stream().map(Grid::sheet).toList();
    }

    ReadOnlyObjectProperty<Reading> readingProperty() {
        return reading.getReadOnlyProperty();
    }

    Reading reading() {
        return reading.get();
    }

    /** True while the reading that is shown lags behind a correction. */
    ReadOnlyBooleanProperty busyProperty() {
        return job.runningProperty();
    }

    /** The recipe as it is read now; empty while there is a problem. */
    public Optional<Tool> tool() {
        return reading().tool();
    }

    /** What stands in the way of opening, as a sentence; empty where nothing does. */
    public String problem() {
        if (reading().fault().isEmpty()) {
            return "";
        } else if (reading().missing().size() > 1 && reading().grid().excess().isEmpty()) {
            return "Choose above each " + (turned ? "row of the file" : "column") + " what it holds. Still needed: "
                    + reading().missing().stream().map(Column::title).collect(Collectors.joining(", ")) + ".";
        }
        String message = String.valueOf(reading().fault().get().getMessage());
        return message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1);
    }

    /** The missing columns, once the recipe could do without all of them. */
    List<Column> dispensable() {
        return DISPENSABLE.containsAll(reading().missing()) ? reading().missing() : List.of();
    }

    /** The faulty row, where it was taken for a step but has no process time, as the row of a load lock has none. */
    Optional<Grid.Row> likelyBuffer() {
        Reading read = reading();
        return read.fault()
                .flatMap(fault -> read.grid().rows().stream()
                        .filter(row -> row.number() == fault.row() && read.role(row) == Role.STEP)
                        .filter(row -> IntStream.range(0, read.grid().width())
                                .anyMatch(index -> read.meaning(index).equals(Optional.of(Column.PROCESS))
                                        && row.cell(index).isEmpty()))
                        .findFirst());
    }

    /** The unit of a column of times, for its button. */
    String unitText(int index, Column column) {
        boolean refused = reading()
                .fault()
                .filter(fault ->
                        fault.index() == index && fault.row() == reading().headerRow())
                .isPresent();
        return reading()
                .unit(column)
                .filter(unit -> !refused)
                .map(Unit::plural)
                .orElse(refused || reading().unitsAreInDoubt() ? "Which unit?" : "by row");
    }

    String roleText(Grid.Row row) {
        Role role = reading().role(row);
        return role == Role.LEFT_OUT ? reading().reason(row) : title(role);
    }

    static String title(Role role) {
        return switch (role) {
            case HEADER -> "Header";
            case STEP -> "Step";
            case BUFFER -> "Buffer";
            case LEFT_OUT -> "Left out";
        };
    }

    /** Steps stand below the header. */
    boolean allows(Grid.Row row, Role role) {
        return role == Role.HEADER || row.number() >= reading().headerRow();
    }

    void chooseSheet(int position) {
        sheet = position;
        correct(Corrections.NONE);
    }

    void turn(boolean stepsAreColumns) {
        turned = stepsAreColumns;
        correct(Corrections.NONE);
    }

    /** A header that is made something else leaves the table without one. */
    void chooseRole(Grid.Row row, Role role) {
        boolean dethroned = row.number() == reading().headerRow() && role != Role.HEADER;
        correct((dethroned ? corrections.withHeader(0) : corrections).withRole(row.number(), role));
    }

    void chooseMeaning(int index, Optional<Column> meaning) {
        correct(corrections.withMeaning(index, meaning));
    }

    void chooseUnit(int index, Unit unit) {
        correct(corrections.withUnit(index, unit));
    }

    void chooseBareUnit(Unit unit) {
        correct(corrections.withBareUnit(unit));
    }

    void doWithout(Column column) {
        correct(corrections.without(column));
    }

    void startOver() {
        correct(Corrections.NONE);
    }

    private void correct(Corrections changed) {
        corrections = changed;
        int position = sheet;
        boolean sideBySide = turned;
        job.start(reports -> {
            Reading read = file.read(position, sideBySide, changed);
            reports.execute(() -> reading.set(read));
        });
    }
}
