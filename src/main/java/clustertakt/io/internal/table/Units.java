package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The unit of each column's bare numbers. The user's word comes first; then the heading, a row beside it or a column of
 * units; then a title, where only one column is left that it can be about. With none of these it is seconds.
 */
final class Units {
    static final Units NONE = new Units();

    private final Map<Column, Unit> fixed = new EnumMap<>(Column.class);
    private final Map<Column, UnitColumn> byRow = new EnumMap<>(Column.class);
    private final List<TableFault> faults = new ArrayList<>();
    private final Set<Column> doubted = EnumSet.noneOf(Column.class);
    private String doubt = "";

    private Units() {}

    static Units of(
            Header header,
            List<Grid.Row> unitRows,
            List<TableRow> rows,
            Corrections corrections,
            Consumer<String> notes) {
        Units units = new Units();
        List<UnitColumn> loose = new ArrayList<>(UnitColumn.all(header, rows));
        loose.removeIf(column -> corrections.meanings().containsKey(column.index()));
        boolean several = loose.size() > 1;
        for (Column column : header.timeColumns()) {
            Optional<UnitColumn> own = loose.stream()
                    .filter(it -> it.named().isPresent()
                            ? it.named().get() == column
                            : it.index() == header.index(column) + 1 && (several || column == Column.PROCESS))
                    .findFirst();
            own.ifPresent(loose::remove);
            Unit chosen = corrections.units().get(header.index(column));
            if (chosen != null) {
                units.fixed.put(column, chosen);
            } else {
                units.readBeside(header, unitRows, column, notes);
                own.ifPresent(it -> units.bind(header, column, it, notes));
            }
        }
        Unit process = units.fixed.getOrDefault(Column.PROCESS, Unit.SECONDS);
        if (header.has(Column.SPREAD) && !units.isGiven(Column.SPREAD) && process != Unit.SECONDS) {
            units.fixed.put(Column.SPREAD, process);
            notes.accept(wasRead(Column.SPREAD, process, "Process is"));
        }
        List<Column> open = header.timeColumns().stream()
                .filter(column -> !units.isGiven(column) && rows.stream().anyMatch(row -> row.isBare(column)))
                .toList();
        if (corrections.bareUnit().isPresent()) {
            open.forEach(
                    column -> units.fixed.put(column, corrections.bareUnit().get()));
        } else if (!open.isEmpty()) {
            units.readElsewhere(header, rows, open, loose, notes);
        }
        return units;
    }

    private void readBeside(Header header, List<Grid.Row> unitRows, Column column, Consumer<String> notes) {
        Grid grid = header.grid();
        header.unit(column).ifPresent(unit -> fixed.put(column, unit));
        for (Grid.Row row : unitRows) {
            Heading below = UnitRows.below(header, row, column);
            if (!below.unknown().isEmpty()) {
                faults.add(new TableFault(
                        grid,
                        row,
                        header.index(column),
                        Spelling.quoted(below.unknown()) + " is not a unit for " + column.title()
                                + ". Use s, min or h."));
            }
            below.unit().ifPresent(unit -> agree(header, row, column, unit));
        }
        UnitRows.above(header, column).ifPresent(row -> {
            Unit unit = UnitRows.unitAbove(header, row, column).orElseThrow();
            Cell cell = row.cell(header.index(column));
            if (!fixed.containsKey(column) && unit != Unit.SECONDS) {
                notes.accept(wasRead(column, unit, grid.name(row) + " says " + Spelling.quoted(cell.text())));
            }
            // A heading over several columns gives way to a column's own.
            if (!fixed.containsKey(column) || (Unit.named(cell.text()).isPresent() && !cell.merged())) {
                agree(header, row, column, unit);
            }
        });
    }

    private void agree(Header header, Grid.Row row, Column column, Unit unit) {
        Unit earlier = fixed.putIfAbsent(column, unit);
        if (earlier != null && earlier != unit) {
            faults.add(new TableFault(header.grid(), row, header.index(column), conflict(column, unit, earlier)));
        }
    }

