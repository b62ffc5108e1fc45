package clustertakt.engine.internal.order;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.engine.internal.kernel.DifferenceSystem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Arcs that are stricter than the physics, such as "no hold". They are all added, and then give way: each positive cycle says
 * by how much the wishes on it must be loosened together, until none is left.
 *
 * <p>Each cycle costs one longest-path computation. A long run may have thousands of them, so there the wishes of one leg or
 * visit give way together, for all wafers.
 */
final class Wishes {
    /** Node visits to spend on giving way one arc at a time, which take some tens of milliseconds. */
    private static final long FINE_EFFORT = 2_000_000;

    private final DifferenceSystem system;
    private final Rule rule;

    /** How far each arc has given way, and how far it may. */
    private final double[] given;

    private final double room;
    private long effort;

    private Wishes(DifferenceSystem system, Rule rule, double room) {
        this.system = system;
        this.rule = rule;
        this.room = room;
        given = new double[system.arcCount()];
    }

    /**
     * Loosens the system's {@link Rule#NO_HOLD} arcs until it has a solution. The longest hold comes first: all arcs give way
     * alike to find the least that will do. Within that, few wafers are held rather than many.
     */
    static double[] grantNoHolds(DifferenceSystem system) {
        int[] arcs = IntStream.range(0, system.arcCount())
                .filter(arc -> Rule.of(system.label(arc)) == Rule.NO_HOLD)
                .toArray();
        Wishes alike = new Wishes(system, Rule.NO_HOLD, Double.POSITIVE_INFINITY);
        double[] values = alike.settle((wishes, excess) -> alike.raiseAll(arcs, excess / wishes.size()));
        double longest = arcs.length == 0 ? 0 : alike.given[arcs[0]];
        if (longest == 0) {
            return values;
        }
        Arrays.stream(arcs).forEach(arc -> system.tighten(arc, longest));
        Wishes few = new Wishes(system, Rule.NO_HOLD, longest);
        return few.settle(few::loadOnOne);
    }

    /** Tightens every residency limit by the margin, and shares evenly what must be given back. */
    static double[] grantMargin(DifferenceSystem system, double margin) {
        for (int arc = 0; arc < system.arcCount(); arc++) {
            if (Rule.of(system.label(arc)) == Rule.RESIDENCY) {
                system.tighten(arc, margin);
            }
        }
        Wishes wishes = new Wishes(system, Rule.RESIDENCY, margin);
        return wishes.settle(wishes::shareEvenly);
    }

    private double[] settle(BiConsumer<List<Integer>, Double> giveWay) {
        for (; ; effort += system.nodeCount()) {
            Cancellation.check();
            DifferenceSystem.Outcome outcome = system.earliest();
            if (!(outcome instanceof DifferenceSystem.Conflict conflict)) {
                return ((DifferenceSystem.Solution) outcome).values();
            }
            giveWay.accept(wishesIn(conflict), conflict.excess());
        }
    }

    /** Those that can still give way, the one that has given least first. */
    private List<Integer> wishesIn(DifferenceSystem.Conflict conflict) {
        List<Integer> wishes = conflict.arcs().stream()
                .filter(arc -> Rule.of(system.label(arc)) == rule && given[arc] < room)
                .sorted(Comparator.<Integer>comparingDouble(arc -> given[arc]).thenComparingInt(arc -> arc))
                .toList();
        if (wishes.isEmpty()) {
            throw new IllegalStateException("A feasible timing became infeasible by " + conflict.excess() + " s");
        }
        return wishes;
    }

    /** Loosens the wish that has given most already, so that the others stay whole. */
    private void loadOnOne(List<Integer> wishes, double excess) {
        int arc = wishes.get(wishes.size() - 1);
        loosen(List.of(arc), coarse() ? room : Math.min(room, given[arc] + excess));
    }

    /** Once the effort is spent, each step is at least 5 % of the way so far, which bounds the number of steps. */
    private void raiseAll(int[] arcs, double by) {
        double level = given[arcs[0]] + Math.max(by, effort > FINE_EFFORT ? 0.05 * given[arcs[0]] : 0);
        for (int arc : arcs) {
            system.tighten(arc, given[arc] - level);
            given[arc] = level;
        }
    }

    /** Raises those that have given least to one level, at which together they have given the excess more. */
    private void shareEvenly(List<Integer> wishes, double excess) {
        double sum = excess + given[wishes.get(0)];
        int count = 1;
        while (count < wishes.size() && sum / count > given[wishes.get(count)]) {
            sum += given[wishes.get(count++)];
        }
        loosen(wishes, Math.min(room, sum / count));
    }

    private void loosen(List<Integer> arcs, double level) {
        for (int arc : coarse() ? alike(arcs) : arcs) {
            if (given[arc] < level) {
                system.tighten(arc, given[arc] - level);
                given[arc] = level;
            }
        }
    }

    /** A system too large for 40 computations does not even begin arc by arc. */
    private boolean coarse() {
        return effort > FINE_EFFORT || system.nodeCount() > FINE_EFFORT / 40;
    }

    private List<Integer> alike(List<Integer> arcs) {
        BitSet labels = new BitSet();
        arcs.forEach(arc -> labels.set(system.label(arc)));
        return IntStream.range(0, system.arcCount())
                .filter(arc -> labels.get(system.label(arc)))
                .boxed()
                .toList();
    }
}
