package clustertakt.model.internal.field;

import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import clustertakt.model.Tool;
import java.util.OptionalDouble;

/**
 * The values that the limits of size and a tool's other values leave a field. The model is asked, so that its rules are
 * written nowhere else: a process must outlast its spread, and a recipe needs one of its chambers.
 */
public final class Span {
    /** Times are tried in tenths of a second, which is as fine as remedies go. */
    private static final double STEPS_IN_A_SECOND = 10;

    private Span() {}

    public static double least(Field field, Tool tool, Site at) {
        return farthest(field, tool, at, 0);
    }

    public static double greatest(Field field, Tool tool, Site at) {
        return farthest(
                field,
                tool,
                at,
                field == Field.DOWN ? Limits.CHAMBERS : field.isCount() ? Limits.WAFERS : Limits.SECONDS);
    }

    /** Halves the way from the value that the tool has to {@code end}. Valid values have no gaps between them. */
    private static double farthest(Field field, Tool tool, Site at, double end) {
        if (allows(field, tool, at, end)) {
            return end;
        }
        double scale = field.isCount() ? 1 : STEPS_IN_A_SECOND;
        double good = field.value(tool, at);
        double bad = end;
        while (true) {
            double middle = Math.rint(scale * (good + bad) / 2) / scale;
            if (!(middle > Math.min(good, bad) && middle < Math.max(good, bad))) {
                return good;
            } else if (allows(field, tool, at, middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
    }

    private static boolean allows(Field field, Tool tool, Site at, double value) {
        try {
            field.set(tool, at, OptionalDouble.of(value));
            return true;
        } catch (InvalidToolException e) {
            return false;
        }
    }
}
