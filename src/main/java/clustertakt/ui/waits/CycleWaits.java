package clustertakt.ui.waits;

import clustertakt.analysis.internal.Pickup;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.grid.Entry;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The waits of a run in fixed order, held against its steady rhythm.
 *
 * @param pickups by robot, and then in its own order
 * @param changed the cycles in which some robot waits or holds a wafer differently, in rising order
 */
record CycleWaits(Tool tool, List<Pickup> pickups, WaitTable table, List<Integer> changed) {
    /** The one number that a cell shows. */
    enum Shown {
        WAIT("Wait before each pick"),
        CHANGE("Change from the steady wait"),
        HOLD("Time held on the arm");

        private final String title;

        Shown(String title) {
            this.title = title;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    /** Takes time in proportion to the run. */
    static CycleWaits of(Plan plan) {
        WaitTable table = plan.run().orElseThrow().waits();
        List<Pickup> pickups = Pickup.of(plan.tool(), plan.rhythm().orElseThrow());
        return new CycleWaits(
                plan.tool(),
                pickups,
                table,
                IntStream.range(0, table.cycleCount())
                        .filter(cycle -> pickups.stream()
                                .anyMatch(pickup ->
                                        waitDiffers(table, cycle, pickup) || holdDiffers(table, cycle, pickup)))
                        .boxed()
                        .toList());
    }

    static Entry steady(Pickup pickup, Shown shown) {
        return Entry.result(
                Phrases.number(shown == Shown.HOLD ? pickup.steadyHold() : pickup.steadyWait()), Entry.Tone.PLAIN);
    }

    Entry entry(int cycle, Pickup pickup, Shown shown) {
        double wait = table.waitBefore(cycle, pickup.cluster(), pickup.step());
        double change = wait - pickup.steadyWait();
        Entry.Tone tone = table.idle(cycle, pickup.cluster(), pickup.step()) ? Entry.Tone.QUIET : Entry.Tone.PLAIN;
        if (shown == Shown.HOLD ? holdDiffers(table, cycle, pickup) : waitDiffers(table, cycle, pickup)) {
            tone = Seconds.less(wait, 0) ? Entry.Tone.BAD : Entry.Tone.CHANGED;
        }
        return Entry.result(
                switch (shown) {
                    case WAIT -> Phrases.number(wait);
                    case CHANGE -> (Seconds.less(0, change) ? "+" : "") + Phrases.number(change);
                    case HOLD -> Phrases.number(table.hold(cycle, pickup.cluster(), pickup.step()));
                },
                tone);
    }

    private static boolean waitDiffers(WaitTable table, int cycle, Pickup pickup) {
        return !Seconds.same(table.waitBefore(cycle, pickup.cluster(), pickup.step()), pickup.steadyWait());
    }

    private static boolean holdDiffers(WaitTable table, int cycle, Pickup pickup) {
        double hold = table.hold(cycle, pickup.cluster(), pickup.step());
        return !Seconds.same(hold, pickup.steadyHold())
                && (hold > 0 || !table.idle(cycle, pickup.cluster(), pickup.step()));
    }
}
