package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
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
    void aPeriodicPlanThatReachesTheLimitIsCalledOptimal() {
        Results results = cleaning(new Place.OfStep(1, 3), 5, 10);
        assertThat(results.optimal().wafersPerHour().orElseThrow()).isCloseTo(3600.0 / 66, within(1e-6));
        assertThat(Verdicts.title(results.optimal())).isEqualTo("Fixed order");
        assertThat(Verdicts.explanation(results)).contains("so it is optimal");
    }

    @Test
    void aPeriodicPlanShortOfTheLimitIsNot() {
        Results results = cleaning(new Place.OfStep(2, 2), 5, 120);
        assertThat(Verdicts.title(results.optimal())).isEqualTo("Best plan found");
        assertThat(Verdicts.explanation(results)).contains("against a limit of").doesNotContain("optimal");
    }

    @Test
    void severalCleaningsAreNotCalledTheLeastPossible() {
        Cleaning first = OPTIMAL.cleanings().get(0);
        Results results = Results.of(OPTIMAL.withCleanings(List.of(first, first.withSignalWafer(15))));
        assertThat(Verdicts.title(results.optimal())).isEqualTo("Best plan found");
        assertThat(Verdicts.explanation(results)).contains("a better plan may exist");
    }

    @Test
    void aCaseOutsideTheClosedFormIsNotCalledInfeasible() {
        Results results = Results.of(OPTIMAL.withMethod(Method.CLOSED_FORM)
                .withStep(new Place.OfStep(1, 1), step -> step.withCleanEvery(Optional.of(new CleaningRule(5, 100)))));
        assertThat(Verdicts.headline(results.chosen())).isEqualTo("Outside the method");
        assertThat(Verdicts.explanation(results)).endsWith("The optimal planner has a plan.");
    }
}
