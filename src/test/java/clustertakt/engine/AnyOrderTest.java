package clustertakt.engine;

import static clustertakt.Tools.cluster;
import static clustertakt.Tools.line;
import static clustertakt.Tools.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The steady rhythm of real equipment, in whatever order is fastest. */
class AnyOrderTest {
    private static final double NO_LIMIT = ProcessStep.NO_LIMIT;

    static List<JsonNode> leastCycles() {
        return Cases.lines("least-cycles.jsonl");
    }

    @ParameterizedTest(name = "line {index}")
    @MethodSource("leastCycles")
    void theLeastCycleTimesThatHighsProvedAreFoundAndProved(JsonNode expected) {
        Plan plan = Planner.plan(Cases.tool(expected.get("tool")));
        Rhythm rhythm = plan.rhythm().orElseThrow();
        assertThat(plan.problem()).isEmpty();
        assertThat(rhythm.cycleTime()).isCloseTo(expected.get("cycleTime").asDouble(), within(1e-3));
        assertThat(rhythm.proved()).isTrue();
        assertThat(rhythm.bottleneck()).isNotEmpty();
    }

    @Property(tries = 40, seed = "11")
    void theCycleTimeOfASmallToolAgreesWithAMixedIntegerProgram(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Stream.generate(() -> RealTools.random(random).withWafers(1))
                .filter(it -> it.transferCount() <= 5 && it.chamberCount() <= 4)
                .findFirst()
                .orElseThrow();
        assertThat(Planner.plan(tool).rhythm().orElseThrow().cycleTime())
                .isCloseTo(LinearPrograms.cycleTime(new RhythmProgram(tool)).orElseThrow(), within(1e-3));
    }

