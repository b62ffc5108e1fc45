package clustertakt.ui.verdict;

import clustertakt.model.Method;

/** One line on when to use each method. */
public final class Purposes {
    private Purposes() {}

    public static String of(Method method) {
        return switch (method) {
            case CLOSED_FORM -> "to follow the paper's formulas, on its kind of tool";
            case OPTIMAL -> "for a controller that repeats one sequence";
            case FREE_ORDER -> "for the most output, where the order may change, and for lots";
        };
    }

    /** With the method's name. */
    public static String line(Method method) {
        return method.title() + ": " + of(method);
    }
}
