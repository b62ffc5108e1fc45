package clustertakt.engine.internal.rejoin;

import java.util.Random;

/**
 * How wafers are given their chambers. Each takes the one that is ready first, with a bias for the chamber to be cleaned.
 *
 * @param haste that chamber counts as ready so many seconds sooner, so that it gets its last wafers and its cleaning sooner
 * @param reluctance it counts as ready so many seconds later for its first wafer after the cleaning
 * @param steadyFrom the wafers from this one on keep the rhythm's order among themselves, and take chambers in turn
 */
record ChamberChoice(double haste, double reluctance, int steadyFrom) {
    private static final int NEVER = Integer.MAX_VALUE;
    static final ChamberChoice PLAIN = new ChamberChoice(0, 0, NEVER);

    /**
     * Each bias is drawn one time in three, since no bias is most often best. A bias changes a choice only where it is about as
     * long as a cycle, which is the time between two of a step's chambers coming free.
     */
    static ChamberChoice random(Random random, double cycleTime) {
        double haste = random.nextInt(3) == 0 ? 2 * random.nextGaussian() * cycleTime : 0;
        return new ChamberChoice(haste, random.nextInt(3) == 0 ? random.nextGaussian() * cycleTime : 0, NEVER);
    }

    ChamberChoice withSteadyFrom(int wafer) {
        return new ChamberChoice(haste, reluctance, wafer);
    }
}
