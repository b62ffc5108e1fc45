package clustertakt.engine.internal.fixedorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.result.Plan;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LongRunRatesTest {
    private static LongRunRates ratesOf(Tool tool) {
        return new LongRunRates(((SteadySolver.Found) SteadySolver.solve(tool)).clock());
    }

    private static Tool ruled(Tool tool, Place.OfStep place, int period, double duration) {
        return tool.withStep(place, step -> step.withCleanEvery(Optional.of(new CleaningRule(period, duration))));
    }

    @Property(tries = 8, seed = "9")
    void underOneRuleALongerPeriodIsNeverSlower(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = RealTools.random(random);
        Place.OfStep place = Tools.randomCleaning(tool, random).chamber().ofStep();
        double duration = 100 + random.nextInt(800);
        LongRunRates rates = ratesOf(tool);
        double before = 0;
        for (int period = 1; period <= Limits.WAFERS; period += 1 + period / 40 * period / 8) {
            double rate = rates.under(ruled(tool, place, period, duration))
                    .orElseThrow()
                    .wafersPerHour();
            assertThat(rate).as("every %d", period).isGreaterThan(before - 1e-5);
            before = rate;
        }
    }

    @Test
    void whatItRemembersDoesNotChangeAnAnswer() {
        Tool tool = Cases.tool(Cases.json("etcher-alarm.json"));
        LongRunRates rates = ratesOf(tool);
        rates.under(ruled(tool, new Place.OfStep(2, 1), 12, 240));
        rates.under(ruled(tool, new Place.OfStep(2, 1), 10, 100));
        assertThat(rates.under(tool))
                .isPresent()
                .isEqualTo(
                        Planner.plan(tool, Method.OPTIMAL).run().orElseThrow().longRun());
        assertThat(rates.under(tool.withoutCleaning())).isEmpty();
    }

    @Test
    void aCleaningThatNoTrialRunReachesStillCounts() {
        Tool tool = Cases.tool(Cases.json("rare-cleaning.json"));
        // A run of 10,000 wafers has one such cleaning, and loses 86,236 s by it.
        assertThat(ratesOf(tool).under(tool).orElseThrow().wafersPerHour())
                .isCloseTo(3600 / (100 + 86_236 / 7_000.0), within(0.01));
    }

    @Property(tries = 6, seed = "10")
    void theRateUnderRareRulesIsThatOfALongRun(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = RealTools.random(random);
        Place.OfStep place = Tools.randomCleaning(tool, random).chamber().ofStep();
        int period = 100 + random.nextInt(150);
        int span = period * tool.step(place).chambers();
        boolean alone = random.nextBoolean();
        Tool rare = ruled(alone ? tool : Tools.withRandomRules(tool, random), place, period, 10 * span);
        Plan plan = Planner.plan(rare.withWafers(6 * span));
        double measured = 3600.0
                * 3
                * span
                / (plan.run().orElseThrow().makespan()
                        - Planner.plan(rare.withWafers(3 * span))
                                .run()
                                .orElseThrow()
                                .makespan());
        // Beside frequent rules, each run's own search finds policies that differ by a few percent.
        assertThat(plan.wafersPerHour().orElseThrow()).isCloseTo(measured, withinPercentage(alone ? 0.5 : 3));
    }
}
