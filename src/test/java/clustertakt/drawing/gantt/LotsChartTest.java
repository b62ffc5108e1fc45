package clustertakt.drawing.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LotsChartTest {
    private static final Chart DAY = chart(Days.smallEtcher());

    /** The first wafer of the lot whose route comes back. */
    private static final int RETURNING = 7;

    private static Chart chart(Tool tool) {
        return new Chart(RunIndex.of(Planner.plan(tool)).orElseThrow());
    }

    private static Frame frame(Chart chart, TimeWindow window) {
        Rows rows = new Rows(chart.tool(), Set.of(), 16);
        return new Frame(chart, rows, window, 0, 1280, chart.rulerHeight() + rows.height());
    }

    private static List<String> texts(Chart chart, TimeWindow window, Marks marks) {
        return Recording.of(GanttPictures.of(frame(chart, window), marks, Palette.DARK))
                .texts();
    }

    private static Marks following(int wafer) {
        return new Marks(
                List.of(),
                OptionalInt.of(wafer),
                Optional.empty(),
                Optional.empty(),
                OptionalInt.empty(),
                Optional.empty());
    }

    private static String details(Chart chart, Bar bar) {
        return Details.ofBar(chart, bar, Optional.empty()).text();
    }

    private static Bar.OfCleaning firstFor(Cause cause) {
        return DAY.landmarks().cleanings().stream()
                .filter(bar -> bar.causes().contains(cause))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aDayOpensWholeWithABandOfLotsWhereTheCyclesWouldBe() {
        assertThat(DAY.opening()).isEqualTo(DAY.bounds());
        assertThat(texts(DAY, DAY.opening(), Marks.NONE))
                .contains("Lots", "Down", "Seasoning")
                .anyMatch(text -> text.startsWith("Lot 2 (Two passes), done at "))
                .doesNotContain("Cycle", "Virtual wafer");
        assertThatIllegalStateException().isThrownBy(DAY::cycleTime);
    }

    @Test
    void eachLotAtOnceHasALineOfItsOwnInWhichItIsFound() {
        Chart chart = chart(Days.smallEtcher().withLots(List.of(new Lot(4), new Lot(4).withArrives(9_000))));
        assertThat(chart.landmarks().lots.lines()).isEqualTo(1);
        assertThat(chart.index().pace())
                .as("the wait for a lot is no part of the pace")
                .isLessThan(200);

        Frame frame = frame(DAY, DAY.bounds());
        Plan.LotTimes second = DAY.index().plan().lots().get(1);
        assertThat(frame.lotAt(frame.x(second.end() - 1), 18)).hasValue(1);
        assertThat(frame.lotAt(frame.x(second.end() - 1), 6)).isEmpty();
        assertThat(Details.ofLot(DAY, 1).text()).contains("Lot 2", "Recipe: Two passes", "Wafers: 7 to 10");
    }

    @Test
    void eachVisitOfAWaferThatComesBackHasItsOwnTimes() {
        List<Bar> etches = DAY.route(RETURNING).stream()
                .filter(bar -> bar.place() instanceof Chamber chamber
                        && chamber.ofStep().equals(Days.ETCH))
                .toList();
        assertThat(etches).hasSize(2);
        assertThat(details(DAY, etches.get(0))).contains("Lot: Lot 2 (Two passes)", "Pass: 1 of 2", "Processing: 80 s");
        assertThat(details(DAY, etches.get(1))).contains("Pass: 2 of 2", "Processing: 60 s");
        assertThat(DAY.successorOf(etches.get(1))).contains(etches.get(1));
        assertThat(texts(DAY, DAY.journey(RETURNING), following(RETURNING))).contains("7, pass 1", "7, pass 2");
    }

    @Test
    void eachCleaningSaysWhyItIsThere() {
        Bar.OfCleaning change = firstFor(Cause.CHANGE);
        assertThat(details(DAY, firstFor(Cause.BEFORE_LOT))).contains("Seasoning of Etch", "Why: before Lot 1");
        assertThat(details(DAY, change)).contains("recipe change, Tool's own → Two passes");
        assertThat(texts(DAY, DAY.around(change), Marks.NONE)).contains("Cleaning 200 s, recipe change");
    }

    @Test
    void aTriggeredCleaningThatAlsoServesALongerRuleSaysWhyItTakesLonger() {
        ProcessStep step =
                Tools.step(1, 100, ProcessStep.NO_LIMIT).withCleanEvery(Optional.of(new CleaningRule(2, 240)));
        Chart chart = chart(Tools.line(Tools.cluster(1, 1, step))
                .withMethod(Method.FREE_ORDER)
                .withLots(List.of(new Lot(4)))
                .withCleanings(List.of(new Cleaning(new Chamber(1, 1, 1), 2, 1, 230))));
        assertThat(chart.landmarks().cleanings().stream().map(bar -> details(chart, bar)))
                .singleElement()
                .asString()
                .contains("240 s, not 230 s, so that it serves a longer cleaning too");
    }

    @Test
    void anyDayIsDrawnAndDescribedAtAnyZoom() {
        Random random = new Random(4);
        int drawn = 0;
        for (int round = 0; round < 12; round++) {
            Plan plan = Planner.plan(Days.smallWithSignal(random));
            if (plan.feasible()) {
                drawn++;
                Chart chart = new Chart(RunIndex.of(plan).orElseThrow());
                int wafer = 1 + random.nextInt(plan.tool().wafers());
                for (TimeWindow window : List.of(chart.opening(), chart.bounds(), chart.journey(wafer))) {
                    assertThat(texts(chart, window, following(wafer))).contains("Lots");
                }
                chart.landmarks()
                        .cleanings()
                        .forEach(bar -> assertThat(details(chart, bar)).contains("Why: "));
                assertThat(chart.route(wafer))
                        .hasSize(2 * chart.index().transfersOfWafer(wafer).size() - 1);
                for (Bar bar : chart.route(wafer)) {
                    assertThat(details(chart, bar)).contains("Lot: ");
                    if (bar instanceof Bar.OfStay it) {
                        Stay stay = it.stay();
                        assertThat(Collections.min(
                                        List.of(0.0, stay.unloadAt() - stay.doneAt(), stay.residencyMargin())))
                                .isCloseTo(0, within(1e-5));
                    }
                }
                assertThat(Details.ofRange(chart, chart.bounds()).text())
                        .contains("Wafers finished: " + plan.tool().wafers());
            }
        }
        assertThat(drawn).isGreaterThan(3);
    }

    @Test
    void manyLotsAtOnceAreAllNamed() {
        List<Lot> lots = new ArrayList<>(Collections.nCopies(8, new Lot(1).withAlongside(true)));
        lots.set(0, new Lot(1));
        Chart chart = chart(Tools.line(Tools.cluster(1, 1, Tools.step(8, 500, 100)))
                .withLots(lots)
                .withMethod(Method.FREE_ORDER));

        assertThat(chart.landmarks().lots.lines()).isGreaterThan(RulerPainter.MOST_LOT_LINES);
        assertThat(texts(chart, chart.bounds(), Marks.NONE))
                .filteredOn(text -> text.matches("Lot \\d, done at .*"))
                .hasSize(8);
    }
}
