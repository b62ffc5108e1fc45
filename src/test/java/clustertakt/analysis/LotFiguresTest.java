package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.Trials;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.drawing.sweep.internal.StudyChart;
import clustertakt.engine.Planner;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LotFiguresTest {
    private static final Place.OfStep ETCH = new Place.OfStep(1, 1);
    private static final Tool DAY = Days.twoProducts();
    private static final Results RESULTS = Results.of(DAY);

    private static double end(Tool tool) {
        return Planner.plan(tool).run().orElseThrow().makespan();
    }

    @Test
    void theCardGivesTheRunsRateAndNamesTheChamberThatIsDown() {
        Summary summary = Summary.of(RESULTS);

        assertThat(summary.figures())
                .map(Summary.Figure::value)
                .startsWith(
                        Phrases.rate(3600 * 10 / end(DAY)),
                        Phrases.time(end(DAY) - end(DAY.withoutCleaning())),
                        "Etch");
        assertThat(Verdicts.explanation(RESULTS)).doesNotContain("not a number", "fixed order");
        assertThat(Loads.of(RESULTS.chosen()).at(ETCH).orElseThrow().processing())
                .isCloseTo((6 * 150 + 4 * 120) / 10.0 / 2, within(1e-9));
    }

    @Test
    void eachCostIsTheDifferenceFromTheRunWithoutItAndThePartsAddUp() {
        Figures figures = RESULTS.figures().orElseThrow();
        Costs costs = Costs.of(RESULTS.chosen(), figures);
        Map<String, Double> amounts =
                costs.lines().stream().collect(Collectors.toMap(Costs.Cost::label, Costs.Cost::amount));

        assertThat(amounts)
                .containsEntry(
                        "Seasoning before lots",
                        end(DAY) - end(DAY.withStep(ETCH, it -> it.withLotCleanings(new LotCleanings(0, 0, 200)))))
                .containsEntry(
                        "Cleaning at recipe changes",
                        end(DAY) - end(DAY.withStep(ETCH, it -> it.withLotCleanings(new LotCleanings(120, 0, 0)))))
                .containsEntry("Etch 3 down", end(DAY) - end(DAY.withStep(ETCH, it -> it.withDown(List.of()))));
        assertThat(amounts.get("All cleaning in this run")).isCloseTo(figures.lostTime(), within(1e-6));
    }

    @Test
    void aToolThatWaitsForItsLotsIsLimitedByTheirArrival() {
        Tool late = DAY.withLots(List.of(new Lot(2), new Lot(2).withArrives(5_000)));

        assertThat(Summary.of(Results.of(late)).figures().get(Summary.LIMIT).value())
                .isEqualTo("Lot arrivals");
    }

    @Test
    void aRecipeThatKeepsToOneChamberLoadsThatChamber() {
        Recipe narrow = new Recipe("Narrow", List.of(new Recipe.Stop(ETCH).withChambers(List.of(1))));
        Tool tool = DAY.withWork(List.of(narrow), List.of(new Lot(9).withRecipe(Optional.of("Narrow")), new Lot(1)));

        assertThat(Loads.of(tool).at(ETCH).orElseThrow().processing()).isCloseTo(0.9 * 150, within(1e-9));
    }

    @Test
    void remediesBringTheChamberBackAndEveryPromiseHolds() {
        assertThat(AdviserTest.advice(DAY))
                .map(Advice::subject)
                .contains("Chambers down · Etch", "Clean on recipe change · Etch");
        assertThat(AdviserTest.checkPromises(DAY)).isGreaterThan(2);
    }

    @Test
    void aRecipeThatCannotRunIsMended() {
        Tool broken = DAY.withStep(ETCH, it -> it.withSpread(40));

        assertThat(Planner.plan(broken).feasible()).isFalse();
        assertThat(AdviserTest.advice(broken))
                .map(Advice::kind)
                .contains(Advice.Kind.SMALLER_SPREAD, Advice.Kind.RESIDENCY_LIMIT);
    }

    @Test
    void howOftenToCleanIsAnsweredForTheRunAndHoldsWhenApplied() {
        CleaningStudy study = CleaningStudy.of(DAY, new WhatIf.Question(ETCH, 300), new Trials(), stage -> {});

        assertThat(study.curve().uncleaned())
                .isEqualTo(RESULTS.figures().orElseThrow().rate());
        assertThat(study.curve().points())
                .hasSizeBetween(4, 16)
                .allSatisfy(point -> assertThat(point.rate())
                        .isCloseTo(3600 * 10 / end(study.applied(point.period())), within(1e-9)));
    }

    @Test
    void scenariosAndSweepsGiveTheRunsEnd() {
        Parameter seasoning = Parameter.named("C1.S1.cleanBeforeLot", DAY).orElseThrow();
        Tool none = seasoning.set(DAY, 0);

        assertThat(Comparison.of(List.of(new Scenario("a", DAY), new Scenario("b", none)))
                        .measures())
                .contains(new Comparison.Measure("This run ends at", "s", List.of(end(DAY), end(none))));
        assertThat(new Sweep(DAY, new Axis(seasoning, List.of(0.0, 120.0)), Optional.empty()).points())
                .map(point -> Metric.RUN_END.of(point.best().orElseThrow()))
                .containsExactly(end(none), end(DAY));
    }

    @Test
    void theChartOfHowOftenHasNoLimitForOneRun() {
        CleaningStudy study = CleaningStudy.of(
                DAY.withLots(List.of(new Lot(4))), new WhatIf.Question(ETCH, 300), new Trials(), stage -> {});

        assertThat(Recording.of(new StudyChart(study).titled(Palette.LIGHT)).texts())
                .contains("Fixed period")
                .noneMatch(it -> it.startsWith("Limit"));
    }
}
