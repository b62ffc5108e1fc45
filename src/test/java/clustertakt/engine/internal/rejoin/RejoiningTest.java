package clustertakt.engine.internal.rejoin;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.replay.Replay;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RejoiningTest {
    private static AtSignal atSignal(Tool tool) {
        Timetable steady = Timetable.of(new Schedule(((SteadySolver.Found) SteadySolver.solve(tool)).clock()));
        Cleaning cleaning = tool.cleanings().get(0);
        return new AtSignal(
                steady,
                TimetableRuns.signalTime(steady, cleaning).orElseThrow(),
                List.of(new AtSignal.Signalled(cleaning, false)));
    }

    private static Timetable rejoined(Tool tool) {
        Timetable found = Rejoining.search(atSignal(tool), 0, Double.POSITIVE_INFINITY, 1_000_000)
                .orElseThrow();
        AtSignal.Signalled signalled = new AtSignal.Signalled(tool.cleanings().get(0), false);
        assertThat(Replay.check(tool, TimetableRuns.timeline(found, Map.of(0, signalled))))
                .isEmpty();
        return found;
    }

    @Test
    void theOnlyChamberOfTheBottleneckLosesItsCleaningLessTheExchangeAndTheBoundProvesIt() {
        Tool tool = Tools.line(Tools.cluster(1, 1, Tools.step(1, 100, 5)))
                .withCleanings(List.of(new Cleaning(new Chamber(1, 1, 1), 5, 2, 300)));
        assertThat(rejoined(tool).lateness()).isEqualTo(300 - 5);
        assertThat(LostTimeBound.of(atSignal(tool), tool.cleanings().get(0))).isEqualTo(300 - 5);
    }

    @Test
    void aRobotThatSetsThePaceLosesMostOfALongCleaningOfAStepsOnlyChamber() {
        Tool tool = Tools.line(Tools.cluster(
                        10, 5, Tools.step(1, 8, ProcessStep.NO_LIMIT), Tools.step(1, 9, ProcessStep.NO_LIMIT)))
                .withCleanings(List.of(new Cleaning(new Chamber(1, 2, 1), 5, 2, 900)));
        assertThat(LostTimeBound.of(atSignal(tool), tool.cleanings().get(0)))
                .isBetween(700.0, rejoined(tool).lateness());
    }

    @Test
    void undoingTakesBackEveryTableToTheMark() {
        UndoLog log = new UndoLog();
        UndoLog.Table first = log.newTable();
        UndoLog.Table second = log.newTable();
        first.set(3, 7);
        int mark = log.mark();
        for (int index = 0; index < 2_000; index++) {
            first.set(3, index);
            second.set(index, 1);
        }
        log.undoTo(mark);
        assertThat(first.get(3)).isEqualTo(7);
        assertThat(second.get(1_999)).isZero();
    }
}
