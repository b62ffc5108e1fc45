package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.io.internal.table.Corrections.Role;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** One way to read a grid: what each row and column is taken for, and the tool or the fault that comes of it. */
public final class Reading {
    private static final int MOST_LISTED = 10;

    private final int sheet;
    private final Corrections corrections;
    private final Header header;
    private final Units units;
    private final RowUses uses;
    private final List<String> notes;
    private Optional<Tool> tool = Optional.empty();
    private Optional<TableFault> fault = Optional.empty();

    Reading(int sheet, Grid grid, Corrections corrections, List<Grid> sheets, List<String> earlierNotes) {
        this.sheet = sheet;
        this.corrections = corrections;
        notes = new ArrayList<>(earlierNotes);
        header = new Header(grid, corrections);
        uses = new RowUses(header, corrections, notes::add);
        List<Grid.Row> unitRows = UnitRows.under(header, uses);
        List<Grid.Row> body = header.below().stream().skip(unitRows.size()).toList();
        DecimalMarks marks = DecimalMarks.of(header, StandIns.resolved(header, body), notes::add);
        List<TableRow> rows = marks.rows().stream()
                .map(row -> new TableRow(header, row, uses.chosen(row), marks.commas(), Units.NONE))
                .toList();
        uses.leaveOutStruck(rows);
        List<TableRow> first = StackedRecipes.first(uses.kept(rows), uses);
        units = Units.of(header, unitRows, first, corrections, notes::add);
        rows = rows.stream().map(row -> row.with(units)).toList();
        if (has(Column.CHAMBERS) && has(Column.PROCESS)) {
            Totals.leaveOut(uses.kept(rows), uses);
            uses.leaveOutRemarks(rows);
        }
        noteUnreadColumns();
        try {
            tool = Optional.of(withWork(tool(rows), sheets));
        } catch (TableFault e) {
            fault = Optional.of(e);
        }
    }

    private Tool tool(List<TableRow> rows) throws TableFault {
        if (!grid().excess().isEmpty()) {
            throw new TableFault(grid().excess());
        }
        header.check();
        RowWidths.check(header, rows, uses);
        units.check();
        Tool read = RecipeReader.read(uses.keptWithTheirClusters(rows));
        notes.addAll(TableNotes.of(uses.kept(rows)));
        notes.addAll(OddTimes.notes(uses.kept(rows)));
        return read;
    }

    /** Lots are planned in free order, unless the table names a method. */
    private Tool withWork(Tool bare, List<Grid> sheets) throws TableFault {
        Tool whole = WorkSheets.read(bare, sheets, notes::add);
        return whole.hasLots() && !has(Column.METHOD) ? whole.withMethod(Method.FREE_ORDER) : whole;
    }

    private void noteUnreadColumns() {
        List<String> others = header.unread()
                .filter(index ->
                        unitColumnOf(index).isEmpty() && !corrections.meanings().containsKey(index))
                .mapToObj(index -> Spelling.quoted(header.row().cell(index).text()))
                .toList();
        if (!others.isEmpty()) {
            notes.add("These " + (grid().turned() ? "rows" : "columns") + " were not read: "
                    + others.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                    + (others.size() > MOST_LISTED ? " and more." : "."));
        }
    }

    /** The position among the file's sheets. */
    public int sheet() {
        return sheet;
    }

    public Grid grid() {
        return header.grid();
    }

    /** The header's row number; 0 where there is none. */
    public int headerRow() {
        return header.row().number();
    }

    public Optional<Column> meaning(int index) {
        return header.columnAt(index);
    }

    public boolean has(Column column) {
        return header.has(column);
    }

    /** The required columns that the table is not known to have or to lack. */
    public List<Column> missing() {
        return Column.REQUIRED.stream()
                .filter(column -> !has(column) && !corrections.absent().contains(column))
                .toList();
    }

    /** The column whose units this one holds. */
    public Optional<Column> unitColumnOf(int index) {
        return units.givenBy(index);
    }

    /** The one unit of a column's bare numbers; empty where it goes by row, or is in doubt. */
    public Optional<Unit> unit(Column column) {
        return units.shared(column);
    }

    /** Whether the table speaks of a unit and leaves open which times are in it. */
    public boolean unitsAreInDoubt() {
        return units.inDoubt();
    }

    public Role role(Grid.Row row) {
        return uses.role(row);
    }

    /** A word or two on why the row is left out, such as "Total"; empty where it is read. */
    public String reason(Grid.Row row) {
        return uses.reason(row);
    }

    /** Sentences on what was assumed or left out. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Empty exactly where there is a fault. */
    public Optional<Tool> tool() {
        return tool;
    }

    public Optional<TableFault> fault() {
        return fault;
    }
}
