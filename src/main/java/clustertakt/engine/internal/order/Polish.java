package clustertakt.engine.internal.order;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import clustertakt.model.Seconds;
import java.util.Arrays;

/**
 * The second pass, which spends the play that is left in a timing on the wafers.
 *
 * <p>The earliest timing of an order starts everything as soon as it can, so wafers then wait on arms and in chambers for no
 * gain. With the end no later, this prefers, in order: the shortest longest hold and few holds, a residency margin, and
 * every operation at its target.
 *
 * <p>The first two are {@link Wishes}. For the third, note that the node-wise greater or lesser of two solutions is a
 * solution too. So there is a latest one below any ceilings, and an earliest one above any lower bounds: take the latest that
 * does not overshoot, and then the earliest that is not below the targets or, where those are out of reach, that latest
 * one. Each step costs a few longest-path computations.
 */
public final class Polish {
    /** Is told the nodes of a transfer, and by how much its load may follow its unload with no needless hold. */
    public interface TransferVisitor {
        void visit(int leg, int unload, int load, double lag);
    }

    /** Visits every transfer whose load is still to be timed. Its unload may be the origin. */
    public interface Transfers {
        void forEach(TransferVisitor visitor);
    }

    private final DifferenceSystem system;
    private final Transfers transfers;
    private double[] values;

    /** Grants the wishes as far as the end allows. The system keeps them as arcs. */
    public Polish(DifferenceSystem system, double[] earliest, int endNode, Transfers transfers, double margin) {
        this.system = system;
        this.transfers = transfers;
        system.require(endNode, DifferenceSystem.ORIGIN, -earliest[endNode], Rule.BOUND.at(0));
        transfers.forEach((leg, unload, load, lag) -> system.require(load, unload, -lag, Rule.NO_HOLD.at(leg)));
        values = Wishes.grantNoHolds(system);
        if (Double.isFinite(margin) && margin > Seconds.TOLERANCE) {
            values = Wishes.grantMargin(system, margin);
        }
    }

    /** The timing so far, by node. */
    public double[] values() {
        return values.clone();
    }

    /** Holds operations back to their targets, as far as that pushes none beyond its ceiling. */
    public void approach(double[] targets, double[] ceilings) {
        if (system.latestBelow(ceilings) instanceof DifferenceSystem.Solution latest) {
            double[] lowest = new double[targets.length];
            Arrays.setAll(lowest, node -> Math.min(targets[node], latest.values()[node]));
            if (system.earliestAbove(lowest) instanceof DifferenceSystem.Solution nearest) {
                values = nearest.values();
            }
        }
    }

    /** Makes every operation as late as it can be, with none beyond its ceiling. The ceilings lie at or above the values. */
    public void postpone(double[] ceilings) {
        if (system.latestBelow(ceilings) instanceof DifferenceSystem.Solution latest) {
            values = latest.values();
        }
    }

    /** A hold that was allowed may be longer than needed: leaves that wafer where it was while nothing minds. */
    public double[] finish() {
        transfers.forEach((leg, unload, load, lag) -> {
            if (unload != DifferenceSystem.ORIGIN && Seconds.less(values[unload] + lag, values[load])) {
                values[unload] += system.headroom(unload, values);
            }
        });
        return values;
    }
}
