package clustertakt.engine.replay;

import static clustertakt.Tools.cluster;
import static clustertakt.Tools.line;
import static clustertakt.Tools.step;
import static clustertakt.model.ProcessStep.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.engine.result.Violation;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Timeline.CleaningSpan;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the replay says of each fault, and the edges of its rules. Every load, unload and move takes 1 s. */
class ViolationsTest {
    private static final Station PORT = Station.LOAD_LOCK;
    private static final Station BUFFER = new Station.Buffer(1);
    private static final Place.OfStep ETCH = new Place.OfStep(1, 1);
    private static final Chamber FIRST = new Chamber(1, 1, 1);
    private static final Chamber SECOND = new Chamber(1, 1, 2);
    private static final Chamber THIRD = new Chamber(1, 1, 3);
    private static final Chamber INNER = new Chamber(2, 1, 1);

    /** Three chambers that take 10 s, and keep a wafer for at most 100 s. */
    private static Tool etcher(int wafers) {
        return line(cluster(1, 1, step(3, 10, 90))).withWafers(wafers);
    }

    private static Tool twoArmed(int wafers) {
        return etcher(wafers).withCluster(1, it -> it.withRobot(RealTools.twoArms(1, 1, 0)));
    }

    private static Tool behind(BufferStep buffer, int wafers) {
        return line(cluster(1, 1, buffer), cluster(1, 1, step(1, 10, NO_LIMIT))).withWafers(wafers);
    }

    private static Transfer carry(int wafer, Station from, Station to, double unload, double load) {
        return new Transfer(wafer, from.equals(INNER) || to.equals(INNER) ? 2 : 1, from, to, unload, load);
    }

    private static List<Transfer> through(int wafer, Chamber chamber, double release, double unload) {
        return List.of(
                carry(wafer, PORT, chamber, release, release + 2), carry(wafer, chamber, PORT, unload, unload + 2));
    }

    /** The starts of the four unloads of a wafer that passes a buffer both ways. */
    private static List<Transfer> across(int wafer, Station buffer, double... unloads) {
        List<Station> way = List.of(PORT, buffer, INNER, buffer, PORT);
        return IntStream.range(0, 4)
                .mapToObj(leg -> carry(wafer, way.get(leg), way.get(leg + 1), unloads[leg], unloads[leg] + 2))
                .toList();
    }

