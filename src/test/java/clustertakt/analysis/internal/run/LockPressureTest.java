package clustertakt.analysis.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.LockPressure.Span;
import clustertakt.analysis.internal.run.LockPressure.State;
import clustertakt.engine.Planner;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LockPressureTest {
    private static RunIndex run(Tool tool) {
        return RunIndex.of(Planner.plan(tool)).orElseThrow();
    }

    @Test
    void aLockPumpsAndVentsAsSoonAsTheOtherSideIsDone() {
        Tool tool = Tools.line(
                        Tools.cluster(3, 2, RealTools.locks(1, 1, 15, 20)), Tools.cluster(3, 2, Tools.step(1, 100, 50)))
                .withWafers(1);
        LockPressure pressure =
                LockPressure.of(run(tool), new Station.Buffer(1)).orElseThrow();

        assertThat(pressure.spans())
                .extracting(Span::state)
                .containsExactly(State.VENTED, State.PUMPING, State.UNDER_VACUUM, State.VENTING, State.VENTED);
        assertThat(pressure.spans().subList(0, 2))
                .extracting(Span::start, Span::end)
                .containsExactly(tuple(0.0, 8.0), tuple(8.0, 23.0));
        assertThat(pressure.at(11).vacuumAt(11)).isEqualTo(0.2);
    }

    @Test
    void aPlainBufferHasNoPressure() {
        assertThat(LockPressure.of(run(Tools.example1()), new Station.Buffer(1)))
                .isEmpty();
    }

    @Test
    void eachRobotFindsTheLockAtItsOwnPressure() {
        Random random = new Random(5);
        int checked = 0;
        for (int round = 0; round < 20; round++) {
            Tool tool = RealTools.random(random).withWafers(8);
            for (RunIndex index : RunIndex.of(Planner.plan(tool)).stream().toList()) {
                for (Transfer transfer : index.run().timeline().transfers()) {
                    if (transfer.to() instanceof Station.Buffer module
                            && tool.buffer(module.cluster()).lock().isPresent()) {
                        Span during = LockPressure.of(index, module)
                                .orElseThrow()
                                .at((transfer.loadAt() + transfer.loadedAt()) / 2);
                        assertThat(during.state())
                                .isEqualTo(transfer.robot() == module.cluster() ? State.VENTED : State.UNDER_VACUUM);
                        checked++;
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(50);
    }
}
