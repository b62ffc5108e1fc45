package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VerdictsTest {
    private static final Tool OPTIMAL = Tools.example1().withMethod(Method.OPTIMAL);

    @Test
    void aPeriodicPlanIsCalledOptimalExactlyWhereItReachesTheLimit() {
        Random random = new Random(6);
        Set<Boolean> seen = new HashSet<>();
        for (int tried = 0; tried < 30; tried++) {
            Results results = Results.of(Tools.withRandomRules(OPTIMAL.withoutCleaning(), random));
            Optional<Run.LongRun> rate = results.optimal().run().flatMap(Run::longRun);
            if (results.optimal().feasible() && rate.isPresent()) {
                boolean reached = rate.get().reachesLimit();
                seen.add(reached);
                assertThat(Verdicts.title(results.optimal())).isEqualTo(reached ? "Optimal" : "Best plan found");
                assertThat(Verdicts.explanation(results).contains("optimal")).isEqualTo(reached);
            }
        }
        assertThat(seen).hasSize(2);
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
