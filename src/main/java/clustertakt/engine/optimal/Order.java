package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Slots;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import java.util.OptionalInt;

/**
 * A triggered cleaning that has been signalled, and the virtual wafers that its chamber is owed.
 *
 * @param index its place in {@link Tool#cleanings()}
 * @param idle true where no wafer of the run followed it when it was signalled. It is then owed its virtual wafers, and
 *     its time, only if a later cleaning pushes a wafer of the run behind it
 */
record Order(int index, Cleaning cleaning, int virtualWafers, boolean idle) {
    Gap gap(Route route, Slots slots) {
        Chamber chamber = cleaning.chamber();
        int slot = slots.nthReal(chamber.number() - 1, chambers(route), cleaning.dueAfter());
        return new Gap(route.legInto(chamber.ofStep()), slot, cleaning.duration(), OptionalInt.of(index));
    }

    int chambers(Route route) {
        return route.tool().step(cleaning.chamber().ofStep()).chambers();
    }

    /** The slot from which the rhythm is back. */
    int horizon(Route route, int dueSlot) {
        return dueSlot + Math.max(1, virtualWafers) * chambers(route) + 2 * route.depth();
    }
}
