package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    private static final Tool OPTIMAL = Tools.example1().withMethod(Method.OPTIMAL);

    private static Results cleaning(Place.OfStep step, int wafers, double duration) {
        return Results.of(OPTIMAL.withoutCleaning()
                .withStep(step, it -> it.withCleanEvery(Optional.of(new CleaningRule(wafers, duration)))));
    }

    @Test
    void stepsOfOneNameAreToldApart() {
        Tool tool = Tools.line(Tools.cluster(
                1,
                1,
                Tools.step(1, 60, 9).withName("Etch"),
                Tools.step(1, 60, 9).withName("Etch")));
        assertThat(Verdicts.explanation(Results.of(tool))).startsWith("Etch (C1.S1) and Etch (C1.S2) set the pace.");
    }

    @Test
    void aWaferHeldOnAnArmIsToldOf() {
        assertThat(Verdicts.explanation(Results.of(Tools.example2()))).endsWith("on an arm for up to 14 s.");
        assertThat(Verdicts.explanation(Results.of(Tools.example1()))).doesNotContain("arm");
    }

    @Test
    void aPeriodicPlanThatReachesTheLimitIsCalledLeast() {
        Results results = cleaning(new Place.OfStep(1, 3), 5, 10);
        assertThat(results.optimal().wafersPerHour().orElseThrow()).isCloseTo(3600.0 / 66, within(1e-6));
        assertThat(Verdicts.title(results.optimal())).isEqualTo("Fixed order");
        assertThat(Verdicts.explanation(results))
                .contains("periodic cleaning costs no time, and no schedule does better");
    }

    @Test
    void aPeriodicPlanShortOfTheLimitIsNot() {
        Results results = cleaning(new Place.OfStep(2, 2), 5, 120);
        assertThat(Verdicts.title(results.optimal())).isEqualTo("Fixed order, best found");
        assertThat(Verdicts.explanation(results))
                .contains("a faster plan may exist")
                .doesNotContain("no schedule does better");
    }

    @Test
    void severalCleaningsAreNotCalledTheLeastPossible() {
        Cleaning first = OPTIMAL.cleanings().get(0);
        Results results = Results.of(OPTIMAL.withCleanings(List.of(first, first.withSignalWafer(15))));
        assertThat(Verdicts.title(results.optimal())).isEqualTo("Fixed order, best found");
        assertThat(Verdicts.explanation(results)).contains("a better plan may exist");
    }

    @Test
    void aCaseOutsideTheClosedFormIsNotCalledInfeasible() {
        Results results = Results.of(OPTIMAL.withMethod(Method.CLOSED_FORM)
                .withStep(new Place.OfStep(1, 1), step -> step.withCleanEvery(Optional.of(new CleaningRule(5, 100)))));
        assertThat(Verdicts.headline(results.chosen())).isEqualTo("Outside the method");
        assertThat(Verdicts.explanation(results)).endsWith("Fixed order has a plan.");
    }

    @Test
    void aTriggeredCleaningCostsSecondsAndWafersOnce() {
        assertThat(Verdicts.explanation(Results.of(Cases.tool(Cases.json("spare-chamber.json")))))
                .startsWith("The cleaning of Degas 2 takes 12 virtual wafers and costs 1192 s, or 12 wafers, once.")
                .contains("PVD sets the pace. No robot order has a cycle shorter than 99.33 s.");
    }

    @Test
    void underPeriodicRulesTheFiguresAreTheLongRunsHoweverShortThisOne() {
        Tool tool = Cases.tool(Cases.json("pvd-line.json"));
        String none = " None falls due in this run of 20 wafers.";
        String brief = Verdicts.explanation(Results.of(tool.withWafers(20)));
        assertThat(brief).contains("In the long run periodic cleaning costs", "The least residency margin is", none);
        assertThat(Verdicts.explanation(Results.of(tool.withWafers(400))))
                .startsWith(brief.substring(0, brief.indexOf(none)));
    }

    @Test
    void aFreeOrderPlanIsCalledLeastOnlyWhereItMeetsItsBound() {
        assertThat(Verdicts.explanation(bounded(66))).contains("once. No plan loses less.");
        assertThat(Verdicts.title(bounded(66).chosen())).isEqualTo("Free order");
        assertThat(Verdicts.explanation(bounded(20)))
                .contains("once. That is the best found; no plan loses less than 20 s.");
        assertThat(Verdicts.title(bounded(20).chosen())).isEqualTo("Free order, best found");
    }

    /** Example 1's plan in fixed order, which loses 66 s, as if the search had found it and this bound. */
    private static Results bounded(double bound) {
        Results quick = Results.withoutFreeOrder(OPTIMAL.withMethod(Method.FREE_ORDER));
        Run run = quick.optimal().run().orElseThrow();
        Run found = new Run(
                run.timeline(),
                run.lostTime(),
                run.virtualWafers(),
                run.makespan(),
                run.outcomes(),
                run.waits(),
                run.violations(),
                run.longRun(),
                OptionalDouble.of(bound),
                OptionalDouble.empty());
        Plan free = new Plan(
                quick.tool(),
                Method.FREE_ORDER,
                Optional.empty(),
                quick.optimal().rhythm(),
                Optional.of(found),
                Optional.empty());
        return new Results(quick.closedForm(), quick.optimal(), RunIndex.of(free), Optional.of(free));
    }

    private static String inFreeOrder(Tool tool) {
        return Verdicts.explanation(Results.of(tool.withMethod(Method.FREE_ORDER)));
    }

    @Test
    void theGainOfFreeOrderIsReadFromTheTwoTimelines() {
        assertThat(inFreeOrder(Cases.tool(Cases.json("spare-chamber.json"))))
                .contains("less than fixed order: Degas goes on with its other two chambers.");
        assertThat(inFreeOrder(OPTIMAL)).contains("less than fixed order: the wafers close up around the cleaning");
        assertThat(inFreeOrder(OPTIMAL.withoutCleaning().withLot(true)))
                .containsPattern("sooner than fixed order: the tool (fills|empties|fills and empties) faster");
    }
}
