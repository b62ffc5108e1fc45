package clustertakt.engine.replay;

import static clustertakt.Tools.cluster;
import static clustertakt.Tools.line;
import static clustertakt.Tools.step;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Handling;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Timelines written out by hand, each of which is valid until one thing is changed. */
class RealEquipmentTest {
    private static final Station PORT = Station.LOAD_LOCK;
    private static final Station LOCK = new Station.Buffer(1);

    /** Loads and unloads take 2 s, a move 3 s and a swap 1 s. */
    private static Tool twoArmed(ProcessStep step, int wafers) {
        return line(new Cluster("", RealTools.twoArms(2, 3, 1), List.of(step))).withWafers(wafers);
    }

    private static List<Transfer> through(int wafer, int chamber, double... starts) {
        Chamber station = new Chamber(1, 1, chamber);
        return List.of(
                new Transfer(wafer, 1, PORT, station, starts[0], starts[1]),
                new Transfer(wafer, 1, station, PORT, starts[2], starts[3]));
    }

    /** Loads and unloads take 2 s, a move 1 s, the pump 20 s and the vent 30 s. */
    private static Tool locked(int slots, int wafers) {
        return line(cluster(2, 1, RealTools.locks(1, slots, 20, 30)), cluster(2, 1, step(1, 10, ProcessStep.NO_LIMIT)))
                .withWafers(wafers);
    }

    private static List<Transfer> throughLock(
            int wafer, double release, double fetched, double returned, double taken) {
        Chamber chamber = new Chamber(2, 1, 1);
        return List.of(
                new Transfer(wafer, 1, PORT, LOCK, release, release + 3),
                new Transfer(wafer, 2, LOCK, chamber, fetched, fetched + 3),
                new Transfer(wafer, 2, chamber, LOCK, returned - 3, returned),
                new Transfer(wafer, 1, LOCK, PORT, taken, taken + 3));
    }

    @SafeVarargs
    private static List<String> faults(Tool tool, List<Transfer>... wafers) {
        List<Transfer> transfers = new ArrayList<>();
        for (List<Transfer> wafer : wafers) {
            transfers.addAll(wafer);
        }
        return Replay.check(tool, new Timeline(transfers, List.of(), List.of())).stream()
                .map(it -> it.kind() + " " + Seconds.text(it.amount()))
                .toList();
    }

    @Test
    void aThirdWaferOnTwoArmsIsCaught() {
        Tool tool = twoArmed(step(3, 50, ProcessStep.NO_LIMIT), 3);
        assertThat(faults(
                        tool,
                        through(1, 1, 0, 10, 100, 105),
                        through(2, 2, 5, 20, 110, 115),
                        through(3, 3, 15, 25, 120, 125)))
                .isEmpty();
        assertThat(faults(
                        tool,
                        through(1, 1, 0, 15, 100, 105),
                        through(2, 2, 5, 20, 110, 115),
                        through(3, 3, 10, 25, 120, 125)))
                .containsExactly("ARMS_EXCEEDED 7 s");
    }

    @Test
    void aSwapTooQuickIsCaughtAndNoneAppliesBetweenModulesOrAtThePort() {
        Tool tool = twoArmed(step(2, 50, ProcessStep.NO_LIMIT), 2);
        List<Transfer> first = through(1, 1, 0, 5, 60, 70);
        assertThat(faults(tool, first, through(2, 1, 50, 63, 120, 125))).isEmpty();
        assertThat(faults(tool, first, through(2, 1, 50, 62.5, 120, 125))).containsExactly("ROBOT_OVERLAP 0.5 s");
        assertThat(faults(tool, first, through(2, 2, 50, 63, 120, 125))).containsExactly("ROBOT_OVERLAP 2 s");
        assertThat(faults(tool, first, through(2, 1, 73, 80, 140, 145))).containsExactly("ROBOT_OVERLAP 2 s");
    }

    @Test
    void aLockOpenedTooEarlyFromEitherSideIsCaught() {
        assertThat(faults(locked(1, 1), throughLock(1, 0, 25, 50, 82))).isEmpty();
        assertThat(faults(locked(1, 1), throughLock(1, 0, 21, 50, 82))).containsExactly("LOCK_NOT_READY 4 s");
        assertThat(faults(locked(1, 1), throughLock(1, 0, 25, 50, 77))).containsExactly("LOCK_NOT_READY 5 s");
    }

    @Test
    void anEmptyLockMustVentToo() {
        List<Transfer> first = throughLock(1, 0, 25, 103, 135);
        assertThat(faults(locked(2, 2), first, throughLock(2, 54, 170, 200, 232)))
                .isEmpty();
        assertThat(faults(locked(2, 2), first, throughLock(2, 48, 170, 200, 232)))
                .containsExactly("LOCK_NOT_READY 6 s");
    }

    @Test
    void aSlotUsedTwiceIsCaught() {
        assertThat(faults(locked(1, 2), throughLock(1, 0, 25, 103, 135), throughLock(2, 54, 170, 200, 232)))
                .containsExactly("MODULE_OCCUPIED 69 s");
        assertThat(faults(locked(2, 2), throughLock(1, 0, 40, 60, 92), throughLock(2, 10, 120, 150, 182)))
                .containsExactly("MODULE_OCCUPIED 29 s");
    }

    @Test
    void aHoldTooLongIsCaught() {
        Tool tool = twoArmed(step(1, 50, ProcessStep.NO_LIMIT), 1)
                .withCluster(1, it -> it.withRobot(it.robot().withHoldLimit(10)));
        assertThat(faults(tool, through(1, 1, 0, 15, 70, 75))).isEmpty();
        assertThat(faults(tool, through(1, 1, 0, 18, 70, 75))).containsExactly("HOLD_EXCEEDED 3 s");
    }

    @Test
    void aSpreadOrAMarginNotKeptIsCaught() {
        Tool tool = twoArmed(step(1, 50, 20).withSpread(4), 1);
        assertThat(faults(tool, through(1, 1, 0, 5, 61, 66))).isEmpty();
        assertThat(faults(tool, through(1, 1, 0, 5, 73, 78))).isEmpty();
        assertThat(faults(tool, through(1, 1, 0, 5, 57, 66))).containsExactly("UNFINISHED 4 s");
        assertThat(faults(tool, through(1, 1, 0, 5, 77, 82))).containsExactly("RESIDENCY_EXCEEDED 4 s");
        assertThat(faults(tool.withMargin(3), through(1, 1, 0, 5, 73, 78))).containsExactly("RESIDENCY_EXCEEDED 3 s");
    }

    @Test
    void aStepsOwnHandlingTimeCountsAndAWrongEndTimeIsCaught() {
        Tool tool = twoArmed(step(1, 50, 20).withHandling(Handling.ROBOTS_OWN.withLoad(OptionalDouble.of(9))), 1);
        Transfer back = through(1, 1, 0, 5, 64, 69).get(1);
        assertThat(faults(tool, through(1, 1, 0, 5, 57, 62))).containsExactly("UNFINISHED 7 s");
        assertThat(faults(tool, List.of(new Transfer(1, 1, PORT, back.from(), 0, 5, 2, 14, 2), back)))
                .isEmpty();
        assertThat(faults(tool, List.of(new Transfer(1, 1, PORT, back.from(), 0, 5, 2, 7, 2), back)))
                .containsExactly("MISSTATED 0 s");
    }
}
