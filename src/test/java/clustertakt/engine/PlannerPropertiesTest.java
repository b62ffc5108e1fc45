package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlannerPropertiesTest {
    @Property(tries = 300, seed = "1")
    void whereNoOrderIsFasterTheSteadyStateIsTheBackwardOneOfALinearProgram(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = random.nextBoolean() ? Tools.random(random) : Tools.wild(random);
        Optional<Rhythm> rhythm = Planner.plan(tool.withWafers(3)).rhythm();
        OptionalDouble least = LinearPrograms.cycleTime(tool);
        assertThat(rhythm.isPresent() || least.isEmpty()).isTrue();
        if (least.isPresent() && Seconds.atLeast(rhythm.get().cycleTime(), least.getAsDouble())) {
            assertThat(rhythm.get().cycleTime()).isCloseTo(least.getAsDouble(), within(1e-6));
            assertThat(rhythm.get().bottleneck()).isNotEmpty();
            double margin = rhythm.get().residencyMargin(tool);
            if (Double.isFinite(margin)) {
                assertThat(margin)
                        .isCloseTo(
                                LinearPrograms.residencyMargin(
                                        tool, rhythm.get().cycleTime()),
                                within(1e-5));
            }
        }
    }

    @Property(tries = 30, seed = "2")
    void verdictAndLostTimeAgreeWithALinearProgram(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Stream.generate(() -> Tools.randomWithCleanings(random, 1).withWafers(200))
                .filter(it -> it.processSteps().stream()
                                .mapToInt(place -> it.step(place).chambers())
                                .sum()
                        <= 6)
                .map(it -> it.withCleaning(
                        0,
                        cleaning ->
                                cleaning.withPeriod(1 + cleaning.period() / 3).withDuration(cleaning.duration() / 2)))
                .filter(it -> Seconds.same(
                        Planner.plan(it).rhythm().orElseThrow().cycleTime(),
                        LinearPrograms.cycleTime(it).orElse(0)))
                .findFirst()
                .orElseThrow();
        Plan plan = Planner.plan(tool);
        Rhythm rhythm = plan.rhythm().orElseThrow();
        Cleaning cleaning = tool.cleanings().get(0);
        int most = (int) (cleaning.duration()
                        / rhythm.cycleTime()
                        / tool.step(cleaning.chamber().ofStep()).chambers())
                + 2;
        OptionalDouble least = IntStream.rangeClosed(0, most)
                .mapToObj(count -> LinearPrograms.lostTime(new CleaningProgram(tool, rhythm, count)))
                .flatMapToDouble(OptionalDouble::stream)
                .min();
        assertThat(plan.feasible()).isEqualTo(least.isPresent());
        least.ifPresent(lost -> assertThat(plan.run().orElseThrow().lostTime()).isCloseTo(lost, within(1e-5)));
    }

    @Property(tries = 400, seed = "3")
    void noFeasiblePlanBreaksARuleAndEveryOtherHasAReason(@ForAll long seed) {
        Tool tool = cleaned(new Random(seed));
        Plan closedForm = Planner.plan(tool, Method.CLOSED_FORM);
        Plan optimal = Planner.plan(tool, Method.OPTIMAL);
        for (Plan plan : List.of(closedForm, optimal)) {
            if (plan.feasible()) {
                assertThat(Replay.check(tool, plan.run().orElseThrow().timeline()))
                        .isEmpty();
            } else {
                assertThat(plan.problem().orElseThrow().sentence())
                        .endsWith(".")
                        .doesNotContain("  ", "not a number");
                assertThat(plan.problem().orElseThrow().places()).isNotEmpty().allMatch(tool::has);
            }
        }
        assertThat(optimal.problem().map(Problem::kind)).isNotEqualTo(Optional.of(Problem.Kind.REPLAY_FAILS));
    }

    @Property(tries = 400, seed = "4")
    void nothingBeforeASignalChanges(@ForAll long seed, @ForAll boolean closedForm) {
        Tool tool = cleaned(new Random(seed)).withMethod(closedForm ? Method.CLOSED_FORM : Method.OPTIMAL);
        Plan plan = Planner.plan(tool);
        for (int index = 0; plan.feasible() && index < tool.cleanings().size(); index++) {
            Run run = plan.run().orElseThrow();
            double signal = run.outcomes().get(index).signalAt().orElse(Double.MAX_VALUE);
            List<Cleaning> others = new ArrayList<>(tool.cleanings());
            others.remove(index);
            Plan without = Planner.plan(tool.withCleanings(others));
            if (without.feasible()) {
                assertThat(operationsBefore(signal, run))
                        .isEqualTo(operationsBefore(signal, without.run().orElseThrow()));
            }
        }
    }

    static Tool cleaned(Random random) {
        Tool tool = switch (random.nextInt(6)) {
            case 0 -> Tools.wild(random);
            case 1 -> RealTools.wild(random);
            case 2, 3 -> RealTools.random(random);
            default -> Tools.random(random);
        };
        return (random.nextInt(8) == 0 ? Tools.withRandomRules(tool, random) : tool)
                .withCleanings(Stream.generate(() -> Tools.randomCleaning(tool, random))
                        .limit(1 + random.nextInt(4))
                        .toList());
    }

    static List<String> operationsBefore(double signal, Run run) {
        List<String> operations = new ArrayList<>();
        for (Transfer transfer : run.timeline().transfers()) {
            if (Seconds.less(transfer.unloadAt(), signal)) {
                operations.add(transfer.wafer() + " from " + transfer.from().id() + "@"
                        + Math.round(transfer.unloadAt() * 1_000 + 0.123) + " arm " + transfer.arm());
            }
            if (Seconds.less(transfer.loadAt(), signal)) {
                operations.add(transfer.wafer() + " to " + transfer.to().id() + "@"
                        + Math.round(transfer.loadAt() * 1_000 + 0.123));
            }
        }
        return operations;
    }
}
