package clustertakt.engine;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.List;

/** The floor to beat: keep the rhythm, and release a virtual wafer whenever a chamber on the slot's way is due. */
public enum PlainPolicy {
    /** A chamber is cleaned when it is due, and gets no virtual wafer if its usual gap is long enough. */
    WHEN_DUE,
    /** The same, and any gap that is long enough is used for an early cleaning. This one is harder to beat. */
    ALSO_EARLY;

    /** The makespan of the tool's run, without its triggered cleanings. */
    public double makespan(Tool tool) {
        Plan steady = Planner.plan(tool.withoutCleaning().withWafers(1), Method.OPTIMAL);
        Rhythm rhythm = steady.rhythm().orElseThrow();
        return lastSlot(tool, rhythm, tool.wafers()) * rhythm.cycleTime()
                + steady.run().orElseThrow().makespan();
    }

    public double secondsPerWafer(Tool tool, Rhythm rhythm) {
        return rhythm.cycleTime() * (lastSlot(tool, rhythm, 22_000) - lastSlot(tool, rhythm, 2_000)) / 20_000;
    }

    private int lastSlot(Tool tool, Rhythm rhythm, int wafers) {
        List<Place.OfStep> ruled = tool.processSteps().stream()
                .filter(place -> tool.step(place).cleanEvery().isPresent())
                .toList();
        int[][] processed = new int[ruled.size()][Limits.CHAMBERS];
        int[][] lastUse = new int[ruled.size()][Limits.CHAMBERS];
        int slot = -1;
        for (int released = 0; released < wafers; ) {
            slot++;
            boolean blocked = false;
            for (int index = 0; index < ruled.size(); index++) {
                Place.OfStep place = ruled.get(index);
                ProcessStep step = tool.step(place);
                CleaningRule rule = step.cleanEvery().orElseThrow();
                int chamber = slot % step.chambers();
                double empty = (slot - lastUse[index][chamber]) * rhythm.cycleTime()
                        - rhythm.sojourn(tool, place)
                        - 2 * tool.cluster(place.cluster()).robot().load();
                boolean wanted = this == ALSO_EARLY || processed[index][chamber] == rule.wafers();
                if (wanted && Seconds.atLeast(empty, rule.duration())) {
                    processed[index][chamber] = 0;
                }
                blocked |= processed[index][chamber] == rule.wafers();
            }
            for (int index = 0; !blocked && index < ruled.size(); index++) {
                int chamber = slot % tool.step(ruled.get(index)).chambers();
                processed[index][chamber]++;
                lastUse[index][chamber] = slot;
            }
            released += blocked ? 0 : 1;
        }
        return slot;
    }
}
