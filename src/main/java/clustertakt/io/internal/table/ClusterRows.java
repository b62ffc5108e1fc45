package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

    TableRow first() {
        return rows.get(0);
    }

    String label() {
        return first().cell(Column.CLUSTER).text();
    }

    void add(TableRow row) {
        rows.add(row);
    }

    Cluster cluster(Optional<ClusterRows> next) throws TableFault {
        boolean last = next.isEmpty();
        List<Step> steps = new ArrayList<>();
        boolean buffer = false;
        int numbered = -1;
        for (TableRow row : rows) {
            if (!row.isStep()) {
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
            Step step = Steps.of(row);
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
                            "this cluster needs a row whose Step is \"buffer\", as "
                                    + next.get().first().name() + " starts another cluster, "
                                    + Spelling.quoted(next.get().label()) + ".");
        }
        return new Cluster(first().name(Column.CLUSTER, Column.CLUSTER_NAME), robot(), steps);
    }

    private Robot robot() throws TableFault {
        Shared robot = new Shared(rows, "A cluster's robot");
        double load = robot.source(Column.LOAD).orElse(first()).time(Column.LOAD);
        double move = robot.source(Column.MOVE).orElse(first()).time(Column.MOVE);
        try {
            return new Robot(
                    load,
                    move,
                    robot.time(Column.UNLOAD),
                    robot.count(Column.ARMS, Limits.ARMS, 1),
                    robot.time(Column.SWAP),
                    robot.source(Column.HOLD_LIMIT).orElse(first()).limit(Column.HOLD_LIMIT));
        } catch (InvalidToolException e) {
            throw robot.source(Column.SWAP).orElse(first()).refusal(Column.SWAP, "a swap " + e.problem() + ".");
        }
    }
}
