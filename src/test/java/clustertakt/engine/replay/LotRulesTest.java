package clustertakt.engine.replay;

import static clustertakt.Tools.cluster;
import static clustertakt.Tools.line;
import static clustertakt.Tools.step;
import static clustertakt.model.ProcessStep.NO_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.result.Violation;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Timeline.CleaningSpan;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of lots, on timelines written out by hand. Every load, unload and move takes 1 s. */
class LotRulesTest {
    private static final Station PORT = Station.LOAD_LOCK;
    private static final Place.OfStep ETCH = new Place.OfStep(1, 1);
    private static final Chamber FIRST = new Chamber(1, 1, 1);
    private static final Chamber SECOND = new Chamber(1, 1, 2);
    private static final Recipe OTHER = new Recipe("Other", List.of(new Recipe.Stop(ETCH)));
    private static final Lot OF_OTHER = new Lot(1).withRecipe(Optional.of("Other"));

    /** Two chambers that take 10 s. */
    private static Tool day(Lot... lots) {
        return line(cluster(1, 1, step(2, 10, NO_LIMIT))).withWork(List.of(OTHER), List.of(lots));
    }

    private static Tool with(Tool tool, double beforeLot, double afterLot, double onChange) {
        return tool.withStep(ETCH, it -> it.withLotCleanings(new LotCleanings(beforeLot, afterLot, onChange)));
    }

    private static List<Transfer> through(int wafer, Chamber chamber, double release, double unload) {
        return List.of(
                new Transfer(wafer, 1, PORT, chamber, release, release + 2),
                new Transfer(wafer, 1, chamber, PORT, unload, unload + 2));
    }

    /** Wafer w is in the first chamber from 100 w + 2 to 100 w + 21. */
    private static List<Transfer> oneByOne(int wafers) {
        List<Transfer> transfers = new ArrayList<>();
        for (int wafer = 1; wafer <= wafers; wafer++) {
            transfers.addAll(through(wafer, FIRST, 100 * wafer, 100 * wafer + 20));
        }
        return transfers;
    }

