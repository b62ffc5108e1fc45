package clustertakt.engine.internal.freeorder;

import java.util.Random;

/**
 * How wafers are given their chambers, and when those are cleaned, where no course says.
 *
 * @param eagerness a chamber is cleaned before its rule asks where that delays the wafer by at most this share of the
 *     cleaning time that it has earned; below 0, never
 * @param haste a chamber that is to be cleaned after a signal counts as ready so much sooner, and so gets there sooner
 * @param reluctance it counts as ready so much later for its first wafer after that
 * @param steadyFrom the wafers from this one on keep the rhythm's order among themselves, and take chambers in turn
 */
record Dispatch(Chambers chambers, double eagerness, double haste, double reluctance, int steadyFrom) {
    static final int NEVER = Integer.MAX_VALUE;
    static final Dispatch PLAIN = periodic(Chambers.READY_FIRST, 0);

    /** Which chamber of a step a wafer gets. */
    enum Chambers {
        READY_FIRST,
        /** The same, with the first periodic cleanings of a step's chambers spread over one period. */
        STAGGERED,
        /** Of those that are ready in time the nearest to its cleaning, so that they are cleaned one after another. */
        MOST_USED
    }

    static Dispatch periodic(Chambers chambers, double eagerness) {
        return new Dispatch(chambers, eagerness, 0, 0, NEVER);
    }

    /** Half of the time plain, and otherwise with a haste and a reluctance of about a cycle. */
    static Dispatch random(Random random, double cycleTime) {
        double haste = random.nextInt(3) == 0 ? 2 * random.nextGaussian() * cycleTime : 0;
        return new Dispatch(
                Chambers.READY_FIRST, 0, haste, random.nextInt(3) == 0 ? random.nextGaussian() * cycleTime : 0, NEVER);
    }

    Dispatch withSteadyFrom(int wafer) {
        return new Dispatch(chambers, eagerness, haste, reluctance, wafer);
    }
}
