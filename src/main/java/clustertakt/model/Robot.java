package clustertakt.model;

import java.util.OptionalDouble;

/**
 * A robot with one arm or two.
 *
 * @param load λ, the time to load
 * @param move μ, the time for any move
 * @param ownUnload the time to unload, where it does not follow {@code load}
 * @param ownSwap with two arms, the time between an unload and a load at one module, where it does not follow {@code
 *     move}
 * @param holdLimit how long a wafer may wait on an arm; {@link ProcessStep#NO_LIMIT} where it may wait for ever
 */
public record Robot(
        double load, double move, OptionalDouble ownUnload, int arms, OptionalDouble ownSwap, double holdLimit) {
    public Robot {
        Limits.requireTime("load", load);
        Limits.requireTime("move", move);
        ownUnload.ifPresent(time -> Limits.requireTime("unload", time));
        Limits.requireCount("arms", arms, Limits.ARMS);
        Limits.requireLimit("holdLimit", holdLimit);
        if (ownSwap.isPresent()) {
            Limits.requireTime("swap", ownSwap.getAsDouble());
            if (arms == 1) {
                throw new InvalidToolException("swap", "needs two arms, but the robot has one");
            } else if (ownSwap.getAsDouble() > move) {
                throw new InvalidToolException(
                        "swap",
                        "must be at most the move time of " + Seconds.exact(move) + " s, but is "
                                + Seconds.exact(ownSwap.getAsDouble()));
            }
        }
    }

    /** One arm, which unloads as fast as it loads and may hold a wafer for any time. */
    public Robot(double load, double move) {
        this(load, move, OptionalDouble.empty(), 1, OptionalDouble.empty(), ProcessStep.NO_LIMIT);
    }

    public double unload() {
        return ownUnload.orElse(load);
    }

    /** The time between an unload and a load, in either order, at the same module. */
    public double swap() {
        return ownSwap.orElse(move);
    }

    public boolean hasHoldLimit() {
        return holdLimit != ProcessStep.NO_LIMIT;
    }

    /**
     * The paper's λ + μ: the least time from the start of one load or unload to the start of the next.
     *
     * @throws IllegalStateException where the robot has two arms or an unload time of its own
     */
    public double operationTime() {
        requirePapersKind();
        return load + move;
    }

    /**
     * The paper's c = 4λ + 3μ: the least time to take a wafer from a chamber and bring the next one.
     *
     * @throws IllegalStateException where the robot has two arms or an unload time of its own
     */
    public double swapTime() {
        requirePapersKind();
        return 4 * load + 3 * move;
    }

    private void requirePapersKind() {
        if (arms != 1 || unload() != load) {
            throw new IllegalStateException("This figure needs one arm that unloads as fast as it loads: " + this);
        }
    }

    public Robot withLoad(double value) {
        return new Robot(value, move, ownUnload, arms, ownSwap, holdLimit);
    }

    /** A swap that would be slower than the new move becomes as fast as it. */
    public Robot withMove(double value) {
        OptionalDouble swap = ownSwap.isPresent() && swap() > value ? OptionalDouble.of(value) : ownSwap;
        return new Robot(load, value, ownUnload, arms, swap, holdLimit);
    }

    public Robot withUnload(OptionalDouble value) {
        return new Robot(load, move, value, arms, ownSwap, holdLimit);
    }

    /** The swap time goes with the second arm. */
    public Robot withArms(int value) {
        return new Robot(load, move, ownUnload, value, value == 1 ? OptionalDouble.empty() : ownSwap, holdLimit);
    }

    public Robot withSwap(OptionalDouble value) {
        return new Robot(load, move, ownUnload, arms, value, holdLimit);
    }

    public Robot withHoldLimit(double value) {
        return new Robot(load, move, ownUnload, arms, ownSwap, value);
    }
}