    @Property(tries = 150, seed = "12")
    void theRhythmAndItsTableOfWaitsGiveTheTimesOfTheRun(@ForAll long seed) {
        Tool tool = RealTools.random(new Random(seed)).withWafers(60);
        Plan plan = Planner.plan(tool);
        Rhythm rhythm = plan.rhythm().orElseThrow();
        Run run = plan.run().orElseThrow();
        List<Transfer> first = run.timeline().transfers().subList(0, tool.transferCount() / 60);
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Robot robot = tool.cluster(cluster).robot();
            List<Rhythm.Operation> order = rhythm.order().get(cluster - 1);
            for (int index = 0; index < order.size(); index++) {
                Rhythm.Operation it = order.get(index);
                assertThat(first)
                        .anyMatch(transfer -> (it.isLoad() ? transfer.to() : transfer.from()).equals(it.station())
                                && Seconds.same(it.start(), it.isLoad() ? transfer.loadAt() : transfer.unloadAt()));
                Rhythm.Operation before = order.get(Math.floorMod(index - 1, order.size()));
                double free = it.start()
                        - before.end()
                        + (before.lead() - it.lead() + (index == 0 ? 1 : 0)) * rhythm.cycleTime();
                if (!it.isLoad()) {
                    double wait = rhythm.waitBefore(cluster, it.step());
                    assertThat(free - wait)
                            .matches(turn -> Seconds.same(turn, robot.move()) || Seconds.same(turn, robot.swap()));
                    assertThat(run.waits().waitBefore(40, cluster, it.step())).isCloseTo(wait, within(1e-6));
                }
            }
        }
        assertThat(rhythm.residencyMargin(tool)).isGreaterThan(tool.margin() - 1e-6);
    }

    @Test
    void shortStepsBesideALongOneRunAtItsFullRateThoughTheBackwardOrderCannot() {
        Tool tool = Cases.tool(Cases.json("short-steps.json"));
        Rhythm rhythm = Planner.plan(tool).rhythm().orElseThrow();
        assertThat(rhythm.cycleTime()).isCloseTo(298 / 3.0, within(1e-9));
        assertThat(RhythmWords.pace(tool, rhythm)).isEqualTo("CVD sets the pace.");
        assertThat(Planner.plan(tool, Method.CLOSED_FORM)
                        .problem()
                        .orElseThrow()
                        .sentence())
                .startsWith("Robot 1 must wait");
    }

    @Test
    void twoArmsSwapAndSaySo() {
        Tool tool = line(new Cluster(
                "", RealTools.twoArms(5, 2, 0.5), List.of(step(1, 100, NO_LIMIT).withName("Etch"))));
        Rhythm rhythm = Planner.plan(tool).rhythm().orElseThrow();
        assertThat(rhythm.cycleTime()).isEqualTo(110.5);
        assertThat(RhythmWords.order(tool, rhythm, 1))
                .isEqualTo("pick from Load lock, swap at Etch, place in Load lock");
    }

    @Test
    void noWaferIsParkedOnAnArmWhereAnotherOrderIsAsFast() {
        Tool tool = Cases.tool(Cases.json("naura-c.json")).withoutCleaning();
        assertThat(Planner.plan(tool).run().orElseThrow().timeline().transfers())
                .allMatch(it -> it.hold(tool) < 14);
    }

    @Test
    void aLockCanSetThePace() {
        Tool tool = line(cluster(2, 1, RealTools.locks(1, 2, 40, 50)), cluster(2, 1, step(4, 60, NO_LIMIT)));
        Rhythm rhythm = Planner.plan(tool).rhythm().orElseThrow();
        assertThat(rhythm.cycleTime()).isEqualTo(40 + 50 + 4 * 2 + 2);
        assertThat(RhythmWords.pace(tool, rhythm)).isEqualTo("Load lock B1 sets the pace.");
    }

    @Test
    void limitsThatCostTimeAreNamedAndWithoutThemThatTimeIsWon() {
        int costly = 0;
        for (JsonNode line : leastCycles()) {
            Tool tool = Cases.tool(line.get("tool")).withWafers(1);
            Rhythm rhythm = Planner.plan(tool).rhythm().orElseThrow();
            if (rhythm.limitCost().isPresent()) {
                costly++;
                Tool eased = tool;
                for (Place place : rhythm.limitCost().get().places()) {
                    eased = place instanceof Place.OfRobot at
                            ? eased.withCluster(
                                    at.cluster(), it -> it.withRobot(it.robot().withHoldLimit(NO_LIMIT)))
                            : eased.withStep((Place.OfStep) place, it -> it.withResidencyLimit(NO_LIMIT));
                }
                assertThat(Planner.plan(eased).rhythm().orElseThrow().cycleTime())
                        .isCloseTo(rhythm.cycleTime() - rhythm.limitCost().get().seconds(), within(1e-6));
                assertThat(RhythmWords.pace(tool, rhythm)).contains("would allow", " limit");
            }
        }
        assertThat(costly).isPositive();
    }

    @Test
    void whatCannotRunInAnyOrderIsRefusedWithItsNumbers() {
        Cluster inner = cluster(2, 1, step(1, 60, NO_LIMIT));
        BufferStep.Passage brief = new BufferStep.Passage(5, 10, Handling.ROBOTS_OWN);
        assertThat(refusal(line(cluster(2, 1, step(1, 60, 3))).withMargin(5)))
                .isEqualTo(
                        "No wafer can pass through C1.S1, in any order: its process takes 60 s, and the residency limit, less the margin of 5 s, allows a stay of only 58 s.");
        assertThat(refusal(line(cluster(2, 1, RealTools.locks(1, 1, 20, 30).withBack(brief)), inner)))
                .contains("Load lock B1", "venting takes 30 s", "only 15 s");
        assertThat(refusal(line(cluster(2, 9, step(1, 4, 2))))).contains("the robot's own move takes 9 s", "only 6 s");
        Cluster hurried = new Cluster("", new Robot(1, 1).withHoldLimit(0), List.of(step(1, 10, 0)));
        assertThat(refusal(line(cluster(2, 100, new BufferStep().withOut(brief).withBack(brief)), hurried)))
                .contains("bring it back 54 s before robot 1");
    }

    private static String refusal(Tool tool) {
        Problem problem = Planner.plan(tool).problem().orElseThrow();
        assertThat(problem.kind()).isEqualTo(Problem.Kind.NO_STEADY_STATE);
        return problem.sentence();
    }

    @Test
    void theClosedFormTakesASpreadAndAMarginAsANarrowerWindow() {
        Place.OfStep place = new Place.OfStep(2, 1);
        Tool plain = Tools.example1();
        Tool spread = plain.withStep(
                        place, it -> it.withProcess(172).withSpread(2).withResidencyLimit(24))
                .withMargin(3);
        for (Place.OfStep each : plain.processSteps()) {
            spread = spread.withStep(each, it -> it.withResidencyLimit(it.residencyLimit() + 3));
        }
        assertThat(PlanDigest.of(Planner.plan(spread))).isEqualTo(PlanDigest.of(Planner.plan(plain)));
    }

    @Test
    void theClosedFormSaysWhichEquipmentIsOutsideItsMethod() {
        Problem problem = Planner.plan(Cases.tool(Cases.json("naura-a.json")), Method.CLOSED_FORM)
                .problem()
                .orElseThrow();
        assertThat(problem.kind()).isEqualTo(Problem.Kind.OUTSIDE_METHOD);
        assertThat(problem.sentence()).contains("two arms (Robot 2)", "pumping and venting (Load locks)", "two slots");
    }

    @Test
    void aToolTooLargeToProveGetsAPlanAndABound() {
        Tool largest = RealTools.largest(new Random(1));
        List<Cluster> clusters = List.of(largest.cluster(1), largest.cluster(2), largest.cluster(12));
        Tool tool = largest.withLine(clusters, List.of());
        Plan plan = Planner.plan(tool);
        Rhythm rhythm = plan.rhythm().orElseThrow();
        assertThat(plan.problem()).isEmpty();
        assertThat(rhythm.cycleTime()).isBetween(rhythm.cycleTimeBound(), 2 * rhythm.cycleTimeBound());
        assertThat(RhythmWords.pace(tool, rhythm).contains("is the best found; no order beats"))
                .isEqualTo(!rhythm.proved());
    }
}
