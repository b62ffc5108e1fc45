package clustertakt.analysis.internal.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.analysis.Figures;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.drawing.sweep.internal.PlotAxes;
import clustertakt.drawing.sweep.internal.StudyChart;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CleaningStudyTest {
    private static final Tool PVD_LINE = Cases.tool(Cases.json("pvd-line.json"));
    private static final Place.OfStep PVD = new Place.OfStep(2, 1);
    private static final WhatIf.Question ASKED = Questions.about(PVD_LINE, PVD);
    private static final Trials TRIALS = new Trials();

    private static CleaningStudy study(Tool tool, WhatIf.Question question) {
        return CleaningStudy.of(tool, question, TRIALS, stage -> {});
    }

    private static double rate(Tool tool) {
        return Planner.plan(tool).wafersPerHour().orElseThrow();
    }

    @Test
    void theAnswerGivesTheCostNowAndThePeriodFromWhichItIsSmall() {
        CleaningStudy study = study(PVD_LINE, ASKED);
        int cheap = study.cheap().orElseThrow().period();
        assertThat(StudyWords.answer(study))
                .isEqualTo("Cleaning PVD every 25 wafers costs 2.9 wafers/h (5.3 %). From every " + cheap
                        + " on it costs under 2 %.");
        double uncleaned = rate(PVD_LINE.withoutCleaning());
        assertThat(study.curve().uncleaned()).isEqualTo(uncleaned);
        assertThat(rate(study.applied(cheap))).isGreaterThanOrEqualTo(0.98 * uncleaned);
        assertThat(rate(study.applied(cheap - 1))).isLessThan(0.98 * uncleaned);
        assertThat(study.shown()).hasSizeGreaterThan(10).allMatch(it -> it.rate() <= it.limit() + 1e-9);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aPointHasTheRateThatTheToolHasOnceItIsAppliedEvenWithATriggeredCleaning(Method method) {
        Tool tool = PVD_LINE.withMethod(method).withCleanings(List.of(new Cleaning(new Chamber(2, 1, 2), 1, 4, 260)));
        CleaningStudy study = CleaningStudy.begun(tool, ASKED);
        PeriodSearch search = new PeriodSearch(study.tool(), ASKED, TRIALS, 0);
        for (int period : new int[] {10, 25}) {
            assertThat(search.plan(period).orElseThrow().rate()).isEqualTo(rate(study.applied(period)));
        }
    }

    @Test
    void besideAnotherStepsRuleTheCostIsSaidToComeOnTop() {
        Tool tool = PVD_LINE.withStep(
                new Place.OfStep(1, 1),
                it -> it.withCleanEvery(PVD_LINE.step(PVD).cleanEvery()));
        assertThat(StudyWords.answer(study(tool, ASKED))).contains("on top of the other cleanings.");
    }

    @Test
    void aStepWithNoRuleCanBeAskedAbout() {
        CleaningStudy study = study(PVD_LINE.withoutCleaning(), ASKED);
        assertThat(study.isCurrent()).isFalse();
        assertThat(StudyWords.answer(study))
                .startsWith("A cleaning of PVD for 300 s every 25 wafers would cost 2.9 wafers/h (5.3 %).");
    }

    @Test
    void aTargetGetsItsShortestPeriodOrTheReasonWhyThereIsNone() {
        CleaningStudy study = study(PVD_LINE, ASKED.withTarget(OptionalDouble.of(53)));
        int period = study.onTarget().orElseThrow().period();
        assertThat(rate(study.applied(period))).isGreaterThanOrEqualTo(53);
        assertThat(rate(study.applied(period - 1))).isLessThan(53);
        assertThat(StudyWords.target(study))
                .startsWith("The shortest period")
                .endsWith("gives 53 wafers/h is " + period + " wafers.");
        assertThat(StudyWords.target(study(PVD_LINE, ASKED.withTarget(OptionalDouble.of(60)))))
                .isEqualTo("No period gives 60 wafers/h: with no cleaning of PVD the tool makes 54.88.");
    }

    @Test
    void theEstimateForSignalsAgreesWithARunThatHasThem() {
        CleaningStudy study =
                study(PVD_LINE, ASKED.withSignalEvery(OptionalInt.of(30)).withWarning(OptionalInt.of(4)));
        List<Cleaning> signals = IntStream.range(0, 6)
                .mapToObj(index -> new Cleaning(new Chamber(2, 1, 1 + index % 3), 6 + 10 * index, 4, 300))
                .toList();
        Figures run = Figures.of(
                        Planner.plan(PVD_LINE.withoutCleaning().withWafers(220).withCleanings(signals)))
                .orElseThrow();
        assertThat(study.onSignal(study.curve().at(30).orElseThrow()).orElseThrow())
                .isCloseTo(3600 / (run.cycleTime() + run.lostTime() / 180), within(0.05));
        assertThat(StudyWords.onSignal(study))
                .startsWith("On a signal every 30 wafers on average, with 4 wafers of warning, it costs about")
                .contains("at that fixed period");
    }

    @Test
    void theWorthOfWarningStartsFromTheToolsOwnTriggeredCleaning() {
        Tool tool = Tools.example1().withMethod(Method.OPTIMAL);
        WarningCurve curve = WarningCurve.of(tool, Questions.usual(tool), TRIALS);
        assertThat(curve.warning()).isEqualTo(6);
        assertThat(curve.lostTime().orElseThrow()).isCloseTo(66, within(1e-6));
    }

    @Test
    void furtherWarningIsWordedByWhatItSaves() {
        List<WarningCurve.Point> points = List.of(
                new WarningCurve.Point(1, OptionalDouble.empty(), "Too late."),
                new WarningCurve.Point(2, OptionalDouble.of(120), ""),
                new WarningCurve.Point(3, OptionalDouble.of(100), ""),
                new WarningCurve.Point(4, OptionalDouble.of(100), ""),
                new WarningCurve.Point(5, OptionalDouble.of(70), ""));
        assertThat(StudyWords.once(PVD_LINE, PVD, new WarningCurve(300, points, 2), 60))
                .contains(
                        "costs 120 s, or 2.0 wafers, once",
                        "3 wafers of warning would save 20 s a cleaning; 5 would save 50 s.");
        assertThat(StudyWords.once(PVD_LINE, PVD, new WarningCurve(300, points, 1), 60))
                .contains("no plan was found", "With 2 there is one");
    }

    @Test
    void inADipTheShorterPeriodsPlanServes() {
        List<PeriodCurve.Point> points = Map.of(20, 52.0, 25, 51.0, 30, 53.0).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(it ->
                        new PeriodCurve.Point(it.getKey(), new Figures(60, it.getValue(), it.getValue(), 0, 0, 0), 54))
                .toList();
        CleaningStudy study =
                new CleaningStudy(PVD_LINE, ASKED, "", new PeriodCurve(54, points), Optional.empty(), 30, 1);
        assertThat(StudyWords.answer(study))
                .contains("The plan for every 20 wafers serves here too, and gives 52.0 wafers/h.");
        assertThat(Recording.of(new StudyChart(study).picture(Palette.LIGHT, 900, 400))
                        .texts())
                .contains(PlotAxes.DIP, "Limit of any schedule", "No cleaning: 54.0 wafers/h");
    }

    @Test
    void aToolThatCannotRunSaysWhyThereIsNoAnswer() {
        Tool tool = Tools.withoutSteadyState();
        assertThat(StudyWords.answer(study(tool, Questions.usual(tool))))
                .startsWith("There is no answer")
                .contains("No wafer can pass");
    }

    @Test
    void withSeveralRulesTheQuestionIsAboutTheOneThatWeighsMost() {
        Tool tool = PVD_LINE.withStep(
                new Place.OfStep(1, 1), it -> it.withCleanEvery(Optional.of(new CleaningRule(25, 300))));
        assertThat(Questions.reported(new Document(tool))).contains(ASKED);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.01, 1, 1", "1000000, 1, 10000, 10000", "50, 36, 3, 9"})
    void extremeQuestionsAreAnsweredAndDrawn(double duration, double target, int signalEvery, int warning) {
        Tool tool = Tools.line(Tools.cluster(1, 1, Tools.step(1, 93, 50))).withMethod(Method.OPTIMAL);
        CleaningStudy study = study(
                tool,
                new WhatIf.Question(
                        new Place.OfStep(1, 1),
                        duration,
                        OptionalDouble.of(target),
                        OptionalInt.of(signalEvery),
                        OptionalInt.of(warning)));
        List<String> texts = new ArrayList<>(
                List.of(StudyWords.answer(study), StudyWords.target(study), StudyWords.onSignal(study)));
        assertThat(texts).noneMatch(String::isEmpty);
        texts.addAll(Recording.of(new StudyChart(study).titled(Palette.LIGHT)).texts());
        assertThat(texts).noneMatch(text -> text.contains("NaN") || text.contains("Infinity") || text.contains("∞"));
    }
}
