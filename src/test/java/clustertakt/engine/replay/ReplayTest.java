package clustertakt.engine.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ReplayTest {
    private final Tool tool = Tools.example2();
    private final Plan plan = Planner.plan(tool);
    private final Timeline valid = plan.run().orElseThrow().timeline();

    private List<Violation> replay(UnaryOperator<Transfer> change) {
        return Replay.check(
                tool, new Timeline(valid.transfers().stream().map(change).toList(), valid.cleanings(), List.of()));
    }

    /** Moves the transfer that takes wafer 6 from this module. */
    private List<Violation> shift(String from, double unloadBy, double loadBy) {
        return replay(it -> it.wafer() == 6 && it.from().id().equals(from) ? shifted(it, unloadBy, loadBy) : it);
    }

    private static Transfer shifted(Transfer it, double unloadBy, double loadBy) {
        return new Transfer(it.wafer(), it.robot(), it.from(), it.to(), it.unloadAt() + unloadBy, it.loadAt() + loadBy);
    }

    private List<Violation> withCleaningMoved(double startBy, double endBy) {
        Timeline.CleaningSpan span = valid.cleanings().get(0);
        return Replay.check(
                tool,
                new Timeline(
                        valid.transfers(),
                        List.of(new Timeline.CleaningSpan(
                                span.chamber(), span.start() + startBy, span.end() + endBy, span.trigger())),
                        List.of()));
    }

    private static void assertFinds(List<Violation> violations, Violation.Kind kind, double amount) {
        assertThat(violations)
                .filteredOn(it -> it.kind() == kind)
                .map(Violation::amount)
                .anySatisfy(it -> assertThat(it).isCloseTo(amount, within(1e-6)));
    }

    @Test
    void aValidTimelinePasses() {
        assertThat(replay(it -> it)).isEmpty();
    }

    @Test
    void thePapersMisprintedRowLeavesAWaferSevenSecondsPastItsLimit() {
        // Waits (3, 21, 22) for (3, 28, 15) make robot 2 unload step 2 seven seconds later, and nothing else.
        int slot = plan.closedForm().orElseThrow().cleanings().get(0).firstCycle() + 2 - 9;
        List<Violation> violations =
                replay(it -> it.wafer() == slot + 1 && it.from().id().startsWith("C2.S2") ? shifted(it, 7, 7) : it);
        assertFinds(violations, Violation.Kind.RESIDENCY_EXCEEDED, 7);
    }

    @Test
    void aRobotWithoutTimeToMoveIsCaught() {
        assertFinds(shift("LL", 0, -1), Violation.Kind.ROBOT_OVERLAP, 1);
        assertFinds(shift("LL", -2, -2), Violation.Kind.ROBOT_OVERLAP, 2);
    }

    @Test
    void anUnfinishedWaferIsCaughtAndNamed() {
        assertThat(shift("C1.S1.3", -4, -4))
                .filteredOn(it -> it.kind() == Violation.Kind.UNFINISHED)
                .singleElement()
                .satisfies(it -> assertThat(it.sentence())
                        .isEqualTo("Wafer 6 is taken from C1.S1.3 at 442 s, 4 s before its process is finished."));
    }

    @Test
    void twoWafersInOneChamberAreCaught() {
        Chamber first = new Chamber(1, 1, 1);
        UnaryOperator<Station> intoFirst = station -> station.id().equals("C1.S1.2") ? first : station;
        assertThat(replay(it -> new Transfer(
                        it.wafer(),
                        it.robot(),
                        intoFirst.apply(it.from()),
                        intoFirst.apply(it.to()),
                        it.unloadAt(),
                        it.loadAt())))
                .map(Violation::kind)
                .contains(Violation.Kind.MODULE_OCCUPIED);
    }

    @Test
    void aWaferThatSkipsAStepOrNeverReturnsIsCaught() {
        for (int dropped : new int[] {2, valid.transfers().size() - 1}) {
            List<Transfer> transfers = new ArrayList<>(valid.transfers());
            transfers.remove(dropped);
            assertThat(Replay.check(tool, new Timeline(transfers, valid.cleanings(), List.of())))
                    .map(Violation::kind)
                    .contains(Violation.Kind.OFF_ROUTE);
        }
    }

    @Test
    void aShortAnOccupiedAndAMissingCleaningAreCaught() {
        assertFinds(withCleaningMoved(0, -5), Violation.Kind.CLEANING_SHORT, 5);
        assertFinds(withCleaningMoved(3, 3), Violation.Kind.CLEANING_OCCUPIED, 3);
        assertFinds(
                Replay.check(tool, new Timeline(valid.transfers(), List.of(), List.of())),
                Violation.Kind.CLEANING_MISSED,
                141);
    }

    @Test
    void aPeriodicRuleThatIsIgnoredIsCaught() {
        Tool ruled = tool.withStep(
                new Place.OfStep(2, 1), step -> step.withCleanEvery(Optional.of(new CleaningRule(4, 90))));
        assertFinds(Replay.check(ruled, valid), Violation.Kind.CLEANING_MISSED, 90);
    }
}