    private static String conflict(Column column, Unit here, Unit headed) {
        return "the unit of " + column.title() + " is " + here.plural() + " here, but " + headed.plural()
                + " in its heading. Keep one of them.";
    }

    private void bind(Header header, Column column, UnitColumn units, Consumer<String> notes) {
        byRow.put(column, units);
        if (!units.onlySeconds()) {
            notes.accept(column.title() + " was read in the unit that "
                    + header.grid().column(units.index()) + " gives"
                    + units.usual().map(unit -> ", " + unit.plural()).orElse("") + ". No other time was.");
        }
    }

    private void readElsewhere(
            Header header, List<TableRow> rows, List<Column> open, List<UnitColumn> loose, Consumer<String> notes) {
        Optional<UnitColumn> column =
                loose.stream().filter(it -> !it.onlySeconds()).findFirst();
        List<Remark> remarks = Remark.all(header, rows, open);
        List<Remark> others =
                remarks.stream().filter(remark -> remark.unit() != Unit.SECONDS).toList();
        Optional<Remark> stated = others.stream().filter(Remark::stated).findFirst();
        if (column.isPresent() && open.size() == 1) {
            bind(header, open.get(0), column.get(), notes);
        } else if (column.isPresent()) {
            doubt = header.grid().column(column.get().index()) + " gives the unit "
                    + column.get().usual().map(Unit::plural).orElse("of some times");
        } else if (stated.isPresent()) {
            Unit unit = stated.get().unit();
            if (open.size() == 1
                    && remarks.stream().noneMatch(remark -> remark.stated() && remark.unit() != unit)
                    && OddTimes.areLikely(rows, open.get(0), unit)) {
                fixed.put(open.get(0), unit);
                notes.accept(wasRead(open.get(0), unit, stated.get().says()));
            } else {
                doubt = stated.get().says();
            }
        } else {
            for (Column days :
                    open.stream().filter(it -> OddTimes.areDays(rows, it)).toList()) {
                fixed.put(days, Unit.DAYS);
                notes.accept(
                        wasRead(days, Unit.DAYS, "its times are far too short for seconds, and make whole seconds so"));
            }
            others.stream()
                    .findFirst()
                    .ifPresent(
                            remark -> notes.accept("Times with no unit were read as seconds, although " + remark.says()
                                    + ". If they are " + remark.unit().plural() + ", put the unit in the heading."));
        }
        if (inDoubt()) {
            doubted.addAll(open);
        }
    }

    private static String wasRead(Column column, Unit unit, String because) {
        return column.title() + " was read in " + unit.plural() + ", as " + because + ".";
    }

    void check() throws TableFault {
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
    }

    /** The unit of the bare number in this cell. */
    Unit of(TableRow row, Column column) throws TableFault {
        if (doubted.contains(column)) {
            throw row.refusal(
                    column,
                    Spelling.quoted(row.text(column)) + " has no unit and would be read as seconds, but " + doubt
                            + ". Put the unit in the heading: \"" + column.heading() + "\" or \"" + column.title()
                            + " (min)\".");
        }
        UnitColumn units = byRow.get(column);
        Unit headed = fixed.get(column);
        if (units == null || (headed != null && row.row().cell(units.index()).isEmpty())) {
            return headed == null ? Unit.SECONDS : headed;
        }
        Unit unit = units.in(row);
        if (headed != null && headed != unit) {
            throw new TableFault(row.header().grid(), row.row(), units.index(), conflict(column, unit, headed));
        }
        return unit;
    }

    boolean isGiven(Column column) {
        return fixed.containsKey(column) || byRow.containsKey(column);
    }

    Optional<Unit> shared(Column column) {
        UnitColumn units = byRow.get(column);
        return units != null
                ? units.usual()
                : Optional.of(fixed.getOrDefault(column, Unit.SECONDS)).filter(unit -> !doubted.contains(column));
    }

    Optional<Column> givenBy(int index) {
        return byRow.entrySet().stream()
                .filter(entry -> entry.getValue().index() == index)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    boolean inDoubt() {
        return !doubt.isEmpty();
    }
}
