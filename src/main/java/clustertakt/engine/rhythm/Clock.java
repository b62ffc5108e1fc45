package clustertakt.engine.rhythm;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Clock.Pace;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Station;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.List;

/**
 * When the steady rhythm does each operation. In any order, slot s does a leg at {@code time(s + route.lead(leg), …)}.
 *
 * @deprecated a planned rhythm states its own times: see {@link Rhythm#order}
 */
@Deprecated
public final class Clock {
    final clustertakt.engine.internal.schedule.Clock inner;
    private final Route route;
    private final Rhythm rhythm;

    /** Throws {@link IllegalStateException} for a rhythm given by its waits alone, unless the tool is of the paper's kind. */
    public Clock(Route route, Rhythm rhythm) {
        this.route = route;
        this.rhythm = rhythm;
        Itinerary itinerary = route.itinerary;
        Pace pace = new Pace(rhythm.cycleTime(), rhythm.cycleTimeBound(), rhythm.bottleneck(), rhythm.limitCost());
        if (rhythm.order().isEmpty()) {
            Workloads.requirePapersKind(route.tool());
            inner = clustertakt.engine.internal.schedule.Clock.backward(itinerary, pace, rhythm.waits());
            return;
        }
        double[] starts = new double[itinerary.operations()];
        int[] shifts = new int[itinerary.legs() + 1];
        boolean backward = true;
        for (int cluster = 1; cluster <= rhythm.order().size(); cluster++) {
            List<Rhythm.Operation> own = rhythm.order().get(cluster - 1);
            int[] backwardOrder = route.backward.operationsOf(cluster);
            for (int index = 0; index < own.size(); index++) {
                Rhythm.Operation it = own.get(index);
                int step = Math.floorMod(it.step() - (it.isLoad() ? 1 : 0), own.size() / 2);
                int operation = Route.operation(itinerary.leg(cluster, step), it.isLoad());
                int shift = it.station() instanceof Station.Buffer buffer ? Math.max(0, buffer.module() - 1) : 0;
                starts[operation] = it.start();
                shifts[Operations.visitOf(operation)] = shift;
                backward &=
                        operation == backwardOrder[index] && it.lead() == route.backward.lead(operation) && shift == 0;
            }
        }
        Sequence sequence = backward ? route.backward : Sequence.of(itinerary, rhythm.cycleTime(), starts, shifts);
        inner = clustertakt.engine.internal.schedule.Clock.of(sequence, starts, pace);
    }

    public Route route() {
        return route;
    }

    public Rhythm rhythm() {
        return rhythm;
    }

    public double cycleTime() {
        return rhythm.cycleTime();
    }

    /** When the leg's load or unload starts in cycle 0. */
    public double offset(int leg, boolean load) {
        return time(0, leg, load);
    }

    public double time(int cycle, int leg, boolean load) {
        return inner.start(cycle - route.lead(leg), Route.operation(leg, load));
    }

    /** ω before the leg's unload. */
    public double waitBefore(int leg) {
        return rhythm.waitBefore(route.cluster(leg), route.step(leg));
    }
}
