package clustertakt.bench;

import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.PlainPolicy;
import clustertakt.engine.Planner;
import clustertakt.engine.internal.fixedorder.LongRunRates;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How good the plans under periodic rules are, beside the plain policy and the limit, over seeded generated tools. */
public final class PeriodicBenchmark {
    private static final int TOOLS = 200;
    private static final int WAFERS = 1_000;

    private PeriodicBenchmark() {}

    public static void main(String[] args) {
        Random random = new Random(1);
        List<Plan> plans = Stream.generate(() ->
                        Tools.withRandomRules(Tools.random(random), random).withWafers(WAFERS))
                .map(Planner::plan)
                .filter(plan -> plan.rhythm().isPresent())
                .limit(TOOLS)
                .toList();
        System.out.println(
                "Passed the replay: " + plans.stream().filter(Plan::feasible).count() + " of " + TOOLS);
        for (PlainPolicy plain : PlainPolicy.values()) {
            report(
                    "Less time than the plain policy, " + plain,
                    plans,
                    plan -> 1 - plan.run().orElseThrow().makespan() / plain.makespan(plan.tool()));
        }
        report("Above the limit", plans, PeriodicBenchmark::aboveLimit);
        System.out.println("Within 3 % of the limit: "
                + plans.stream().filter(plan -> aboveLimit(plan) <= 0.03).count());
        List<Plan> mild = plans.stream()
                .filter(plan -> plan.tool().processSteps().stream()
                        .flatMap(it -> plan.tool().step(it).cleanEvery().stream())
                        .allMatch(rule -> rule.wafers() >= 10))
                .toList();
        report(
                "Above the limit, for the " + mild.size() + " with no period under 10",
                mild,
                PeriodicBenchmark::aboveLimit);
        timeTheEtcher();
    }

    /** By now the JVM is warm. */
    private static void timeTheEtcher() {
        Tool etcher = Cases.tool(Cases.json("etcher-alarm.json")).withMethod(Method.OPTIMAL);
        Place.OfStep etch = new Place.OfStep(2, 1);
        time("Long-run rates of 25 periods", () -> {
            LongRunRates rates = new LongRunRates(((SteadySolver.Found) SteadySolver.solve(etcher)).clock());
            IntStream.rangeClosed(1, 25)
                    .forEach(period -> rates.under(etcher.withStep(
                            etch, step -> step.withCleanEvery(Optional.of(new CleaningRule(period, 240))))));
        });
        for (int signals : new int[] {15, 30, 60}) {
            Tool tool = etcher.withWafers(WAFERS)
                    .withCleanings(IntStream.range(0, signals)
                            .mapToObj(index ->
                                    new Cleaning(new Chamber(2, 1, 1 + index % 4), 3 + index * 240 / signals, 4, 400))
                            .toList());
            time(
                    signals + " signals in " + WAFERS + " wafers",
                    () -> Planner.plan(tool).problem().ifPresent(System.out::println));
        }
    }

    private static void time(String name, Runnable work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        work.run();
        System.out.println(name + ": " + (threads.getCurrentThreadCpuTime() - start) / 1_000_000 + " ms of CPU");
    }

    private static double aboveLimit(Plan plan) {
        Run.LongRun longRun = plan.run().orElseThrow().longRun().orElseThrow();
        return longRun.limitPerHour() / longRun.wafersPerHour() - 1;
    }

    private static void report(String name, List<Plan> plans, ToDoubleFunction<Plan> share) {
        double[] values =
                plans.stream().mapToDouble(share).map(it -> 100 * it).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: mean %.1f %%, median %.1f %%, from %.1f %% to %.1f %%%n",
                name,
                Arrays.stream(values).average().orElseThrow(),
                values[values.length / 2],
                values[0],
                values[values.length - 1]);
    }
}
