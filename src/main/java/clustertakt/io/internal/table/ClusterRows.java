package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.BufferStep;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Step;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of a recipe table that belong to one cluster. */
final class ClusterRows {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,6})(?:[.,]0*)?");

    private final List<TableRow> rows = new ArrayList<>();

    ClusterRows(TableRow first) {
        rows.add(first);
    }

    /** The number in a Cluster or Step cell; empty where it holds a name. */
    static OptionalInt number(String label) {
        Matcher number = NUMBER.matcher(Times.normalised(label));
        return number.matches() ? OptionalInt.of(Integer.parseInt(number.group(1))) : OptionalInt.empty();
    }

    /** Equal for labels that differ only in case, spacing or the way a number is written. */
    static String key(String label) {
        OptionalInt number = number(label);
        return number.isPresent()
                ? String.valueOf(number.getAsInt())
                : Normalizer.normalize(label, Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\\s+", " ");
    }

    static boolean isBuffer(String step) {
        return Times.normalised(step).equals("buffer");
    }

    /** With no process time, "Buffer 1" or a numbered step that is named so can mean nothing else. */
    static boolean isBuffer(TableRow row) {
        return isBuffer(row.cell(Column.STEP).text())
                || (!row.hasOtherThanZero(Column.PROCESS)
                        && Stream.of(Column.STEP, Column.STEP_NAME)
                                .anyMatch(column -> Times.normalised(
                                                row.cell(column).text())
                                        .matches("buffer(?![a-z]).*")));
    }

    TableRow first() {
        return rows.get(0);
    }

    String label() {
        return first().cell(Column.CLUSTER).text();
    }

    void add(TableRow row) {
        rows.add(row);
    }

    Cluster cluster(Optional<ClusterRows> next) throws BadInputException {
        boolean last = next.isEmpty();
        List<Step> steps = new ArrayList<>();
        boolean buffer = false;
        int numbered = -1;
        for (TableRow row : rows) {
            if (!isStep(row)) {
                continue;
            }
            OptionalInt number = number(row.text(Column.STEP));
            if (number.isPresent() && number.getAsInt() <= numbered) {
                throw row.refusal(
                        Column.STEP,
                        "step " + number.getAsInt() + " follows step " + numbered
                                + ". List the steps in the order of the route, and name each cluster on its first row.");
            } else if (steps.size() == Limits.STEPS) {
                throw row.refusal(Column.STEP, "a cluster has at most " + Limits.STEPS + " steps.");
            }
            numbered = number.orElse(numbered);
            Step step = isBuffer(row) ? buffer(row) : process(row);
            if (step instanceof BufferStep && (last || buffer)) {
                throw row.refusal(
                        Column.STEP,
                        buffer
                                ? "a cluster has at most one buffer."
                                : "the last cluster must not have a buffer. Is a cluster missing below?");
            }
            buffer |= step instanceof BufferStep;
            steps.add(step);
        }
        if (steps.isEmpty()) {
            throw first().refusal(Column.CLUSTER, "this cluster has no steps.");
        } else if (next.isPresent() && !buffer) {
            throw first().refusal(
                            Column.CLUSTER,
                            "this cluster needs a row whose Step is \"buffer\", as row "
                                    + next.get().first().row().number() + " starts another cluster, "
                                    + Spelling.quoted(next.get().label()) + ".");
        }
        return new Cluster(
                name(first(), Column.CLUSTER, Column.CLUSTER_NAME),
                new Robot(robotTime(Column.LOAD), robotTime(Column.MOVE)),
                steps);
    }

    /** A row may also only name the cluster and give its robot, or be the lower half of merged cells. */
    static boolean isStep(TableRow row) {
        return Stream.of(
                        Column.STEP,
                        Column.CHAMBERS,
                        Column.PROCESS,
                        Column.RESIDENCY,
                        Column.CLEAN_EVERY,
                        Column.CLEAN_TIME)
                .anyMatch(column -> row.has(column) && !row.cell(column).merged());
    }

    private double robotTime(Column column) throws BadInputException {
        TableRow source =
                rows.stream().filter(row -> row.has(column)).findFirst().orElse(first());
        double time = source.time(column);
        for (TableRow row : rows) {
            if (row.has(column) && !Seconds.same(row.time(column), time)) {
                throw row.refusal(
                        column,
                        Seconds.text(row.time(column)) + " differs from the " + Seconds.text(time) + " in row "
                                + source.row().number() + ". A cluster's robot has one " + column.title() + " time.");
            }
        }
        return time;
    }

    private static Step buffer(TableRow row) throws BadInputException {
        for (Column column :
                List.of(Column.CHAMBERS, Column.PROCESS, Column.RESIDENCY, Column.CLEAN_EVERY, Column.CLEAN_TIME)) {
            boolean given = row.hasOtherThanZero(column) && (column != Column.RESIDENCY || row.hasLimit());
            if (given
                    && !row.cell(column).merged()
                    && (number(row.text(column)).orElse(0) != 1 || column != Column.CHAMBERS)) {
                throw row.refusal(column, "a buffer holds one wafer for any time, so this cell must be empty.");
            }
        }
        return new BufferStep(row.text(Column.STEP_NAME));
    }

    private static Step process(TableRow row) throws BadInputException {
        int chambers = row.count(Column.CHAMBERS, Limits.CHAMBERS);
        double process = row.time(Column.PROCESS);
        if (process == 0) {
            throw row.refusal(Column.PROCESS, "a process time must be more than 0 s.");
        }
        return new ProcessStep(
                name(row, Column.STEP, Column.STEP_NAME),
                chambers,
                process,
                row.hasLimit() ? row.time(Column.RESIDENCY) : ProcessStep.NO_LIMIT,
                row.hasOtherThanZero(Column.CLEAN_EVERY) || row.hasOtherThanZero(Column.CLEAN_TIME)
                        ? Optional.of(new CleaningRule(
                                row.count(Column.CLEAN_EVERY, Limits.WAFERS), row.time(Column.CLEAN_TIME)))
                        : Optional.empty());
    }

    private static String name(TableRow row, Column label, Column name) throws BadInputException {
        return row.has(name) || number(row.text(label)).isPresent() ? row.text(name) : row.text(label);
    }
}
