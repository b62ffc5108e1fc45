package clustertakt.io.internal.table;

import clustertakt.model.Seconds;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Times that no tool is likely to have. They are the last sign of a misread, however it came about. */
final class OddTimes {
    private static final double DAY = Unit.DAYS.seconds();

    /** A recipe whose every step is shorter is more likely in minutes. */
    private static final double SHORTEST_RECIPE = 10;

    private OddTimes() {}

    /** One note for each column with such a time. */
    static List<String> notes(List<TableRow> rows) {
        List<String> notes = new ArrayList<>();
        for (Column column :
                rows.isEmpty() ? List.<Column>of() : rows.get(0).header().timeColumns()) {
            rows.stream()
                    .flatMap(row -> row.timeIfAny(column).stream()
                            .filter(time -> !isLikely(column, time))
                            .mapToObj(time -> note(row, column, time)))
                    .findFirst()
                    .or(() -> unitless(rows, column))
                    .ifPresent(notes::add);
        }
        return notes;
    }

    private static boolean isLikely(Column column, double seconds) {
        double most = switch (column) {
            case LOAD, UNLOAD, MOVE, SWAP -> 600;
            case CLEAN_TIME, TRIGGER_DURATION -> 10 * 3600;
            default -> 2 * 3600;
        };
        return seconds == 0 || (seconds >= (column == Column.PROCESS ? 1 : 0.05) && seconds <= most);
    }

    private static String note(TableRow row, Column column, double seconds) {
        String start =
                "In " + row.header().grid().name(row.row()) + ", " + column.title() + " is " + Seconds.text(seconds);
        if (seconds < 1) {
            return start
                    + ", which is unusually short. Check its unit: as a fraction of a day, which is how spreadsheets hold times, it would be "
                    + Seconds.text(seconds * DAY) + ".";
        }
        boolean date = seconds == Math.rint(seconds) && seconds > 36_000 && seconds < 55_000;
        return start + ", which is unusually long. Check its unit"
                + (date ? ", and that it is not a date, which spreadsheets hold as such a number." : ".");
    }

    /** Bare numbers that were read as seconds for want of a unit, where the column suggests another. */
    private static Optional<String> unitless(List<TableRow> rows, Column column) {
        List<TableRow> bare = rows.stream().filter(row -> row.isBare(column)).toList();
        if (bare.isEmpty() || bare.get(0).units().isGiven(column)) {
            return Optional.empty();
        }
        boolean brief = bare.stream().allMatch(row -> row.timeIfAny(column).orElse(0) < SHORTEST_RECIPE);
        boolean besideMinutes = rows.stream()
                .anyMatch(row -> Unit.named(row.cell(column).text().replaceFirst("^[\\d.,]+", ""))
                        .filter(unit -> unit != Unit.SECONDS)
                        .isPresent());
        boolean anyBrief = bare.stream().anyMatch(row -> row.timeIfAny(column).orElse(0) < SHORTEST_RECIPE);
        return (brief && column == Column.PROCESS) || (besideMinutes && anyBrief)
                ? Optional.of(column.title()
                        + " has short times with no unit, which were read as seconds. If they are minutes, head the column \""
                        + column.title() + " (min)\".")
                : Optional.empty();
    }

    /** Whether the column's bare numbers would be likely times in this unit. */
    static boolean areLikely(List<TableRow> rows, Column column, Unit unit) {
        return bareTimes(rows, column).allMatch(time -> isLikely(column, time * unit.seconds()));
    }

    /** A duration that has lost its format is an endless fraction that makes whole seconds. */
    static boolean areDays(List<TableRow> rows, Column column) {
        return bareTimes(rows, column)
                        .allMatch(time -> time < 0.1 && Math.abs(time * DAY - Math.rint(time * DAY)) < 1e-6)
                && bareTimes(rows, column)
                        .anyMatch(time -> BigDecimal.valueOf(time).precision() > 8);
    }

    private static DoubleStream bareTimes(List<TableRow> rows, Column column) {
        return rows.stream().filter(row -> row.isBare(column)).flatMapToDouble(row -> row.timeIfAny(column).stream());
    }
}
