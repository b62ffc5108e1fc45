package clustertakt.ui.waits;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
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
 * @param changed the cycles in which some robot waits differently or holds a wafer, in rising order
 */
record Waits(Tool tool, Rhythm rhythm, WaitTable table, List<Integer> changed) {
    /** Takes time in proportion to the run. */
    static Waits of(Plan plan) {
        Waits all = new Waits(
                plan.tool(),
                plan.rhythm().orElseThrow(),
                plan.run().orElseThrow().waits(),
                List.of());
        return new Waits(
                all.tool,
                all.rhythm,
                all.table,
                IntStream.range(0, all.table.cycleCount())
                        .filter(all::differs)
                        .boxed()
                        .toList());
    }

    /** "12 (+6)" where the wait is changed, and "hold" where the wafer then stays on the arm. */
    Entry entry(int cycle, int cluster, int step) {
        double wait = table.waitBefore(cycle, cluster, step);
        if (!differs(cycle, cluster, step)) {
            return Entry.result(
                    Phrases.number(wait), table.idle(cycle, cluster, step) ? Entry.Tone.QUIET : Entry.Tone.PLAIN);
        }
        double change = wait - rhythm.waitBefore(cluster, step);
        double hold = table.hold(cycle, cluster, step);
        String text = Phrases.number(wait)
                + (Seconds.same(change, 0) ? "" : " (" + (change > 0 ? "+" : "") + Phrases.number(change) + ")")
                + (Seconds.same(hold, 0) ? "" : " γ " + Phrases.number(hold));
        return new Entry(
                text,
                Phrases.number(wait),
                Seconds.less(wait, 0) ? Entry.Tone.BAD : Entry.Tone.CHANGED,
                Optional.empty(),
                false);
    }

    private boolean differs(int cycle) {
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            for (int step = 0; step <= tool.cluster(cluster).stepCount(); step++) {
                if (differs(cycle, cluster, step)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean differs(int cycle, int cluster, int step) {
        return !Seconds.same(table.waitBefore(cycle, cluster, step), rhythm.waitBefore(cluster, step))
                || !Seconds.same(table.hold(cycle, cluster, step), 0);
    }
}
