package clustertakt.engine.internal.forward;

import clustertakt.model.internal.Job;

/**
 * Scores a state, in seconds; less is better. The score is mainly when a {@link Lookahead} finishes the first wafers of the
 * release order, which are the same wafers for all the states that are compared.
 */
final class Forecast {
    /** Delays for one wafer's limit can make another's need one. Those that have not settled after so many rounds never do. */
    private static final int ROUNDS = 2;

    /**
     * What it costs a state, in paces, that some wafer seems bound to break its limit. Without it such states fill the beam,
     * since they look faster than any that can be finished. It is finite because the lookahead can be wrong.
     */
    private static final double DOOMED = 2;

    /** What a second of a wafer's waiting on an arm counts: enough to part two states that are otherwise as good. */
    private static final double HOLD = 0.002;

    private final NumberedJob numbers;
    private final ReleaseOrder order;
    private final Strategy strategy;
    private final Lookahead lookahead;
    private final double[] ends;

    Forecast(NumberedJob numbers, ReleaseOrder order, Strategy strategy) {
        this.numbers = numbers;
        this.order = order;
        this.strategy = strategy;
        lookahead = new Lookahead(numbers);
        lookahead.oneHold = strategy.arm() > 0;
        ends = new double[numbers.banks.length + numbers.robots.length];
    }

    /** The score as the times stand. Afterwards {@link #overstays} tells whether {@link #carefulScore} could be worse. */
    double score(State state, int horizon) {
        return score(state, state.times.values(), horizon, false);
    }

    boolean overstays() {
        return lookahead.overstays();
    }

    /**
     * The score once each wafer that would pass its limit has been loaded later, with all that this delays. That takes
     * several lookaheads, so it is for the states that are about to be kept. Minus infinity where nothing had to be delayed.
     */
    double carefulScore(State state, int horizon) {
        double[] at = state.times.values().clone();
        double excess = 0;
        boolean again = strategy.again() > 0 && numbers.shares;
        for (int round = 0; round <= ROUNDS; round++) {
            if (round == 0 && again) lookahead.runTool(state, at, 0, false);
            lookahead.runTool(state, at, 0, again);
            excess = 0;
            if (!lookahead.overstays()) {
                if (round == 0 && !again) {
                    return Double.NEGATIVE_INFINITY;
                }
                break;
            }
            for (Wafer wafer : state.wafers) {
                double until = lookahead.leavesAt(wafer.holder()) - wafer.limit();
                if (until > at[wafer.holder()]) {
                    excess += until - at[wafer.holder()];
                    state.times.delay(at, wafer.holder(), until);
                }
            }
        }
        excess += Times.pastMovedBy(at);
        return score(state, at, horizon, again) + (excess > Times.ROUNDING ? excess + DOOMED * numbers.pace : 0);
    }

    private double score(State state, double[] at, int horizon, boolean again) {
        Job job = numbers.job;
        if (!again && strategy.again() == 3 && numbers.shares) {
            lookahead.runTool(state, at, 0, false);
            again = true;
        }
        lookahead.runTool(state, at, strategy.robotDelay(), again);
        double release = 0;
        for (int index = order.firstWaiting(state); index < horizon; index++) {
            if (!state.hasReleased(order.wafer(index))) {
                int lot = job.lotOf(order.wafer(index));
                release = lookahead.runFromPort(
                        lot, Math.max(release, job.lots().get(lot).arrives()));
            }
        }
        int toCome = job.wafers() - state.releasedInAll - (horizon - order.gone(state));
        double end = softMaximum(
                lookahead.ends(ends, toCome, strategy.debt()),
                strategy.softness() * numbers.pace * (toCome == 0 ? strategy.endSoft() : 1));
        double meanLoads = (state.sumOfLoads + lookahead.sumOfLoads()) / numbers.longestRoute();
        return end
                + strategy.earliness() * meanLoads * (toCome == 0 ? strategy.endEarly() : 1)
                + strategy.hold() * state.holds
                - strategy.fill() * numbers.pace * state.wafers.length;
    }

    /**
     * Like the greatest of the ends, but those a little below it count too, since whatever is nearly the bottleneck soon
     * becomes it. This is the 8-norm of the ends above a floor. It needs only roots, which every machine rounds alike.
     */
    private double softMaximum(int count, double softness) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            greatest = Math.max(greatest, ends[index]);
        }
        double range = 8 * softness;
        double sum = 0;
        for (int index = 0; index < count; index++) {
            double share = Math.max(0, 1 + (ends[index] - greatest) / range);
            double fourth = (share * share) * (share * share);
            sum += fourth * fourth;
        }
        return greatest + range * (Math.sqrt(Math.sqrt(Math.sqrt(sum))) - 1);
    }

    long effort() {
        return lookahead.effort();
    }
}
