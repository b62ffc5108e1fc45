package clustertakt.engine.internal.steady;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.order.Arcs;
import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.model.Limits;
import clustertakt.model.Robot;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A rule of a rhythm: operation {@code to} of the wafer so many {@code wafers} later starts at least {@code lag} after
 * operation {@code from}. That wafer does everything {@code wafers} cycles later, so between the start times of one wafer
 * this is an arc of weight lag − wafers·Θ.
 *
 * @param label a {@link Rule} with its place
 */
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

    /** The leg's wafer is on the arm for at most so long beyond its unload and its move. */
    static CyclicArc holdAtMost(Itinerary itinerary, int leg, double seconds) {
        return new CyclicArc(loadOf(leg), unloadOf(leg), -itinerary.carryLag(leg) - seconds, 0, Rule.NO_HOLD.at(leg));
    }

    /** No wafer is <em>parked</em> for longer than this, that is held beyond what its robot's swaps take. */
    static List<CyclicArc> parkingAtMost(Itinerary itinerary, double seconds) {
        return IntStream.range(0, itinerary.legs())
                .mapToObj(leg -> holdAtMost(itinerary, leg, swapHold(itinerary, leg) + seconds))
                .toList();
    }

    /** With two arms, a wafer waits for the other's load where it was, and for the other's unload where it goes. */
    private static double swapHold(Itinerary itinerary, int leg) {
        Robot robot = itinerary.robotOf(loadOf(leg));
        return robot.arms() == 1
                ? 0
                : itinerary.visit(leg).load() + itinerary.visit(leg + 1).unload() + 2 * robot.move();
    }

    /** The visit's chambers are cleaned for so long after every wafer. A chamber's next wafer is a turn later. */
    static CyclicArc cleaningAfterEachWafer(Itinerary itinerary, int visit, double duration) {
        double lag = itinerary.duration(unloadFrom(visit)) + duration;
        return new CyclicArc(
                unloadFrom(visit), loadInto(visit), lag, itinerary.visit(visit).modules(), Rule.CLEANING.at(visit));
    }
}
