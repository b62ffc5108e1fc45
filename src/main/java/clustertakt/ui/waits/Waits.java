package clustertakt.ui.waits;

import clustertakt.analysis.internal.Pickup;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.ui.grid.Entry;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The waits of one run, held against its steady rhythm.
 *
 * @param pickups by robot, and then in its own order
 * @param changed the cycles in which some robot waits or holds a wafer differently, in rising order
 */
record Waits(Tool tool, List<Pickup> pickups, WaitTable table, List<Integer> changed) {
    /** Takes time in proportion to the run. */
    static Waits of(Plan plan) {
        WaitTable table = plan.run().orElseThrow().waits();
        List<Pickup> pickups = Pickup.of(plan.tool(), plan.rhythm().orElseThrow());
        return new Waits(
                plan.tool(),
                pickups,
                table,
                IntStream.range(0, table.cycleCount())
                        .filter(cycle -> pickups.stream().anyMatch(pickup -> differs(table, cycle, pickup)))
                        .boxed()
                        .toList());
    }

    static Entry steady(Pickup pickup) {
        String wait = Phrases.number(pickup.steadyWait());
        return new Entry(wait + held(pickup.steadyHold()), wait, Entry.Tone.PLAIN, Optional.empty(), false);
    }

    /** "12 (+6)" where the wait is changed, and "γ 4" where the wafer then stays on the arm. */
    Entry entry(int cycle, Pickup pickup) {
        double wait = table.waitBefore(cycle, pickup.cluster(), pickup.step());
        double change = wait - pickup.steadyWait();
        String text = Phrases.number(wait)
                + (Seconds.same(change, 0) ? "" : " (" + (change > 0 ? "+" : "") + Phrases.number(change) + ")")
                + held(table.hold(cycle, pickup.cluster(), pickup.step()));
        Entry.Tone tone = table.idle(cycle, pickup.cluster(), pickup.step()) ? Entry.Tone.QUIET : Entry.Tone.PLAIN;
        if (differs(table, cycle, pickup)) {
            tone = Seconds.less(wait, 0) ? Entry.Tone.BAD : Entry.Tone.CHANGED;
        }
        return new Entry(text, Phrases.number(wait), tone, Optional.empty(), false);
    }

    private static String held(double hold) {
        return Seconds.same(hold, 0) ? "" : " γ " + Phrases.number(hold);
    }

    private static boolean differs(WaitTable table, int cycle, Pickup pickup) {
        double hold = table.hold(cycle, pickup.cluster(), pickup.step());
        return !Seconds.same(table.waitBefore(cycle, pickup.cluster(), pickup.step()), pickup.steadyWait())
                || (!Seconds.same(hold, pickup.steadyHold())
                        && (hold > 0 || !table.idle(cycle, pickup.cluster(), pickup.step())));
    }
}
