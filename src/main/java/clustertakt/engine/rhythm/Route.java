package clustertakt.engine.rhythm;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import org.jspecify.annotations.Nullable;

/**
 * The legs of a tool and their backward order, with no times. <em>Slot</em> s leaves the load port in cycle s, does each
 * leg in cycle s + lead, and uses chamber (s mod m) + 1 at every step.
 *
 * @deprecated a planned rhythm states its own order: see {@link Rhythm#order}
 */
@Deprecated
public final class Route {
    final Itinerary itinerary;
    final Sequence backward;

    public Route(Tool tool) {
        itinerary = new Itinerary(tool);
        backward = Sequence.backward(itinerary);
    }

    public Tool tool() {
        return itinerary.tool();
    }

    public int legs() {
        return itinerary.legs();
    }

    /** The leg that unloads this step (0 to n). */
    public int leg(int cluster, int step) {
        return itinerary.leg(cluster, step);
    }

    /** The leg that loads this step. The next leg unloads it. */
    public int legInto(Place.OfStep step) {
        return itinerary.visitTo(step) - 1;
    }

    /** The legs in an order that agrees with every robot's and every buffer's backward order within one cycle. */
    public int legAtPosition(int position) {
        return Operations.legOf(backward.operationAt(2 * position));
    }

    /** The leg that the same robot does before this one; for step n, that is in the cycle before. */
    public int robotsLegBefore(int leg) {
        return Operations.legOf(backward.robotsPrevious(Operations.unloadOf(leg)));
    }

    public boolean opensCycle(int leg) {
        return backward.opensCycle(Operations.unloadOf(leg));
    }

    public int cluster(int leg) {
        return itinerary.clusterOfLeg(leg);
    }

    /** The step that the leg unloads. */
    public int step(int leg) {
        return itinerary.stepOfLeg(leg);
    }

    public Robot robot(int leg) {
        return itinerary.robotOf(Operations.unloadOf(leg));
    }

    public int lead(int leg) {
        return backward.lead(Operations.unloadOf(leg));
    }

    /** The number of process chambers. */
    public int depth() {
        return backward.depth();
    }

    /** The chamber count of the widest step. */
    public int mostChambers() {
        return tool().processSteps().stream()
                .mapToInt(place -> tool().step(place).chambersUp().size())
                .max()
                .orElseThrow();
    }

    /** The process step that the leg loads; null where it loads a buffer or the load port. */
    public @Nullable ProcessStep processAfter(int leg) {
        return itinerary.visit(leg + 1).isChamber() ? itinerary.step(leg + 1) : null;
    }

    /** The process step, buffer or load port that the leg loads. */
    public Place placeAfter(int leg) {
        return itinerary.visit(leg + 1).place();
    }

    /** Throws {@link IllegalStateException} for the way back through several modules, which the rhythm decides. */
    public Station to(int leg, int slot) {
        if (itinerary.opposite(leg + 1) <= leg && itinerary.visit(leg + 1).modules() > 1) {
            throw new IllegalStateException("Which module a returning wafer takes is in Rhythm.order()");
        }
        return backward.station(slot, Operations.loadOf(leg));
    }

    /** Throws as {@link #to} does. */
    public Station from(int leg, int slot) {
        return leg == 0 ? Station.LOAD_LOCK : to(leg - 1, slot);
    }

    static int operation(int leg, boolean load) {
        return load ? Operations.loadOf(leg) : Operations.unloadOf(leg);
    }
}