    private static List<Transfer> both(List<Transfer> first, List<Transfer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static CleaningSpan cleaning(double start, double end) {
        return new CleaningSpan(FIRST, start, end, OptionalInt.empty());
    }

    private static CleaningSpan seasoning(double start, double end) {
        return new CleaningSpan(FIRST, start, end, OptionalInt.empty(), List.of(Cause.BEFORE_LOT));
    }

    private static List<Violation> violations(Tool tool, List<Transfer> transfers, CleaningSpan... spans) {
        return Replay.check(tool, new Timeline(transfers, List.of(spans), List.of()));
    }

    private static List<String> faults(Tool tool, List<Transfer> transfers, CleaningSpan... spans) {
        return violations(tool, transfers, spans).stream()
                .map(it -> it.kind() + " " + Seconds.text(it.amount()))
                .toList();
    }

    @Test
    void aRouteThatComesBackCrossesTheBufferEachTimeAndHasEachVisitsTimes() {
        Place.OfStep inner = new Place.OfStep(2, 1);
        BufferStep buffer = new BufferStep().withBack(BufferStep.Passage.FREE.withProcess(7));
        Tool plain = line(cluster(1, 1, step(1, 10, NO_LIMIT), buffer), cluster(1, 1, step(1, 10, 5)));
        Recipe.Stop again = new Recipe.Stop(inner).withProcess(OptionalDouble.of(4));
        Recipe loop = new Recipe("Other", List.of(new Recipe.Stop(inner), new Recipe.Stop(ETCH), again));
        Tool tool = plain.withWork(List.of(loop), List.of(OF_OTHER));
        Station crossed = new Station.Buffer(1);
        Chamber deep = new Chamber(2, 1, 1);
        List<Station> way = List.of(PORT, crossed, deep, crossed, FIRST, crossed, deep, crossed, PORT);

        assertThat(faults(tool, along(way, 0, 10, 7, 10, 0, 4, 7))).isEmpty();
        assertThat(faults(tool, along(way, 0, 10, 6, 10, 0, 4, 7))).containsExactly("UNFINISHED 1 s");
        assertThat(faults(tool, along(way, 0, 4, 7, 10, 0, 4, 7))).containsExactly("UNFINISHED 6 s");
        assertThat(faults(tool, along(way, 0, 10, 7, 10, 0, 10, 7))).containsExactly("RESIDENCY_EXCEEDED 1 s");
        assertThat(faults(tool, along(List.of(PORT, FIRST, crossed, deep, crossed, PORT), 10, 0, 10, 7)))
                .containsExactly("OFF_ROUTE 0 s");

        Recipe lifted = loop.withRoute(List.of(
                new Recipe.Stop(inner), new Recipe.Stop(ETCH), again.withResidencyLimit(OptionalDouble.of(NO_LIMIT))));
        assertThat(faults(tool.withWork(List.of(lifted), tool.lots()), along(way, 0, 10, 7, 10, 0, 99, 7)))
                .isEmpty();
    }

    private static List<Transfer> along(List<Station> way, double... stays) {
        List<Transfer> transfers = new ArrayList<>();
        double time = 0;
        for (int leg = 0; leg + 1 < way.size(); leg++) {
            boolean deep =
                    way.get(leg).id().startsWith("C2") || way.get(leg + 1).id().startsWith("C2");
            transfers.add(new Transfer(1, deep ? 2 : 1, way.get(leg), way.get(leg + 1), time, time + 2));
            time += 3 + (leg < stays.length ? stays[leg] : 0);
        }
        return transfers;
    }

    @Test
    void aChamberThatIsDownOrNotTheStopsTakesNoWafer() {
        Tool down = day().withWafers(1).withStep(ETCH, it -> it.withDown(List.of(1)));
        assertThat(faults(down, through(1, SECOND, 0, 20))).isEmpty();
        assertThat(violations(down, through(1, FIRST, 0, 20)))
                .extracting(Violation::sentence)
                .containsExactly(
                        "Wafer 1 leaves its route at 0 s, when robot 1 takes it from LL to C1.S1.1, which is down.");

        Recipe second = OTHER.withRoute(List.of(new Recipe.Stop(ETCH).withChambers(List.of(2))));
        Tool bound = day().withWork(List.of(second), List.of(OF_OTHER));
        assertThat(faults(bound, through(1, SECOND, 0, 20))).isEmpty();
        assertThat(faults(bound, through(1, FIRST, 0, 20))).containsExactly("OFF_ROUTE 0 s");
    }

    @Test
    void aStatedLegMustBeTheTransfersPlaceInItsRoute() {
        Transfer in = new Transfer(1, 1, PORT, FIRST, 0, 2, 1, 3, 1, 0);
        assertThat(faults(day(new Lot(1)), List.of(in, new Transfer(1, 1, FIRST, PORT, 20, 22, 21, 23, 1, 1))))
                .isEmpty();
        assertThat(faults(day(new Lot(1)), List.of(in, new Transfer(1, 1, FIRST, PORT, 20, 22, 21, 23, 1, 2))))
                .containsExactly("MISSTATED 0 s");
    }

    @Test
    void onlyWafersOfDifferentLotsMayPassEachOther() {
        List<Transfer> passing = both(through(1, FIRST, 0, 40), through(2, SECOND, 10, 30));
        assertThat(faults(day(new Lot(2)), passing)).containsExactly("OVERTAKING 10 s");
        assertThat(faults(day(new Lot(1), new Lot(1)), passing)).isEmpty();
        assertThat(faults(day().withWafers(2), passing)).isEmpty();
    }

    @Test
    void aLotWaitsForItsArrivalAndForEveryLotOfTheGroupsBeforeIt() {
        Lot alongside = new Lot(1).withAlongside(true);
        List<Transfer> reversed = both(through(1, FIRST, 10, 40), through(2, SECOND, 0, 30));
        assertThat(faults(day(new Lot(1), alongside), reversed)).isEmpty();
        assertThat(faults(day(new Lot(1), new Lot(1)), reversed)).containsExactly("RELEASED_EARLY 10 s");
        assertThat(faults(day(new Lot(1).withArrives(13), alongside), reversed)).containsExactly("RELEASED_EARLY 3 s");

        List<Transfer> late =
                both(both(through(1, FIRST, 100, 120), through(2, FIRST, 0, 20)), through(3, FIRST, 50, 70));
        assertThat(faults(day(new Lot(1), alongside, alongside), late)).isEmpty();
        assertThat(faults(day(new Lot(1), alongside, new Lot(1)), late)).containsExactly("RELEASED_EARLY 50 s");
    }

    @Test
    void aChangeOfRecipeNeedsItsCleaningAndAChangeOfLotAloneDoesNot() {
        Tool changing = with(day(new Lot(1), OF_OTHER), 0, 0, 30);
        assertThat(faults(changing, oneByOne(2), cleaning(121, 151))).isEmpty();
        assertThat(faults(changing, oneByOne(2))).containsExactly("CLEANING_MISSED 30 s");
        assertThat(faults(changing, oneByOne(2), cleaning(121, 141), cleaning(141, 161)))
                .containsExactly("CLEANING_SHORT 10 s");
        assertThat(faults(with(day(OF_OTHER, OF_OTHER), 0, 0, 30), oneByOne(2))).isEmpty();
    }

    @Test
    void aChamberIsCleanedAfterEachLotTheLastIncluded() {
        Tool tool = with(day(new Lot(2), OF_OTHER), 0, 20, 30);
        assertThat(faults(tool, oneByOne(3), cleaning(221, 251), cleaning(321, 341)))
                .isEmpty();
        assertThat(faults(tool, oneByOne(3), cleaning(221, 241), cleaning(321, 341)))
                .containsExactly("CLEANING_SHORT 10 s");
        assertThat(violations(tool, oneByOne(3), cleaning(221, 251)))
                .extracting(Violation::sentence)
                .containsExactly("Wafer 3 has left C1.S1.1 at 321 s, when a cleaning of 20 s is due there.");
    }

    @Test
    void anyCleaningThatIsLongEnoughRestartsThePeriodicCountButNoSeasoningDoes() {
        Tool tool = day(new Lot(1), new Lot(2))
                .withStep(ETCH, it -> it.withCleanEvery(Optional.of(new CleaningRule(2, 25))));
        assertThat(faults(tool, oneByOne(3), cleaning(121, 146))).isEmpty();
        assertThat(faults(tool, oneByOne(3), cleaning(121, 145))).containsExactly("CLEANING_MISSED 25 s");
        assertThat(faults(tool, oneByOne(3), seasoning(121, 146))).containsExactly("CLEANING_MISSED 25 s");
    }

    @Test
    void aSeasoningComesBeforeEachLotAndAfterAnyCleaning() {
        Tool tool = with(day(new Lot(1), OF_OTHER), 40, 0, 30);
        CleaningSpan first = seasoning(62, 102);
        CleaningSpan change = cleaning(121, 151);
        CleaningSpan second = seasoning(162, 202);
        assertThat(faults(tool, oneByOne(2), first, change, second)).isEmpty();
        assertThat(faults(tool, oneByOne(2), change, second)).containsExactly("CLEANING_MISSED 40 s");
        assertThat(faults(tool, oneByOne(2), first, change, cleaning(162, 202)))
                .containsExactly("CLEANING_MISSED 40 s");
        assertThat(faults(tool, oneByOne(2), first, second)).containsExactly("CLEANING_MISSED 30 s");
        assertThat(faults(tool, oneByOne(2), first, change, seasoning(165, 202)))
                .containsExactly("CLEANING_SHORT 3 s");
        assertThat(faults(tool, oneByOne(2), first, change, seasoning(165, 205)))
                .containsExactly("CLEANING_OCCUPIED 3 s");
        assertThat(faults(tool, oneByOne(2), first, seasoning(121, 161), cleaning(161, 191)))
                .containsExactly("SEASONED_EARLY 70 s");
        assertThat(faults(tool, oneByOne(2), seasoning(-5, 35), change, second)).containsExactly("SEASONED_EARLY 5 s");
    }

    @Test
    void cleaningsBetweenLotsBindNoRunWithoutLots() {
        assertThat(faults(with(day().withWafers(2), 40, 20, 30), oneByOne(2))).isEmpty();
    }

    @Test
    void aTriggeredCleaningMayFollowAnyStayFromItsSignalToItsLast() {
        Tool tool = day(new Lot(6)).withCleanings(List.of(new Cleaning(FIRST, 2, 3, 30)));
        for (int after = 1; after <= 5; after++) {
            assertThat(faults(tool, oneByOne(6), cleaning(100 * after + 21, 100 * after + 51)))
                    .isEqualTo(after >= 2 && after <= 4 ? List.of() : List.of("CLEANING_MISSED 30 s"));
        }
    }

    @Test
    void aSignalOnAChamberThatIsDownIsNotDue() {
        Tool tool = day(new Lot(3))
                .withStep(ETCH, it -> it.withDown(List.of(2)))
                .withCleanings(List.of(new Cleaning(SECOND, 1, 1, 30)));
        assertThat(faults(tool, oneByOne(3))).isEmpty();
    }

    @Test
    void aWaferThatComesBackCountsAgain() {
        Place.OfStep strip = new Place.OfStep(1, 2);
        Recipe twice = OTHER.withRoute(List.of(new Recipe.Stop(ETCH), new Recipe.Stop(strip), new Recipe.Stop(ETCH)));
        Tool tool = line(cluster(1, 1, step(1, 10, NO_LIMIT), step(1, 10, NO_LIMIT)))
                .withWork(List.of(twice), List.of(OF_OTHER))
                .withStep(ETCH, it -> it.withCleanEvery(Optional.of(new CleaningRule(1, 8))));
        List<Transfer> run = along(List.of(PORT, FIRST, new Chamber(1, 2, 1), FIRST, PORT), 10, 10, 10);
        assertThat(faults(tool, run, cleaning(14, 22))).isEmpty();
        assertThat(faults(tool, run)).containsExactly("CLEANING_MISSED 8 s");
    }
}
