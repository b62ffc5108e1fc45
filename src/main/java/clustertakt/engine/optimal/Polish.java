package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Clock;
import clustertakt.engine.rhythm.Schedule;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The second pass. The earliest timing bunches wafers for no gain, so at the same lost time this prefers, in order: no
 * wafer held on an arm, the steady state's residency margin, and every operation at its target.
 *
 * <p>The first two are arcs that give way just as far as each positive cycle demands. For the third, the solutions form
 * a lattice: take the latest one that does not overshoot the targets, then the earliest that does not undershoot them.
 */
final class Polish {
    /** Node visits to spend on giving way one stay at a time. After that, all stays of a leg give way together. */
    private static final long FINE_EFFORT = 2_000_000;

    /** The lateness wished for an operation. */
    interface Target {
        double at(int cycle, int leg, boolean load);
    }

    private final EventSystem events;
    private final DifferenceSystem system;
    private double[] values;

    private Polish(Timing timing) {
        events = timing.events();
        system = events.system();
        values = timing.values();
    }

    /**
     * Polishes the timing and makes it the current schedule.
     *
     * @param catchUpCycle from this cycle on, operations are brought forward to their targets, not only held back to them
     */
    static void commit(Timing timing, Target target, int catchUpCycle) {
        Polish polish = new Polish(timing);
        EventSystem events = timing.events();
        polish.system.require(
                events.endNode(), DifferenceSystem.ORIGIN, -timing.values()[events.endNode()], Rule.BOUND.at(0));
        int firstHoldArc = polish.system.arcCount();
        polish.forbidHolds();
        polish.giveWay(Rule.NO_HOLD, Double.POSITIVE_INFINITY, firstHoldArc);
        polish.keepMargins();
        polish.approach(target, catchUpCycle);
        polish.shortenHolds();
        events.commit(polish.values);
    }

    private void forbidHolds() {
        Schedule schedule = events.past().schedule();
        events.forEachTransfer((cycle, leg, unload, load) -> system.require(
                load,
                unload,
                unload == DifferenceSystem.ORIGIN ? -schedule.lateness(cycle, leg, false) : 0,
                Rule.NO_HOLD.at(leg)));
    }

    private void keepMargins() {
        Clock clock = events.past().schedule().clock();
        double margin = clock.rhythm().residencyMargin(clock.route().tool());
        if (Double.isFinite(margin) && margin > Seconds.TOLERANCE) {
            for (int arc = 0; arc < system.arcCount(); arc++) {
                if (Rule.of(system.label(arc)) == Rule.RESIDENCY) {
                    system.tighten(arc, margin);
                }
            }
            giveWay(Rule.RESIDENCY, margin, 0);
        }
    }

    /** Loosens the arcs of this rule, each by at most {@code room}, until the system has a solution again. */
    private void giveWay(Rule rule, double room, int firstArc) {
        double[] given = new double[system.arcCount()];
        for (long effort = 0; ; effort += system.nodeCount()) {
            Cancellation.check();
            DifferenceSystem.Outcome outcome = system.earliest();
            if (!(outcome instanceof DifferenceSystem.Conflict conflict)) {
                values = ((DifferenceSystem.Solution) outcome).values();
                return;
            }
            List<Integer> soft = conflict.arcs().stream()
                    .filter(arc -> Rule.of(system.label(arc)) == rule && given[arc] < room)
                    .sorted(Comparator.<Integer>comparingDouble(arc -> given[arc])
                            .thenComparingInt(arc -> arc))
                    .toList();
            if (soft.isEmpty()) {
                throw new IllegalStateException("A feasible timing became infeasible by " + conflict.excess() + " s");
            }
            boolean coarse = effort > FINE_EFFORT || system.nodeCount() > FINE_EFFORT / 40;
            double level;
            if (rule == Rule.NO_HOLD) {
                // One long hold is better than several short ones.
                soft = List.of(soft.get(soft.size() - 1));
                level = given[soft.get(0)] + conflict.excess() + (coarse ? 2 * Limits.SECONDS : 0);
            } else {
                level = Math.min(room, evenLevel(soft, given, conflict.excess()));
            }
            for (int arc : coarse ? alike(soft, firstArc) : soft) {
                if (given[arc] < level) {
                    system.tighten(arc, given[arc] - level);
                    given[arc] = level;
                }
            }
        }
    }

    /** The level to which the arcs that have given least must give, so that together they give the excess more. */
    private static double evenLevel(List<Integer> rising, double[] given, double excess) {
        double sum = excess;
        for (int count = 1; ; count++) {
            sum += given[rising.get(count - 1)];
            if (count == rising.size() || sum / count <= given[rising.get(count)]) {
                return sum / count;
            }
        }
    }

    private List<Integer> alike(List<Integer> arcs, int firstArc) {
        BitSet labels = new BitSet();
        arcs.forEach(arc -> labels.set(system.label(arc)));
        return IntStream.range(firstArc, system.arcCount())
                .filter(arc -> labels.get(system.label(arc)))
                .boxed()
                .toList();
    }

    private void approach(Target target, int catchUpCycle) {
        double[] wishes = values.clone();
        double[] ceilings = new double[values.length];
        Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
        events.forEachTransfer((cycle, leg, unload, load) -> {
            wishes[unload] = target.at(cycle, leg, false);
            wishes[load] = target.at(cycle, leg, true);
            if (cycle >= catchUpCycle) {
                ceilings[unload] = Math.max(values[unload], wishes[unload]);
                ceilings[load] = Math.max(values[load], wishes[load]);
            }
        });
        if (system.latestBelow(ceilings) instanceof DifferenceSystem.Solution latest) {
            Arrays.setAll(wishes, node -> Math.min(wishes[node], latest.values()[node]));
            if (system.earliestAbove(wishes) instanceof DifferenceSystem.Solution nearest) {
                values = nearest.values();
            }
        }
    }

    /** A hold that has given way may be longer than needed: leave that wafer in its chamber where nothing minds. */
    private void shortenHolds() {
        events.forEachTransfer((cycle, leg, unload, load) -> {
            if (unload != DifferenceSystem.ORIGIN && Seconds.less(values[unload], values[load])) {
                values[unload] += system.headroom(unload, values);
            }
        });
    }
}