    private static List<Transfer> both(List<Transfer> first, List<Transfer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static CleaningSpan span(double start, double end, Cause cause) {
        return new CleaningSpan(FIRST, start, end, OptionalInt.empty(), List.of(cause));
    }

    private static List<Violation> violations(Tool tool, List<Transfer> transfers, CleaningSpan... spans) {
        return Replay.check(tool, new Timeline(transfers, List.of(spans), List.of()));
    }

    private static List<String> said(Tool tool, List<Transfer> transfers, CleaningSpan... spans) {
        return violations(tool, transfers, spans).stream()
                .map(Violation::sentence)
                .toList();
    }

    @Test
    void faultsOfAStayComeByTimeWithTheirWafers() {
        List<Transfer> run = both(through(1, FIRST, 0, 110), through(2, FIRST, 50, 115));
        assertThat(said(etcher(2), run))
                .containsExactly(
                        "Wafer 2 enters C1.S1.1 at 52 s, 59 s before wafer 1 has left.",
                        "Wafer 1 stays in C1.S1.1 until 110 s, 7 s past its residency limit.");
        assertThat(violations(etcher(2), run))
                .map(Violation::wafer)
                .containsExactly(OptionalInt.of(2), OptionalInt.of(1));
        assertThat(said(etcher(1).withMargin(2), through(1, FIRST, 0, 110)))
                .containsExactly("Wafer 1 stays in C1.S1.1 until 110 s, 9 s past its residency limit less the margin.");
        assertThat(said(behind(new BufferStep(), 1), across(1, BUFFER, 0, 1, 20, 30)))
                .containsExactly("Wafer 1 is taken from Buffer B1 at 1 s, 2 s before it is there.");
    }

    @Test
    void onlyTheFirstThousandOfAKindAreKept() {
        assertThat(violations(etcher(1_200), List.of())).hasSize(1_000);
    }

    @Test
    void aWaferOffItsRouteIsNamedWithWhereItWasLast() {
        List<Transfer> whole = through(1, FIRST, 5, 20);
        assertThat(violations(etcher(2), whole.subList(0, 1)))
                .map(it -> it.time() + " " + it.sentence())
                .containsExactly("0.0 Wafer 2 is never taken from LL.", "7.0 Wafer 1 is never taken from C1.S1.1.");
        assertThat(said(etcher(1), both(whole, List.of(carry(2, PORT, FIRST, 40, 42)))))
                .containsExactly("Wafer 2 is not one of the run's wafers.");
        assertThat(said(etcher(1), both(whole, List.of(carry(1, PORT, FIRST, 40, 42)))))
                .containsExactly("Wafer 1 leaves its route at 40 s, when robot 1 takes it from LL to C1.S1.1.");
        assertThat(said(etcher(1), List.of(carry(1, PORT, PORT, 0, 2))))
                .singleElement()
                .asString()
                .contains("leaves its route");
        assertThat(said(etcher(1), List.of(whole.get(0), new Transfer(1, 1, FIRST, PORT, 20, 22, 21, 23, 1, 0))))
                .containsExactly("Wafer 1 is on leg 1 of its route at 20 s, but leg 0 is stated.");
    }

    @Test
    void aWaferMustTakeAModuleThatItsBufferHas() {
        Tool two = behind(new BufferStep().withModules(2), 1);
        assertThat(said(two, across(1, new Station.Buffer(1, 2), 0, 10, 30, 40)))
                .isEmpty();
        for (Station wrong : List.of(BUFFER, new Station.Buffer(1, 3), new Station.Buffer(2, 1))) {
            assertThat(said(two, across(1, wrong, 0, 10, 30, 40)))
                    .singleElement()
                    .asString()
                    .contains("leaves its route");
        }
    }

    @Test
    void theTwoSlotsOfABufferAreOneForEachWayAndOneSlotServesBoth() {
        List<Transfer> meeting = both(across(1, BUFFER, 0, 10, 30, 50), across(2, BUFFER, 20, 40, 60, 70));
        assertThat(said(behind(new BufferStep().withSlots(2), 2), meeting)).isEmpty();
        assertThat(said(behind(new BufferStep(), 2), meeting))
                .containsExactly("Wafer 1 enters Buffer B1 at 32 s, 9 s before wafer 2 has left.");
    }

    @Test
    void aLocksOpeningsAreTakenInTheOrderOfTimeAndNotOfItsStays() {
        Tool lock = behind(RealTools.locks(1, 2, 5, 8), 2);
        // Wafer 2 is brought in while wafer 1, whose stay comes first, is still waiting to be fetched.
        List<Transfer> first = across(1, BUFFER, 0, 10, 30, 100);
        assertThat(said(lock, both(first, across(2, BUFFER, 50, 110, 130, 150))))
                .isEmpty();
        assertThat(said(lock, both(first, across(2, BUFFER, 36, 110, 130, 150))))
                .containsExactly("Load lock B1 is opened for wafer 2 at 38 s, 3 s before it has vented.");
        assertThat(said(lock, both(first, across(2, BUFFER, 28, 110, 130, 150))))
                .containsExactly("Load lock B1 is opened for wafer 1 at 32 s, 4 s before it has pumped down.");
        assertThat(said(lock, both(first, across(2, BUFFER, 30, 110, 130, 150))))
                .containsExactly("Load lock B1 is opened for wafer 1 at 32 s, 6 s before it has pumped down.");
        List<Transfer> fetchedLate = across(1, BUFFER, 0, 10, 60, 300);
        assertThat(said(lock, both(fetchedLate, across(2, BUFFER, 56, 200, 320, 340))))
                .containsExactly("Load lock B1 is opened for wafer 1 at 62 s, 2 s before it has pumped down.");
        assertThat(said(lock, both(across(1, BUFFER, 0, 10, 30, 300), across(2, BUFFER, 50, 55, 320, 340))))
                .containsExactly("Load lock B1 is opened for wafer 2 at 55 s, 3 s before it has pumped down.");
    }

    @Test
    void aLockMayBeLastOpenedFromInside() {
        assertThat(said(behind(RealTools.locks(1, 1, 5, 8), 1), across(1, BUFFER, 0, 10, 30, 20)))
                .containsExactly("Wafer 1 is taken from Load lock B1 at 20 s, 13 s before it is there.");
    }

    @Test
    void oneArmNeitherSwapsNorCarriesTwoWafers() {
        List<Transfer> swap = List.of(
                carry(1, PORT, FIRST, 0, 2),
                carry(1, FIRST, PORT, 20, 23),
                carry(2, PORT, FIRST, 18, 21),
                carry(2, FIRST, PORT, 50, 52));
        assertThat(said(twoArmed(2), swap)).isEmpty();
        assertThat(said(etcher(2), swap))
                .containsExactly("Robot 1 is to unload wafer 1 at C1.S1.1 at 20 s, 3 s before it can be there.");
        Tool quick = line(cluster(1, 1, step(1, 0.5, NO_LIMIT))).withWafers(1);
        assertThat(said(quick, through(1, FIRST, 0, 3.5)))
                .containsExactly("Robot 1 is to unload wafer 1 at C1.S1.1 at 3.5 s, 0.5 s before it can be there.");
    }

    @Test
    void noRobotLoadsAWaferBeforeItHasUnloadedIt() {
        List<Transfer> reversed = List.of(carry(1, PORT, FIRST, 10, 5), carry(1, FIRST, PORT, 30, 32));
        for (Tool tool : List.of(etcher(1), twoArmed(1))) {
            assertThat(said(tool, reversed))
                    .containsExactly("Robot 1 is to load wafer 1 at C1.S1.1 at 5 s, 7 s before it can be there.");
        }
    }

    @Test
    void armsAreCheckedInTheOrderInWhichWafersAreTaken() {
        List<Transfer> out =
                List.of(carry(1, FIRST, PORT, 60, 62), carry(2, SECOND, PORT, 70, 72), carry(3, THIRD, PORT, 80, 82));
        List<Transfer> nested =
                List.of(carry(1, PORT, FIRST, 0, 40), carry(2, PORT, SECOND, 4, 6), carry(3, PORT, THIRD, 10, 12));
        assertThat(said(twoArmed(3), both(nested, out))).isEmpty();
        List<Transfer> three =
                List.of(carry(1, PORT, FIRST, 0, 40), carry(2, PORT, SECOND, 4, 20), carry(3, PORT, THIRD, 10, 12));
        assertThat(said(twoArmed(3), both(three, out)))
                .containsExactly(
                        "Robot 1 is to take wafer 3 at 10 s as a third wafer on two arms, 11 s before arm 2 is free.");
        List<Transfer> sameArm = List.of(
                new Transfer(1, 1, PORT, FIRST, 0, 40, 1, 41, 2), new Transfer(2, 1, PORT, SECOND, 4, 6, 5, 7, 2));
        assertThat(said(twoArmed(2), both(sameArm, out.subList(0, 2))))
                .containsExactly("Robot 1 is to take wafer 2 at 4 s, 37 s before arm 2 is free.");
    }

    @Test
    void aTransferOfNoLengthComesBeforeALongerOneThatStartsARoundingErrorEarlier() {
        Tool instant = etcher(2).withCluster(1, it -> it.withRobot(RealTools.twoArms(0, 0, 0)));
        List<Transfer> run = List.of(
                new Transfer(1, 1, PORT, FIRST, 5 - 1e-9, 9, 5 - 1e-9, 9, 1),
                new Transfer(2, 1, PORT, SECOND, 5, 5, 5, 5, 1),
                carry(1, FIRST, PORT, 30, 30),
                carry(2, SECOND, PORT, 40, 40));
        assertThat(said(instant, run)).isEmpty();
    }

    @Test
    void aLongHoldAndAnArmThatTheRobotLacksAreWorded() {
        Tool limited = etcher(1).withCluster(1, it -> it.withRobot(it.robot().withHoldLimit(4)));
        assertThat(said(
                        limited,
                        List.of(carry(1, PORT, FIRST, 0, 9), new Transfer(1, 1, FIRST, PORT, 30, 32, 31, 33, 2))))
                .containsExactly(
                        "Robot 1 holds wafer 1 until 9 s, 3 s past its hold limit.",
                        "Robot 1 cannot carry wafer 1 from C1.S1.1 with the arm and the end times that are stated.");
    }

    @Test
    void faultsOfCleaningsAndSeasoningsAreWorded() {
        Tool tool = etcher(1)
                .withLots(List.of(new Lot(1)))
                .withStep(ETCH, it -> it.withLotCleanings(new LotCleanings(20, 30, 0)));
        List<Transfer> run = through(1, FIRST, 50, 70);
        CleaningSpan after = span(71, 101, Cause.AFTER_LOT);
        assertThat(said(tool, run, span(35, 55, Cause.BEFORE_LOT), span(71, 91, Cause.AFTER_LOT)))
                .containsExactly(
                        "Wafer 1 is in C1.S1.1 at 52 s, 3 s before the seasoning there ends.",
                        "The cleaning of C1.S1.1 after wafer 1 has left at 71 s is 10 s too short.");
        assertThat(said(tool, run, span(-5, 10, Cause.BEFORE_LOT), after))
                .containsExactly(
                        "The seasoning of C1.S1.1 begins at -5 s, 5 s before the run does.",
                        "The seasoning of C1.S1.1 before wafer 1 enters at 52 s is 5 s too short.");
        assertThat(violations(tool, run, span(0, 12, Cause.EVERY), span(10, 30, Cause.BEFORE_LOT), after))
                .map(it -> it.wafer() + " " + it.sentence())
                .containsExactly(
                        "OptionalInt.empty The seasoning of C1.S1.1 begins at 10 s, 2 s before the cleaning there ends.");
    }

    @Test
    void aSignalThatNoWaferFollowsNeedsNoCleaning() {
        assertThat(said(etcher(1).withCleanings(List.of(new Cleaning(FIRST, 1, 1, 30))), through(1, FIRST, 0, 20)))
                .isEmpty();
    }

    @Test
    void aCleaningLateInALongRunIsNotShortByRounding() {
        double start = 1e12;
        Tool tool = etcher(2).withCleanings(List.of(new Cleaning(FIRST, 1, 1, 30.00005)));
        List<Transfer> run = both(through(1, FIRST, 0, 20), through(2, FIRST, start + 100, start + 120));
        assertThat(said(tool, run, span(start, start + 30.00005, Cause.TRIGGERED)))
                .isEmpty();
    }

    @Test
    void faultsOfALotsOrderAreWorded() {
        Tool two = etcher(2).withLots(List.of(new Lot(1).withArrives(14), new Lot(1)));
        assertThat(said(two, both(through(1, FIRST, 10, 40), through(2, SECOND, 4, 30))))
                .containsExactly(
                        "Wafer 2 of Lot 2 leaves the port at 4 s, 6 s before the last wafer of the lots ahead of it.",
                        "Wafer 1 of Lot 1 leaves the port at 10 s, 4 s before its lot arrives.");
        List<Transfer> passing = List.of(
                carry(1, PORT, FIRST, 0, 9),
                carry(1, FIRST, PORT, 30, 32),
                carry(2, PORT, SECOND, 3, 5),
                carry(2, SECOND, PORT, 40, 42));
        assertThat(said(twoArmed(2).withLots(List.of(new Lot(2))), passing))
                .containsExactly("Wafer 2 enters C1.S1.2 at 5 s, 4 s ahead of wafer 1 of the same lot.");
        assertThat(violations(etcher(1).withLots(List.of(new Lot(1))), through(1, FIRST, -3, 20)))
                .map(Violation::kind)
                .containsExactly(Violation.Kind.ROBOT_OVERLAP);
    }
}
