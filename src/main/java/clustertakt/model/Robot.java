package clustertakt.model;

/**
 * A single-arm robot.
 *
 * @param load λ, the time to load or to unload
 * @param move μ, the time for any move
 */
public record Robot(double load, double move) {
    public Robot {
        Limits.requireTime("load", load);
        Limits.requireTime("move", move);
    }

    /** λ + μ: the least time from the start of one load or unload to the start of the next. */
    public double operationTime() {
        return load + move;
    }

    /** c = 4λ + 3μ: the least time to take a wafer from a chamber and bring the next one. */
    public double swapTime() {
        return 4 * load + 3 * move;
    }
}
