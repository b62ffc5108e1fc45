package clustertakt.engine.internal.fixedorder;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.model.CleaningRule;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two chambers, each cleaned after 2 wafers. In a pattern, a letter is a wafer in that chamber and a dot a virtual wafer. */
class PolicyWalkTest {
    private static final Policy.StepPolicy WHEN_DUE =
            new Policy.StepPolicy(1, 100, 2, 1, Policy.StepPolicy.NEVER, 0, 0);
    private final Tool tool = Tools.line(
            Tools.cluster(2, 3, Tools.step(2, 103, 20).withCleanEvery(Optional.of(new CleaningRule(2, 100)))));
    private final Clock clock = ((SteadySolver.Found) SteadySolver.solve(tool)).clock();

    private PolicyWalk walk(Policy policy) {
        return new PolicyWalk(FixedPast.none(new Schedule(clock)), policy, List.of());
    }

    /** A capital is a wafer after which its chamber is cleaned. */
    private String pattern(Policy policy) {
        SlotPlan plan = walk(policy).walk(10, List.of()).orElseThrow();
        Set<Integer> cleaned = plan.gaps().stream().map(Gap::slot).collect(Collectors.toSet());
        return IntStream.range(0, plan.endSlot())
                .mapToObj(slot -> plan.slots().isReal(slot)
                        ? String.valueOf((cleaned.contains(slot) ? "AB" : "ab").charAt(slot % 2))
                        : ".")
                .collect(Collectors.joining());
    }

    @Test
    void aChamberThatIsDueGetsItsVirtualWafers() {
        assertThat(pattern(new Policy(List.of(WHEN_DUE)))).isEqualTo("abAB..abAB..ab");
        assertThat(pattern(new Policy(List.of(WHEN_DUE.withVirtualWafers(0, Policy.StepPolicy.NEVER)))))
                .isEqualTo("abABabABab");
        assertThat(walk(new Policy(List.of(WHEN_DUE))).wafersInARound(100)).isEqualTo(4);
    }

    @Test
    void staggeredChambersTakeTurns() {
        assertThat(pattern(new Policy(List.of(WHEN_DUE.withStagger(1))))).isEqualTo("Ab.Ba.Ab.Ba.ab");
    }

    @Test
    void aPauseIsUsedForAnEarlyCleaningOnlyWhereThePolicyTakesItsChance() {
        assertThat(pattern(new Policy(List.of(WHEN_DUE), 2, 2))).isEqualTo("ab..AB..ab..AB..ab");
        assertThat(pattern(new Policy(List.of(WHEN_DUE.withVirtualWafers(1, 1)), 2, 2)))
                .isEqualTo("AB..AB..AB..AB..ab");
    }

    @Test
    void ofThoseEarlyCleaningsOnlyTheOnesThatTheRuleNeedsStay() {
        SlotPlan eager = walk(new Policy(List.of(WHEN_DUE.withVirtualWafers(1, 1)), 2, 2))
                .walk(10, List.of())
                .orElseThrow();
        Timing timing = Timing.of(FixedPast.none(new Schedule(clock)), eager).orElseThrow();
        assertThat(NeededCleanings.of(timing, List.of()).periodic())
                .map(Gap::slot)
                .containsExactlyInAnyOrder(4, 5, 12, 13);
    }

    @Test
    void theSearchDescendsUntilItsAllowanceIsSpent() {
        Function<Policy, List<Policy>> longerPause = policy -> List.of(policy.withPause(1, policy.pauseSlots() + 1));
        ToDoubleFunction<Policy> cost = policy -> Math.abs(policy.pauseSlots() - 7);
        List<Policy> start = List.of(new Policy(List.of(WHEN_DUE)));
        assertThat(new PolicySearch(List.of(longerPause), cost, 0, 100)
                        .rank(start)
                        .get(0)
                        .policy()
                        .pauseSlots())
                .isEqualTo(7);
        assertThat(new PolicySearch(List.of(longerPause), cost, 0, 4)
                        .rank(start)
                        .get(0)
                        .policy()
                        .pauseSlots())
                .isEqualTo(3);
    }
}
