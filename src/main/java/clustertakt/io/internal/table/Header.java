package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The header row of a recipe table, and what each column is taken for. */
final class Header {
    private static final int LEAST_KNOWN = 3;
    private static final Grid.Row NONE = new Grid.Row(0, List.of(), false);

    private final Grid grid;
    private final Grid.Row row;
    private final Corrections corrections;
    private final Map<Column, Integer> indices = new EnumMap<>(Column.class);
    private final Map<Column, Unit> units = new EnumMap<>(Column.class);
    private final List<TableFault> faults = new ArrayList<>();

    Header(Grid grid, Corrections corrections) {
        this.grid = grid;
        this.corrections = corrections;
        row = corrections.header().isPresent()
                ? grid.rows().stream()
                        .filter(line -> line.number() == corrections.header().getAsInt())
                        .findFirst()
                        .orElse(NONE)
                : find(grid).orElseGet(() -> wordiest(grid));
        corrections
                .meanings()
                .forEach((index, meaning) -> meaning.ifPresent(
                        column -> add(Heading.as(column, row.cell(index).plain(), true), index)));
        addHeadings(true);
        addHeadings(false);
    }

    /** The first row that names the most columns, if any names enough to be a header. */
    static Optional<Grid.Row> find(Grid grid) {
        Optional<Grid.Row> best = Optional.empty();
        long most = LEAST_KNOWN - 1;
        for (Grid.Row row : grid.rows()) {
            long known = known(row);
            if (known == Column.REQUIRED.size()) {
                return Optional.of(row);
            } else if (known > most) {
                most = known;
                best = Optional.of(row);
            }
        }
        return best;
    }

    /** How many of the required columns the grid's header names; 0 where it has none. */
    static long known(Grid grid) {
        return find(grid).map(Header::known).orElse(0L);
    }

    static boolean isHeader(Grid.Row row) {
        return row.cells().stream().noneMatch(Cell::startsWithDigit) && known(row) > LEAST_KNOWN;
    }

    private static long known(Grid.Row row) {
        return row.cells().stream()
                .flatMap(cell -> Heading.of(cell).stream())
                .map(Heading::column)
                .filter(Column.REQUIRED::contains)
                .distinct()
                .count();
    }

    /** The likeliest header in a language that is not known: the first row with the most cells of words. */
    private static Grid.Row wordiest(Grid grid) {
        return grid.rows().stream()
                .max(Comparator.comparingLong(row -> row.cells().stream()
                        .filter(cell -> !cell.isEmpty() && !cell.merged() && !cell.startsWithDigit())
                        .count()))
                .orElse(NONE);
    }

    private void addHeadings(boolean exact) {
        Set<Column> settled = Set.copyOf(indices.keySet());
        for (int index = 0; index < row.cells().size(); index++) {
            Optional<Heading> heading = Heading.of(row.cell(index))
                    .filter(it -> it.exact() == exact && !settled.contains(it.column()))
                    .filter(it -> !it.column().isEquipment() || (it.unknown().isEmpty() && !has(it.column())));
            if (heading.isPresent() && !corrections.meanings().containsKey(index)) {
                add(heading.get(), index);
            }
        }
    }

    private void add(Heading heading, int index) {
        Column column = heading.column();
        Integer earlier = indices.putIfAbsent(column, index);
        boolean chosen = corrections.units().containsKey(index)
                || (column.kind() == Column.Kind.COUNT && corrections.meanings().containsKey(index));
        if (earlier != null) {
            if (!row.cell(index).merged()) {
                fault(
                        index,
                        "the column " + column.title() + " is repeated; it is also " + grid.column(earlier)
                                + ". Rename or remove one of them.");
            }
        } else if (!chosen && !heading.unknown().isEmpty()) {
            fault(
                    index,
                    Spelling.quoted(heading.unknown()) + " is not a unit for " + column.title()
                            + (column.kind() == Column.Kind.TIME ? ". Use s, min or h." : ", which is a count."));
        } else if (!chosen && heading.unit().isPresent() && hasMaximum(row.cell(index))) {
            fault(
                    index,
                    "beside a \"max\" column, \"min\" may mean minimum or minutes. Head this one \"" + column.heading()
                            + "\" or \"" + column.title() + " (minutes)\".");
        } else {
            heading.unit().ifPresent(unit -> units.put(column, unit));
        }
    }

    private void fault(int index, String cause) {
        faults.add(new TableFault(grid, row, index, cause));
    }

    private boolean hasMaximum(Cell minimum) {
        String key = Column.key(minimum.text());
        return key.contains("min")
                && row.cells().stream().anyMatch(cell -> Column.key(cell.text()).equals(key.replace("min", "max")));
    }

    /** Refuses a header that is not there, is faulty or lacks a column. */
    void check() throws TableFault {
        if (indices.size() < LEAST_KNOWN && corrections.meanings().isEmpty()) {
            throw new TableFault("no header row was found. A recipe table needs the columns Cluster, Step, Chambers,"
                    + " Process, Residency, Load and Move, with one row for each step below them.");
        } else if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        for (Column column : Column.values()) {
            if (has(column) || corrections.absent().contains(column)) {
                continue;
            }
            Optional<String> near = unread().filter(
                            index -> !corrections.meanings().containsKey(index))
                    .mapToObj(index -> row.cell(index).text())
                    .filter(other -> Spelling.distance(
                                    Column.key(Spelling.shortened(other).replaceAll("[(\\[].*", "")),
                                    Column.key(column.title()))
                            <= 2)
                    .findFirst();
            boolean cleaning = column == Column.CLEAN_EVERY || column == Column.CLEAN_TIME;
            if (Column.REQUIRED.contains(column) || (cleaning && near.isPresent())) {
                throw new TableFault(
                        (row.equals(NONE) ? "the table" : grid.place(row) + ": the header") + " has no column "
                                + column.title() + "."
                                + near.map(other -> " Is " + Spelling.quoted(other) + " meant to be it?")
                                        .orElse(
                                                column == Column.RESIDENCY
                                                        ? " Add it, and leave it empty where there is no limit."
                                                        : ""));
            }
        }
    }

    Grid grid() {
        return grid;
    }

    /** Its number is 0 where the table has no header. */
    Grid.Row row() {
        return row;
    }

    List<Grid.Row> above() {
        return grid.rows().stream().filter(line -> line.number() < row.number()).toList();
    }

    List<Grid.Row> below() {
        return grid.rows().stream().filter(line -> line.number() > row.number()).toList();
    }

    boolean has(Column column) {
        return indices.containsKey(column);
    }

    /** Less than 0 where the table lacks the column. */
    int index(Column column) {
        return indices.getOrDefault(column, -1);
    }

    List<Column> columns() {
        return List.copyOf(indices.keySet());
    }

    List<Column> timeColumns() {
        return columns().stream()
                .filter(column -> column.kind() == Column.Kind.TIME)
                .toList();
    }

    Optional<Column> columnAt(int index) {
        return indices.keySet().stream()
                .filter(column -> index(column) == index)
                .findFirst();
    }

    /** The unit that the heading itself gives. */
    Optional<Unit> unit(Column column) {
        return Optional.ofNullable(units.get(column));
    }

    /** The columns that have a heading and no meaning. */
    IntStream unread() {
        return IntStream.range(0, row.cells().size())
                .filter(index ->
                        !row.cell(index).isEmpty() && !row.cell(index).merged() && !indices.containsValue(index));
    }
}
