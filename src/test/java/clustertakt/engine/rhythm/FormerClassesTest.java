package clustertakt.engine.rhythm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that were written against the engine's former working classes keep working, and get no wrong answer. */
@SuppressWarnings("deprecation")
class FormerClassesTest {
    @ParameterizedTest
    @ValueSource(strings = {"closed-form-buffer-clash.json", "short-steps.json", "naura-a.json"})
    void aClockAndAScheduleGiveTheTrueTimesOfAPlannedRhythmInAnyOrder(String file) {
        Tool tool = Cases.tool(Cases.json(file)).withoutCleaning().withMethod(Method.OPTIMAL);
        Plan plan = Planner.plan(tool);
        Route route = new Route(tool);
        Clock clock = new Clock(route, plan.rhythm().orElseThrow());
        List<Transfer> planned = plan.run().orElseThrow().timeline().transfers();
        Run run = Runs.of(new Schedule(clock), List.of(), List.of(), 0, Optional.empty());
        assertThat(run.violations()).isEmpty();
        for (int index = 0; index < planned.size(); index++) {
            int leg = index % route.legs();
            int cycle = index / route.legs() + route.lead(leg);
            assertThat(clock.time(cycle, leg, false))
                    .isCloseTo(planned.get(index).unloadAt(), within(1e-6));
            assertThat(clock.time(cycle, leg, true))
                    .isCloseTo(planned.get(index).loadAt(), within(1e-6));
            assertThat(run.timeline().transfers().get(index).to())
                    .isEqualTo(planned.get(index).to());
        }
    }

    @Test
    void aScheduleBuiltByHandFromWaitsIsReplayed() {
        Tool tool = Tools.example1().withCleaning(0, it -> it.withDuration(100));
        Rhythm planned = Planner.plan(tool).rhythm().orElseThrow();
        Schedule schedule = new Schedule(new Clock(new Route(tool), new Rhythm(66, planned.waits(), List.of())));
        Cleaning cleaning = tool.cleanings().get(0);
        schedule.slots().makeVirtual(schedule.dueSlot(cleaning) + 2);
        Gap gap = new Gap(schedule.legInto(cleaning), schedule.dueSlot(cleaning), 100, OptionalInt.of(0));
        Run run = Runs.of(schedule, List.of(gap), List.of(), schedule.lostTime(), Optional.empty());
        assertThat(run.timeline())
                .isEqualTo(Planner.plan(tool).run().orElseThrow().timeline());
        assertThat(Workloads.lowerBound(tool)).isEqualTo(66);
    }

    @Test
    void whatHasNoMeaningForARealToolThrows() {
        Tool tool = Cases.tool(Cases.json("naura-a.json"));
        Rhythm planned = Planner.plan(tool).rhythm().orElseThrow();
        Route route = new Route(tool);
        assertThatThrownBy(() -> tool.cluster(2).robot().swapTime()).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> route.to(route.leg(2, 2), 0)).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> new Clock(route, new Rhythm(60, planned.waits(), List.of())))
                .isInstanceOf(IllegalStateException.class);
    }
}
