package clustertakt.engine.internal.steady;

import clustertakt.engine.internal.order.Arcs;
import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.Limits;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;

/** Operation {@code to} of the wafer so many {@code wafers} later starts at least {@code lag} after {@code from}. */
public record CyclicArc(int from, int to, double lag, int wafers, int label) {
    /** Its weight between the start times of one wafer. */
    double weight(double cycleTime) {
        return lag - wafers * cycleTime;
    }

    Rule rule() {
        return Rule.of(label);
    }

    /** Whether it bounds a stay or a hold from above. */
    boolean isLimit() {
        return rule() == Rule.RESIDENCY || rule() == Rule.HOLD_LIMIT;
    }

    CyclicArc tightened(double by) {
        return new CyclicArc(from, to, lag + by, wafers, label);
    }

    public CyclicArc later(int count) {
        return new CyclicArc(from, to, lag, wafers + count, label);
    }

    /** The arcs of one cycle of an order. */
    public static List<CyclicArc> of(Sequence sequence) {
        Itinerary itinerary = sequence.itinerary();
        List<CyclicArc> found = new ArrayList<>();
        Arcs arcs = new Arcs(
                itinerary,
                (from, to, lag, label) -> found.add(new CyclicArc(
                        Events.operation(from),
                        Events.operation(to),
                        lag,
                        Events.wafer(to) - Events.wafer(from),
                        label)));
        // After one turn of a buffer's modules, every event has the predecessors that it will always have.
        int last = sequence.depth() + Limits.MODULES;
        for (int cycle = sequence.depth(); cycle <= last; cycle++) {
            for (int position = 0; position < itinerary.operations(); position++) {
                int operation = sequence.operationAt(position);
                int slot = cycle - sequence.lead(operation);
                if (cycle < last) {
                    arcs.pass(Events.of(slot, operation), sequence.module(slot, operation));
                } else {
                    arcs.add(Events.of(slot, operation), sequence.module(slot, operation));
                }
            }
        }
        return found;
    }

    static CyclicArc noHold(Itinerary itinerary, int leg) {
        return new CyclicArc(
                Operations.loadOf(leg), Operations.unloadOf(leg), -itinerary.carryLag(leg), 0, Rule.NO_HOLD.at(leg));
    }
}
