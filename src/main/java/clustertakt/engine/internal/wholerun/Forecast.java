package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Job;
import java.util.OptionalDouble;

/**
 * Scores a state, in seconds; less is better. The score is mainly when a {@link Lookahead} finishes the first wafers of the
 * release order, which are the same wafers for all the states that are compared.
 */
final class Forecast {
    /** The score of a state that cannot beat the best order known. */
    static final double HOPELESS = Double.POSITIVE_INFINITY;

    /** Delays for one wafer's limit can make another's need one. Those that have not settled after so many rounds never do. */
    private static final int ROUNDS = 2;

    /**
     * What it costs a state, in paces, that some wafer seems bound to break its limit. Without it such states fill the beam,
     * since they look faster than any that can be finished. It is finite because the lookahead can be wrong.
     */
    private static final double DOOMED = 2;

    private final NumberedJob numbers;
    private final ReleaseOrder order;
    private final Settings.OfBeam settings;
    private final double toBeat;
    private final Lookahead lookahead;
    private final BestCase bestCase;

    /** The one that judges limits. A wide beam drops a state only if even the best case breaks one. */
    private final Outlook limits;

    private final double[] ends;

    /** @param toBeat a state that cannot end sooner even in the best case is hopeless */
    Forecast(ReleaseOrder order, Settings.OfBeam settings, double toBeat) {
        this.order = order;
        this.settings = settings;
        this.toBeat = toBeat;
        numbers = order.numbers;
        lookahead = new Lookahead(numbers);
        bestCase = new BestCase(order);
        limits = settings.isWide() ? bestCase : lookahead;
        ends = new double[numbers.job.lots().size() + numbers.banks.length + numbers.robots.length];
    }

    /** The score as the times stand. Afterwards {@link #overstays} tells whether {@link #carefulScore} could be worse. */
    double score(State state, int horizon) {
        return score(state, state.times.values(), horizon);
    }

    boolean overstays() {
        return limits.overstays();
    }

    /**
     * The score once each wafer that would pass its limit has been loaded later, with all that this delays. That takes
     * several lookaheads, so it is for the states that are about to be kept. Empty where nothing has to be delayed.
     */
    OptionalDouble carefulScore(State state, int horizon) {
        double[] at = state.times.values().clone();
        double excess = delayForLimits(state, at);
        if (excess == 0) {
            return OptionalDouble.empty();
        }
        for (int round = 0; round < ROUNDS && excess > 0; round++) {
            excess = delayForLimits(state, at);
        }
        excess += Times.pastMovedBy(at);
        return OptionalDouble.of(
                score(state, at, horizon) + (excess > Times.ROUNDING ? excess + DOOMED * numbers.pace : 0));
    }

    /** Returns by how much the wafers were delayed in all. */
    private double delayForLimits(State state, double[] at) {
        limits.runTool(state, at);
        double[] leaves = limits.leaves();
        double excess = 0;
        for (Wafer wafer : state.wafers) {
            double until = leaves[wafer.holder()] - wafer.limit();
            if (until > at[wafer.holder()] + Times.ROUNDING) {
                excess += until - at[wafer.holder()];
                state.times.delay(at, wafer.holder(), until);
            }
        }
        return excess;
    }

    private double score(State state, double[] at, int horizon) {
        double hope = settings.hope();
        double score = settings.isWide() ? hope * inTheBestCase(state, at, horizon) : 0;
        score += score < HOPELESS ? (1 - hope) * firstComeFirstServed(state, at, horizon) : 0;
        return score + settings.hold() * state.holds;
    }

    private double inTheBestCase(State state, double[] at, int horizon) {
        bestCase.run(state, at, horizon);
        int count = bestCase.ends(ends);
        return greatest(count) > toBeat - Times.ROUNDING
                ? HOPELESS
                : softMaximum(count) + earliness(state, bestCase.sumOfLoads());
    }

    private double firstComeFirstServed(State state, double[] at, int horizon) {
        Job job = numbers.job;
        lookahead.runTool(state, at, settings.robotDelay());
        double release = 0;
        for (int index = order.firstWaiting(state); index < horizon; index++) {
            if (!state.hasReleased(order.wafer(index))) {
                int lot = order.lot(index);
                release = lookahead.runFromPort(
                        lot, Math.max(release, job.lots().get(lot).arrives()));
            }
        }
        int toCome = job.wafers() - state.releasedInAll - (horizon - order.gone(state));
        return softMaximum(lookahead.ends(ends, toCome))
                + earliness(state, lookahead.sumOfLoads())
                + settings.exits() * (state.sumOfExits + lookahead.sumOfExits());
    }

    private double earliness(State state, double loadsToCome) {
        return settings.earliness() * (state.sumOfLoads + loadsToCome) / numbers.longestRoute();
    }

    private double greatest(int count) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            greatest = Math.max(greatest, ends[index]);
        }
        return greatest;
    }

    /**
     * Like the greatest of the ends, but those a little below it count too, since whatever is nearly the bottleneck soon
     * becomes it. This is the 8-norm of the ends within a range of the greatest. It needs only roots, which every machine rounds alike.
     */
    private double softMaximum(int count) {
        double greatest = greatest(count);
        double range = 8 * (settings.softness() * numbers.pace);
        double sum = 0;
        for (int index = 0; index < count; index++) {
            double share = Math.max(0, 1 + (ends[index] - greatest) / range);
            double fourth = (share * share) * (share * share);
            sum += fourth * fourth;
        }
        return greatest + range * (Math.sqrt(Math.sqrt(Math.sqrt(sum))) - 1);
    }

    long effort() {
        return lookahead.effort() + bestCase.effort();
    }
}
