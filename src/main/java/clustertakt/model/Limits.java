package clustertakt.model;

import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/** The largest tool that can be described. */
public final class Limits {
    public static final int CLUSTERS = 12;
    public static final int STEPS = 12;
    public static final int CHAMBERS = 12;
    public static final int ARMS = 2;
    public static final int MODULES = 4;
    public static final int SLOTS = 2;
    public static final int WAFERS = 10_000;
    public static final int CLEANINGS = 1_000;
    public static final int LOTS = 400;
    public static final int RECIPES = 50;

    /** The transfers of one wafer's route. */
    public static final int LEGS = 500;

    public static final double SECONDS = 1_000_000;

    private Limits() {}

    static void requireCount(String field, int value, int greatest) {
        if (value < 1 || value > greatest) {
            throw new InvalidToolException(
                    field, String.format(Locale.ROOT, "must be from 1 to %,d, but is %d", greatest, value));
        }
    }

    /** The numbers in rising order. Each must be that of one of so many chambers, and stand once. */
    static List<Integer> chamberNumbers(String field, List<Integer> numbers, int chambers) {
        if (numbers.isEmpty()) {
            return List.of();
        }
        TreeSet<Integer> sorted = new TreeSet<>();
        for (int number : numbers) {
            if (number < 1 || number > chambers) {
                throw new InvalidToolException(
                        field, "must hold chamber numbers from 1 to " + chambers + ", but holds " + number);
            } else if (!sorted.add(number)) {
                throw new InvalidToolException(field, "holds chamber " + number + " twice");
            }
        }
        return List.copyOf(sorted);
    }

    static void requireLimit(String field, double value) {
        if (value != ProcessStep.NO_LIMIT) {
            requireTime(field, value);
        }
    }

    static void requireTime(String field, double value) {
        if (!(value >= 0 && value <= SECONDS)) {
            throw new InvalidToolException(field, "must be from 0 to 1,000,000 s, but is " + Seconds.exact(value));
        }
    }
}
