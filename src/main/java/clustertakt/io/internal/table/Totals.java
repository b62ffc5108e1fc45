package clustertakt.io.internal.table;

import clustertakt.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds rows of totals. A name alone does not make one, as a step may be called "Total", and neither do figures alone,
 * as 60 s and 60 s may be followed by 120 s. Either alone gets a note.
 */
final class Totals {
    private static final Pattern LABEL = Pattern.compile(
            "(?<!\\p{L})(?:(?:sub-?|grand )?totale?s?|sum|summe|overall|average|mean|avg|(?:ins)?gesamt\\p{L}*|zwischensumme|ergebnis"
                    + "|итого?|всего|сумма|σ|∑|計|계)(?!\\p{L})|[合总總総小共][计計]|汇总|集計|平均|합계|총계|소계|총합|평균");

    /** A total that was typed or rounded may be a little off. */
    private static final double SLACK = 0.005;

    private Totals() {}

    static boolean isLabel(String text) {
        return LABEL.matcher(Times.normalised(text)).find();
    }

    static void leaveOut(List<TableRow> rows, RowUses uses) {
        List<TableRow> steps = new ArrayList<>();
        List<Grid.Row> totals = new ArrayList<>();
        // No recipe has more steps, and the reader will say so.
        int most = Limits.CLUSTERS * Limits.STEPS;
        List<TableRow> timed = rows.stream()
                .filter(row -> row.has(Column.PROCESS))
                .limit(most + 1L)
                .toList();
        int clusterStart = 0;
        String cluster = "";
        for (TableRow row : rows) {
            if (row.isStep() && !row.isBuffer() && row.chosen().isEmpty() && steps.size() <= most) {
                List<List<TableRow>> parts = steps.isEmpty()
                        ? List.of(isLabelled(row) ? timed.stream().skip(1).toList() : List.of())
                        : List.of(steps, steps.subList(clusterStart, steps.size()));
                if (isTotal(row, parts, uses)) {
                    totals.add(row.row());
                    continue;
                }
            }
            boolean belowAll = !timed.isEmpty()
                    && row.row().number() > timed.get(timed.size() - 1).row().number();
            if (belowAll && !row.isStep() && row.hasRecipe() && isLabelled(row)) {
                totals.add(row.row());
            } else if (row.has(Column.CLUSTER) && !row.key(Column.CLUSTER).equals(cluster)) {
                cluster = row.key(Column.CLUSTER);
                clusterStart = steps.size();
            }
            if (row.has(Column.PROCESS) && row.isStep() && !row.isBuffer()) {
                steps.add(row);
            }
        }
        uses.leaveOut(totals, "Total", "totals, not a step.");
    }

    /** The parts are the runs of steps that the row might add up. */
    private static boolean isTotal(TableRow row, List<List<TableRow>> parts, RowUses uses) {
        boolean labelled = isLabelled(row);
        boolean formula = row.cell(Column.PROCESS).is(Cell.Mark.SUM)
                || row.cell(Column.CHAMBERS).is(Cell.Mark.SUM);
        boolean nameless = !row.has(Column.STEP)
                && !parts.get(0).isEmpty()
                && parts.get(0).stream().allMatch(step -> step.has(Column.STEP));
        boolean noStep = !row.has(Column.CHAMBERS) || !row.has(Column.PROCESS);
        boolean times = parts.stream().anyMatch(part -> part.size() > 1 && adds(row, part, Column.PROCESS));
        List<List<TableRow>> both = parts.stream()
                .filter(part -> adds(row, part, Column.PROCESS) && adds(row, part, Column.CHAMBERS))
                .toList();
        if ((labelled || formula)
                ? times || !both.isEmpty() || nameless || noStep || (labelled && formula)
                : (times && (nameless || noStep)) || (nameless && noStep && adds(row, parts.get(0), Column.CHAMBERS))) {
            return true;
        } else if (isLabel(row.cell(Column.STEP).text())) {
            uses.doubt(row, "is named like a total, but is not the sum of the steps. It was read as a step.");
        } else if (formula || (times && !both.isEmpty())) {
            uses.doubt(
                    row, "holds the sum of the steps before it, and was read as a step. If it is a total, remove it.");
        } else if (nameless && !noStep && !row.has(Column.STEP_NAME)) {
            uses.doubt(
                    row,
                    "has no name, unlike the steps before it, and was read as a step. If it is a total, remove it.");
        }
        return false;
    }

    /** The label stands in the Step or Cluster column, or in one before them. */
    private static boolean isLabelled(TableRow row) {
        boolean named = row.has(Column.STEP) && !row.cell(Column.STEP).merged();
        return named
                ? isLabel(row.cell(Column.STEP).text())
                        || (isLabel(row.cell(Column.CLUSTER).text())
                                && !row.has(Column.LOAD)
                                && !row.has(Column.CHAMBERS))
                : row.row().cells().stream().anyMatch(cell -> isLabel(cell.text()));
    }

    private static boolean adds(TableRow total, List<TableRow> steps, Column column) {
        double sum = steps.stream().mapToDouble(step -> value(step, column)).sum();
        return !steps.isEmpty() && Math.abs(value(total, column) - sum) <= SLACK * sum;
    }

    private static double value(TableRow row, Column column) {
        return column == Column.PROCESS
                ? row.timeIfAny(column).orElse(Double.NaN)
                : ClusterRows.number(row.cell(column).text()).stream()
                        .asDoubleStream()
                        .findFirst()
                        .orElse(Double.NaN);
    }
}
