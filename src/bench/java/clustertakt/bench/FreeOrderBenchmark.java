package clustertakt.bench;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** What free order achieves and how long it takes. The arguments choose among the parts quality, single, days and rules. */
public final class FreeOrderBenchmark {
    private static final Place.OfStep ETCH = new Place.OfStep(2, 1);

    private FreeOrderBenchmark() {}

    public static void main(String[] args) {
        List<String> parts = args.length == 0 ? List.of("quality", "single", "days", "rules") : List.of(args);
        Tool day = Cases.tool(Cases.json("etcher-day.json"));
        IntStream.range(0, 4).forEach(unused -> run(day));
        if (parts.contains("quality")) {
            quality();
        }
        if (parts.contains("single")) {
            time("Example 1", Tools.example1(), 5);
            time("Example 2", Tools.example2(), 5);
            for (String name : List.of("spare-chamber", "naura-a", "naura-c", "naura-e")) {
                time(name, Cases.tool(Cases.json(name + ".json")), 5);
            }
        }
        if (parts.contains("days")) {
            for (int lots : new int[] {3, 100, 200, 400}) {
                Tool tool = day.withLots(IntStream.range(0, lots)
                        .mapToObj(index -> day.lots().get(index % 3))
                        .toList());
                time(lots + " lots", tool, lots == 3 ? 7 : 1);
            }
        }
        if (parts.contains("rules")) {
            rules();
        }
    }

    /** Under a new name each time, since the planner remembers a tool's run. */
    private static Run run(Tool tool) {
        return Planner.plan(tool.withName("run " + System.nanoTime()), Method.FREE_ORDER)
                .run()
                .orElseThrow();
    }

    private static void quality() {
        for (String kind : List.of("lots", "alongside", "revisit")) {
            beside(
                    kind,
                    Cases.lines("days.jsonl").stream()
                            .filter(it -> it.get("kind").asString().equals(kind))
                            .toList());
        }
        beside("one recipe", Cases.lines("one-recipe.jsonl"));
        // These were never used for tuning, and have no known plan to compare with.
        List<Function<Random, Tool>> kinds = List.of(Days::inTurn, Days::alongside, Days::revisit);
        for (int kind = 0; kind < kinds.size(); kind++) {
            Random random = new Random(2026);
            List<Double> above = new ArrayList<>();
            for (int count = 0; count < 10; count++) {
                Plan plan = Planner.plan(kinds.get(kind).apply(random));
                plan.run()
                        .filter(unused -> plan.feasible())
                        .ifPresent(run -> above.add(
                                100 * (run.makespan() / run.makespanBound().orElseThrow() - 1)));
            }
            print("other days, kind " + kind + ", against their bound", above);
        }
    }

    private static void beside(String name, List<JsonNode> lines) {
        List<Double> later = new ArrayList<>();
        List<Double> above = new ArrayList<>();
        for (JsonNode line : lines) {
            Run run = run(Cases.tool(line.get("tool")));
            later.add(100 * (run.makespan() / line.get("bestKnown").asDouble() - 1));
            above.add(100 * (run.makespan() / run.makespanBound().orElseThrow() - 1));
        }
        print(name + ", against the best known", later);
        print(name + ", against their bound", above);
    }

    private static void print(String name, List<Double> shares) {
        DoubleSummaryStatistics all =
                shares.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        System.out.printf(
                Locale.ROOT,
                "%s: %d cases, mean %+.2f %%, worst %+.2f %%%n",
                name,
                all.getCount(),
                all.getAverage(),
                all.getMax());
    }

    /** Trial runs are remembered, so each curve has a cleaning time of its own. The first also warms Java up. */
    private static void rules() {
        Tool etcher = Cases.tool(Cases.json("etcher-alarm.json")).withCleanings(List.of());
        for (double duration : new double[] {243, 242, 241, 240}) {
            curve(etcher, duration);
        }
        time("1,000 wafers", etcher.withWafers(1_000), 3);
        List<Cleaning> signals = IntStream.range(0, 30)
                .mapToObj(index -> new Cleaning(new Chamber(2, 1, 1 + index % 4), 5 + 7 * index, 3, 400))
                .toList();
        time("with 30 signals", etcher.withWafers(1_000).withCleanings(signals), 3);
    }

    private static void curve(Tool etcher, double duration) {
        long start = System.nanoTime();
        List<String> rates = IntStream.rangeClosed(1, 25)
                .parallel()
                .mapToObj(period -> etcher.withWafers(1)
                        .withStep(ETCH, it -> it.withCleanEvery(Optional.of(new CleaningRule(period, duration)))))
                .map(tool -> String.format(
                        Locale.ROOT, "%.2f", Planner.plan(tool).wafersPerHour().orElseThrow()))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "25 periods, cleaning %.0f s, in %.0f ms: %s%n",
                duration,
                (System.nanoTime() - start) / 1e6,
                rates);
    }

    /** The median of so many runs, and the heap that the last plan keeps. */
    private static void time(String name, Tool tool, int runs) {
        double[] millis = new double[runs];
        long before = liveHeap();
        Run run = null;
        for (int index = 0; index < runs; index++) {
            long start = System.nanoTime();
            // A run one wafer longer each time is as much work, and is not remembered from the time before.
            run = run(tool.cleanings().size() == 1 ? tool.withWafers(tool.wafers() + runs - 1 - index) : tool);
            millis[index] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-16s %6.0f ms, %3d MB kept   lost %.1f s (bound %.1f)   makespan %.1f s (bound %.1f), %.1f wafers/h, longest hold %.0f s%n",
                name,
                millis[runs / 2],
                Math.max(0, liveHeap() - before) >> 20,
                run.lostTime(),
                run.lostTimeBound().orElse(Double.NaN),
                run.makespan(),
                run.makespanBound().orElse(Double.NaN),
                3600 * tool.wafers() / run.makespan(),
                run.timeline().transfers().stream()
                        .mapToDouble(it -> it.hold(tool))
                        .max()
                        .orElseThrow());
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
