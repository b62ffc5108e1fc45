package clustertakt.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.whatif.AdviceRanking;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

public class AdviserTest {
    public static List<Advice> advice(Tool tool) {
        List<Advice> found = Collections.synchronizedList(new ArrayList<>());
        Adviser.advise(Planner.plan(tool), (advice, done, all) -> advice.ifPresent(found::add));
        return found;
    }

    private static Advice only(Tool tool, Advice.Kind kind) {
        List<Advice> found =
                advice(tool).stream().filter(it -> it.kind() == kind).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @Property(tries = 12, seed = "6")
    void everyRemedyWorksAndASlightlySmallerOneDoesNot(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Stream.generate(() -> Tools.randomWithCleanings(random, 1)
                        .withMethod(random.nextBoolean() ? Method.OPTIMAL : Method.CLOSED_FORM))
                .filter(it -> it.chamberCount() <= 8 && !Planner.plan(it).feasible())
                .findFirst()
                .orElseThrow();
        List<Advice> remedies = advice(tool);
        Assume.that(!remedies.isEmpty());
        for (Advice remedy : remedies) {
            Tool changed = remedy.offer().orElseThrow().tool();
            assertThat(Figures.of(Planner.plan(changed)))
                    .contains(remedy.offer().orElseThrow().figures());
            assertThat(Planner.plan(slightlyLess(tool, changed, remedy.kind())).feasible())
                    .as(remedy.subject())
                    .isFalse();
        }
    }

    private static Tool slightlyLess(Tool tool, Tool changed, Advice.Kind kind) {
        if (kind == Advice.Kind.OTHER_METHOD) {
            return changed.withMethod(tool.method());
        } else if (kind == Advice.Kind.EARLIER_SIGNAL) {
            return changed.withCleaning(
                    0, it -> it.withSignalWafer(it.signalWafer() + 1).withPeriod(it.period() - 1));
        }
        List<Parameter> moved = Parameter.possible(tool).stream()
                .filter(it -> it.whole() || Parameter.all(tool).contains(it))
                .filter(it -> it.valueIn(tool) != it.valueIn(changed))
                .toList();
        assertThat(moved).hasSize(1);
        Parameter parameter = moved.get(0);
        double back = Math.signum(parameter.valueIn(tool) - parameter.valueIn(changed)) * (parameter.whole() ? 1 : 0.1);
        return parameter.set(tool, Math.max(0, parameter.valueIn(changed) + back));
    }

    @Test
    void aLateSignalIsMendedByAnEarlierOneThatLeavesTheCleaningWhereItIs() {
        Tool late = Tools.example1().withCleaning(0, it -> it.withSignalWafer(5).withPeriod(2));
        Cleaning mended = only(late, Advice.Kind.EARLIER_SIGNAL)
                .offer()
                .orElseThrow()
                .tool()
                .cleanings()
                .get(0);
        assertThat(mended.dueAfter()).isEqualTo(6);
        assertThat(mended.signalWafer()).isLessThan(5);
    }

    @Test
    void theConditionsOfExample1HoldUpTo157Seconds() {
        assertThat(only(Tools.example1(), Advice.Kind.CLOSED_FORM_CLEANING_TIME).finding())
                .isEqualTo("up to 157 s with no condition of (19)–(24) failing");
    }

    @Test
    void theLongestFreeCleaningIsFreeAndALongerOneIsNot() {
        Tool tool = Tools.example1().withMethod(Method.OPTIMAL);
        double longest = numbers(only(tool, Advice.Kind.FREE_CLEANING_TIME)).get(0);
        assertThat(Planner.plan(tool.withCleaning(0, it -> it.withDuration(longest)))
                        .run()
                        .orElseThrow()
                        .lostTime())
                .isCloseTo(66, within(1e-6));
        assertThat(Planner.plan(tool.withCleaning(0, it -> it.withDuration(longest + 0.1)))
                        .run()
                        .orElseThrow()
                        .lostTime())
                .isGreaterThan(66.001);
    }

    @Test
    void aProcessRangeEndsWhereFeasibilityEnds() {
        Tool tool = Tools.example1().withoutCleaning();
        List<Advice> ranges = advice(tool).stream()
                .filter(it -> it.kind() == Advice.Kind.PROCESS_RANGE)
                .toList();
        assertThat(ranges).hasSize(7);
        for (Advice range : ranges) {
            Parameter process = Parameter.ofStep(
                    Parameter.Kind.PROCESS, (Place.OfStep) range.place().orElseThrow());
            double least = numbers(range).get(0);
            double most = numbers(range).get(1);
            assertThat(Stream.of(least - 0.1, least, most, most + 0.1)
                            .map(it -> Planner.plan(process.set(tool, it)).feasible()))
                    .containsExactly(false, true, true, false);
        }
    }

    @Test
    void theAddedChamberGoesToTheBottleneck() {
        Tool tool = Tools.line(Tools.cluster(1, 1, Tools.step(1, 60, 50), Tools.step(1, 93, 50)));
        Advice advice = only(tool, Advice.Kind.ADDED_CHAMBER);
        assertThat(advice.place()).contains(new Place.OfStep(1, 2));
        assertThat(advice.offer().orElseThrow().figures().cycleTime()).isEqualTo(67);
    }

    private static List<Double> numbers(Advice advice) {
        return Pattern.compile("[\\d.]+(?= s)")
                .matcher(advice.finding())
                .results()
                .map(it -> Double.valueOf(it.group()))
                .toList();
    }

    @Test
    void aProcessCanGrowAtNoCostUpToWhereItSlowsTheCycle() {
        Tool tool = Tools.line(Tools.cluster(1, 1, Tools.step(1, 60, 50).withSpread(4), Tools.step(1, 93, 50)))
                .withMethod(Method.OPTIMAL);
        assertThat(advice(tool))
                .map(Advice::finding)
                .contains("feasible at any length tried, and no slower up to 89 s (now 60 s)");
    }

    @Test
    void aToolHeldBackByItsLockIsOfferedAnotherASecondSlotAndAFasterPumpTheGreatestGainFirst() {
        Tool tool = Tools.line(
                        Tools.cluster(2, 1, RealTools.locks(1, 1, 40, 40)), Tools.cluster(3, 2, Tools.step(3, 100, 60)))
                .withMethod(Method.OPTIMAL);
        List<Advice> gains = advice(tool).stream()
                .filter(it -> it.offer().isPresent())
                .sorted(AdviceRanking.of(tool))
                .toList();
        assertThat(gains)
                .map(Advice::kind)
                .startsWith(Advice.Kind.ADDED_MODULE)
                .contains(Advice.Kind.SECOND_SLOT, Advice.Kind.FASTER_LOCK, Advice.Kind.SECOND_ARM);
        assertThat(gains.get(0).subject()).startsWith("Another lock");
        double now = Planner.plan(tool).wafersPerHour().orElseThrow();
        assertThat(gains.stream()
                        .map(it -> Planner.plan(it.offer().orElseThrow().tool())
                                .wafersPerHour()
                                .orElseThrow())
                        .toList())
                .allMatch(rate -> rate > now)
                .isSortedAccordingTo(Comparator.<Double>comparingLong(rate -> Math.round(1e3 * rate))
                        .reversed());
    }

    @Test
    void aSecondArmTakesAToolOutOfTheClosedFormAndSaysSo() {
        Tool tool = Tools.line(Tools.cluster(5, 5, Tools.step(1, 60, 50))).withMethod(Method.CLOSED_FORM);
        Advice arm = only(tool, Advice.Kind.SECOND_ARM);
        assertThat(arm.finding()).isEqualTo("1 arm → 2 arms, in fixed order");
        assertThat(arm.offer().orElseThrow().tool().method()).isEqualTo(Method.OPTIMAL);
    }

    @Test
    void aLimitThatCostsCycleTimeIsEasedNoFurtherThanItGains() {
        Random random = new Random(3);
        Tool tool = Stream.generate(() -> Tools.random(random).withMethod(Method.OPTIMAL))
                .limit(2_000)
                .filter(it -> it.processSteps().size() <= 4)
                .map(it -> it.withStep(
                                it.processSteps().get(0),
                                step -> step.withProcess(9).withResidencyLimit(0))
                        .withWafers(3))
                .filter(it -> Lever.steady(it)
                        .flatMap(Rhythm::limitCost)
                        .filter(cost ->
                                cost.places().equals(List.of(it.processSteps().get(0))) && cost.seconds() > 1)
                        .isPresent())
                .findFirst()
                .orElseThrow();
        Advice.Offer offer = only(tool, Advice.Kind.RESIDENCY_LIMIT).offer().orElseThrow();
        Parameter limit =
                Parameter.ofStep(Parameter.Kind.RESIDENCY, tool.processSteps().get(0));
        assertThat(Lever.steady(limit.set(tool, limit.valueIn(offer.tool()) - 0.1))
                        .orElseThrow()
                        .cycleTime())
                .isGreaterThan(offer.figures().cycleTime());
        assertThat(Lever.steady(limit.set(tool, 10_000)).orElseThrow().cycleTime())
                .isCloseTo(offer.figures().cycleTime(), within(1e-6));
    }

    @Property(tries = 8, seed = "11")
    void everyOfferForARealToolHasTheFiguresOfItsOwnPlan(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Stream.generate(() -> random.nextBoolean() ? RealTools.random(random) : RealTools.wild(random))
                .filter(it -> it.clusterCount() <= 2 && it.processSteps().size() <= 4)
                .findFirst()
                .orElseThrow()
                .withWafers(5)
                .withMethod(random.nextBoolean() ? Method.OPTIMAL : Method.FREE_ORDER);
        for (Advice advice : advice(tool)) {
            advice.offer()
                    .ifPresent(offer ->
                            assertThat(Figures.of(Planner.plan(offer.tool()))).contains(offer.figures()));
        }
    }

    /** A cleaned etch before a strip that sets the rhythm. */
    static Tool cleanedEtcher() {
        return Tools.line(Tools.cluster(
                        2,
                        1,
                        Tools.step(4, 150, 60).withName("Etch").withCleanEvery(Optional.of(new CleaningRule(10, 240))),
                        Tools.step(1, 40, ProcessStep.NO_LIMIT).withName("Strip")))
                .withMethod(Method.OPTIMAL);
    }

    /** Applies every promise of room or gain, and returns how many there were. */
    static long checkPromises(Tool tool) {
        Figures now = Figures.of(Planner.plan(tool)).orElseThrow();
        long promises = 0;
        for (Advice advice : advice(tool)) {
            if (advice.offer().isPresent() && advice.kind() != Advice.Kind.OTHER_METHOD) {
                assertThat(Figures.of(Planner.plan(advice.offer().get().tool()))
                                .orElseThrow()
                                .rate())
                        .isEqualTo(advice.offer().get().figures().rate())
                        .isGreaterThan(now.rate());
                promises++;
            }
            Matcher room = Pattern.compile("(no slower|costs no more) (?:at|up to) ([\\d.]+) s")
                    .matcher(advice.finding());
            if (room.find()) {
                Parameter input = Parameter.possible(tool).stream()
                        .filter(it -> it.title(tool).equals(advice.subject()))
                        .findFirst()
                        .orElseThrow();
                Figures then = Figures.of(Planner.plan(input.set(tool, Double.parseDouble(room.group(2)))))
                        .orElseThrow();
                if (room.group(1).equals("no slower")) {
                    assertThat(then.rate()).as(advice.subject()).isGreaterThan(now.rate() - 1e-6);
                } else {
                    assertThat(then.lostTime()).as(advice.subject()).isLessThan(now.lostTime() + 1e-5);
                }
                promises++;
            }
        }
        return promises;
    }

    @Test
    void underAPeriodicRuleEveryPromiseOfRoomOrGainHoldsWhenApplied() {
        Tool quickEtch = cleanedEtcher().withStep(new Place.OfStep(1, 2), step -> step.withProcess(90));

        assertThat(checkPromises(cleanedEtcher())).isGreaterThan(1);
        assertThat(checkPromises(quickEtch)).isGreaterThan(1);
        assertThat(advice(quickEtch)).map(Advice::finding).anyMatch(it -> it.contains("no slower at"));
    }

    @Test
    void cleaningCanMakeAStepTheBottleneckThatTheRhythmAloneIsNotSetBy() {
        Plan plan = Planner.plan(cleanedEtcher().withStep(new Place.OfStep(1, 1), step -> step.withProcess(185)));

        assertThat(plan.rhythm().orElseThrow().bottleneck()).containsExactly(new Place.OfStep(1, 2));
        assertThat(Loads.of(plan).bottleneck()).containsExactly(new Place.OfStep(1, 1));
    }

    @Test
    void theBestHardwareChangeGainsAsMuchAsAnyThatIsOffered() {
        Tool tool = Tools.line(
                        Tools.cluster(2, 1, RealTools.locks(1, 1, 40, 40)), Tools.cluster(3, 2, Tools.step(3, 100, 60)))
                .withMethod(Method.OPTIMAL);

        assertThat(Adviser.bestHardwareChange(Planner.plan(tool)))
                .contains(advice(tool).stream().min(AdviceRanking.of(tool)).orElseThrow());
    }
}
