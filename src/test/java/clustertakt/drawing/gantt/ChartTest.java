package clustertakt.drawing.gantt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.engine.Planner;
import clustertakt.model.Chamber;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Chamber CLEANED = new Chamber(3, 1, 1);
    private static final Chart EXAMPLE = chart(Tools.example1());

    private static Chart chart(Tool tool) {
        return new Chart(RunIndex.of(Planner.plan(tool)).orElseThrow());
    }

    private static Frame frame(Chart chart, TimeWindow window) {
        return new Frame(chart, Rows.fitted(chart.tool(), Set.of(), 220), window, 0, 970, 257);
    }

    private static Recording painted(Frame frame, Marks marks) {
        Recording recording = new Recording();
        frame.paint(recording, marks, Palette.LIGHT);
        return recording;
    }

    @Test
    void theExampleRunsThroughItsPhasesInOrder() {
        assertThat(EXAMPLE.landmarks().phases.all())
                .extracting(phase -> phase.kind().title)
                .containsExactly(
                        "Start-up", "Cleaning signalled", "Cleaning", "Recovery", "Steady state", "Close-down");
    }

    @Test
    void thePictureOfTheCleaningNamesItAndHasALegend() {
        assertThat(Recording.of(GanttPictures.aroundCleaning(EXAMPLE.index(), Palette.DARK))
                        .texts())
                .contains(
                        "Cleaning 157 s, on signal",
                        "virtual wafer",
                        "Recovery",
                        "Cluster 3",
                        "Buffer B2",
                        "Processing");
    }

    @Test
    void aStayTellsHowMuchOfItsResidencyLimitIsUsed() {
        // In the steady state a wafer stays 2 × 66 − 18 = 114 s in C1.S1, of which 100 s are its process.
        Bar stay = EXAMPLE.barOf(3, new Chamber(1, 1, 1), 0).orElseThrow();
        assertThat(Details.ofBar(EXAMPLE, stay, Optional.empty()).text())
                .contains("Wafer 3 in C1.S1.1", "Processing: 100 s", "Waiting after it: 14 s", "Limit used: 70 %");
    }

    @Test
    void aStayLastsFromTheEndOfItsLoadToTheStartOfItsUnload() {
        // The first wafer leaves the load lock at 0 s, and unload, move and load take 3 + 2 + 3 s.
        Bar stay = EXAMPLE.barOf(1, new Chamber(1, 1, 1), 0).orElseThrow();
        assertThat(Details.ofBar(EXAMPLE, stay, Optional.empty()).text()).contains("Stays from – to: 8 – 122 s");
    }

    @Test
    void inTheSteadyStateUtilisationIsWorkOverCycleTime() {
        TimeWindow sixCycles = new TimeWindow(2000, 2000 + 6 * 66);
        assertThat(EXAMPLE.utilisation(new Place.OfRobot(2), sixCycles)).isCloseTo(50.0 / 66, within(1e-9));
        assertThat(EXAMPLE.utilisation(new Chamber(2, 2, 1), sixCycles)).isCloseTo(180.0 / 198, within(1e-9));
        assertThat(Details.ofRange(EXAMPLE, sixCycles).text()).contains("Cycles: 6", "Wafers finished: 6");
    }

    @Test
    void theOverlayShowsTheLostTimeAfterTheCleaningAndNothingBeforeIt() {
        Overlay overlay = new Overlay("the plain run", chart(Tools.example1().withoutCleaning()));
        assertThat(overlay.shiftOf(EXAMPLE, EXAMPLE.barOf(1, CLEANED, 0).orElseThrow())
                        .isNone())
                .isTrue();
        assertThat(overlay.shiftOf(EXAMPLE, EXAMPLE.barOf(40, CLEANED, 0).orElseThrow())
                        .text())
                .isEqualTo("+78 s");
        assertThat(Details.ofOverlay(EXAMPLE, overlay).text()).contains("End moved by: +78 s");
    }

    @Test
    void aCollapsedClusterStillOffersItsCleaning() {
        Frame frame = new Frame(EXAMPLE, Rows.fitted(EXAMPLE.tool(), Set.of(3), 220), EXAMPLE.opening(), 0, 970, 257);
        Bar cleaning = EXAMPLE.landmarks().firstCleaning().orElseThrow();
        Box box = frame.boxOf(cleaning);
        assertThat(frame.barAt(box.centreX(), box.centreY())).contains(cleaning);
    }

    @Test
    void aLongRunTakesNoMoreDrawingThanAShortOne() {
        Chart small = chart(Tools.example1().withWafers(100));
        Chart large = chart(Tools.example1().withWafers(10_000));
        assertThat(painted(frame(large, large.opening()), Marks.NONE).operations())
                .isEqualTo(painted(frame(small, small.opening()), Marks.NONE).operations());
        assertThat(painted(frame(large, large.bounds()), Marks.NONE).operations())
                .isLessThanOrEqualTo(
                        painted(frame(small, small.bounds()), Marks.NONE).operations());
    }

    @Test
    void everyGeneratedRunCanBePaintedPointedAtAndExplainedAtAnyZoom() {
        Random random = new Random(5);
        int infeasible = 0;
        for (int round = 0; round < 120; round++) {
            Tool tool = Tools.randomWithCleanings(random, random.nextInt(3))
                    .withMethod(round % 2 == 0 ? Method.CLOSED_FORM : Method.OPTIMAL)
                    .withWafers(round % 10 == 0 ? 1 : 40);
            Optional<Chart> chart = RunIndex.of(
                            Planner.plan(round % 6 == 1 ? Tools.withRandomRules(tool, random) : tool))
                    .map(Chart::new);
            if (chart.isPresent()) {
                infeasible += chart.get().index().plan().feasible() ? 0 : 1;
                assertPhasesTile(chart.get());
                explore(chart.get(), random);
            }
        }
        assertThat(infeasible).isGreaterThan(10);
    }

    @Test
    void soCanThatOfARealTool() {
        Random random = new Random(6);
        for (int round = 0; round < 40; round++) {
            Tool tool = round % 2 == 0 ? RealTools.random(random).withWafers(20) : RealTools.wild(random);
            RunIndex.of(
                            round % 4 == 0
                                    ? Planner.plan(tool.withLot(true).withWafers(8), Method.FREE_ORDER)
                                    : Planner.plan(tool.withLot(true), Method.OPTIMAL))
                    .map(Chart::new)
                    .ifPresent(chart -> explore(chart, random));
        }
    }

    private static void assertPhasesTile(Chart chart) {
        double time = 0;
        for (Phase phase : chart.landmarks().phases.all()) {
            assertThat(phase.start()).isCloseTo(time, within(1e-5));
            time = phase.end();
        }
        assertThat(time).isGreaterThan(chart.index().run().makespan() - 1e-5);
    }

    private static void explore(Chart chart, Random random) {
        Optional<Overlay> overlay =
                Optional.of(new Overlay("plain", chart(chart.tool().withoutCleaning())));
        for (double length : new double[] {0.5, 100, 1500, 1e6}) {
            double from = chart.bounds().at(random.nextDouble());
            Frame frame = frame(chart, new TimeWindow(from, from + length).within(chart.bounds()));
            for (int click = 0; click < 3; click++) {
                Optional<Bar> bar = frame.barAt(160 + random.nextInt(800), random.nextInt(257));
                bar.ifPresent(it -> {
                    assertThat(Lane.distance(it, frame.window().middle()))
                            .isLessThan(frame.window().length());
                    assertThat(Details.ofBar(chart, it, overlay).text()).doesNotContain("not a number", "∞");
                });
                OptionalInt wafer = bar.map(Bar::wafer).orElse(OptionalInt.empty());
                Marks marks = new Marks(List.of(), wafer, bar, Optional.of(frame.window()), OptionalInt.of(3), overlay);
                assertThat(painted(frame, marks).operations()).isBetween(30, 12_000);
            }
        }
    }

    @Test
    void theLegendTakesOneLineOnAFullHdScreenAt150Percent() {
        Legend legend = new Legend(EXAMPLE, Optional.empty(), 875);
        assertThat(legend.height()).isEqualTo(legend.leastHeight());
    }

    @Test
    void aRunIsCalledPeriodicCleaningOnlyWhereOneFallsDue() {
        Tool tool = Tools.line(Tools.cluster(
                        3, 2, Tools.step(1, 100, 50).withCleanEvery(Optional.of(new CleaningRule(20, 60)))))
                .withMethod(Method.OPTIMAL);
        assertThat(chart(tool.withWafers(10)).landmarks().phases.all())
                .extracting(Phase::kind)
                .contains(Phase.Kind.STEADY)
                .doesNotContain(Phase.Kind.PERIODIC);
        assertThat(chart(tool.withWafers(30)).landmarks().phases.all())
                .extracting(Phase::kind)
                .contains(Phase.Kind.PERIODIC);
    }

    @Test
    void aCleaningsNoteCallsItsChamberByTheStepsName() {
        Chart chart = chart(Tools.example1().withStep(CLEANED.ofStep(), step -> step.withName("Etch")));
        assertThat(Details.ofBar(chart, chart.landmarks().triggered.all().get(0), Optional.empty())
                        .text())
                .contains("The cleaning of Etch 1 takes");
    }
}
