package clustertakt.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.analysis.RunIndex;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RhythmWordsTest {
    @Test
    void anOrderSaysSwapOnlyWhereTheTimelineStaysAtOneChamber() {
        Random random = new Random(8);
        Set<Boolean> seen = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            Tool tool = RealTools.random(random).withoutCleaning().withWafers(60);
            Plan plan = Planner.plan(tool, Method.OPTIMAL);
            for (Place.OfStep step : tool.processSteps()) {
                if (plan.feasible() && tool.cluster(step.cluster()).robot().arms() == 2) {
                    boolean said = RhythmWords.order(tool, plan.rhythm().orElseThrow(), step.cluster())
                            .contains("swap at " + tool.nameOf(step));
                    assertThat(said).isEqualTo(staysAtOneChamber(plan, step));
                    seen.add(said);
                }
            }
        }
        assertThat(seen).hasSize(2);
    }

    /** Whether the robot's operation before or after wafer 30's load into the step is at the same chamber. */
    private static boolean staysAtOneChamber(Plan plan, Place.OfStep step) {
        List<Transfer> work = RunIndex.of(plan).orElseThrow().transfersOfRobot(step.cluster());
        TreeMap<Double, Station> stops = new TreeMap<>();
        work.forEach(it -> stops.putAll(Map.of(it.unloadAt(), it.from(), it.loadAt(), it.to())));
        Transfer in = work.stream()
                .filter(it -> it.wafer() == 30
                        && it.to() instanceof Chamber chamber
                        && chamber.ofStep().equals(step))
                .findFirst()
                .orElseThrow();
        return Stream.of(stops.lowerEntry(in.loadAt()), stops.higherEntry(in.loadAt()))
                .anyMatch(stop -> stop.getValue().equals(in.to()));
    }
}
