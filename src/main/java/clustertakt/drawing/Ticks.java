package clustertakt.drawing;

/** Round values for an axis. */
public final class Ticks {
    private Ticks() {}

    /** The smallest of 1, 2 and 5 times a power of ten that is at least {@code least}, which is more than 0. */
    public static double spacing(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        for (int factor : new int[] {1, 2, 5}) {
            if (factor * power >= least) {
                return factor * power;
            }
        }
        return 10 * power;
    }
}
