package clustertakt.bench;

import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import tools.jackson.databind.JsonNode;

/** What free order achieves on the cases of its tests, how far that is from its bounds, and how long it takes. */
public final class FreeOrderBenchmark {
    private static final int RUNS = 7;

    private FreeOrderBenchmark() {}

    public static void main(String[] args) {
        sum("triggered.jsonl", Run::lostTime, Run::lostTimeBound);
        sum("periodic.jsonl", Run::makespan, Run::makespanBound);
        time("Example 1", Tools.example1());
        time("Example 2", Tools.example2());
        for (String name : List.of("spare-chamber", "naura-a", "naura-c", "naura-e")) {
            time(name, Cases.tool(Cases.json(name + ".json")));
        }
        for (int wafers : new int[] {2_500, 5_000, 10_000}) {
            time(
                    "naura-c, " + wafers,
                    Cases.tool(Cases.json("naura-c.json")).withLot(false).withWafers(wafers));
            time(
                    "a woven run, " + wafers,
                    Cases.tool(Cases.lines("periodic.jsonl").get(9).get("tool")).withWafers(wafers));
        }
    }

    private static Run run(Tool tool, Method method) {
        return Planner.plan(tool, method).run().orElseThrow();
    }

    private static void sum(String file, ToDoubleFunction<Run> figure, Function<Run, OptionalDouble> bound) {
        double own = 0;
        double known = 0;
        double distance = 0;
        double share = 0;
        int count = 0;
        int proved = 0;
        int lateMet = 0;
        for (JsonNode line : Cases.lines(file)) {
            Plan plan = Planner.plan(Cases.tool(line.get("tool")), Method.FREE_ORDER);
            lateMet += plan.feasible() && line.get("fixedOrder").isNull() ? 1 : 0;
            if (line.get("bestKnown").isNumber()) {
                double value = figure.applyAsDouble(plan.run().orElseThrow());
                double above = value - bound.apply(plan.run().orElseThrow()).orElseThrow();
                own += value;
                known += line.get("bestKnown").asDouble();
                distance += above;
                share += value > 0 ? above / value : 0;
                proved += Seconds.same(above, 0) ? 1 : 0;
                count++;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s against %.1f s known; %.1f s or %.1f %% above the bound on average, which %d of %d meet; %d late signals met%n",
                file,
                own,
                known,
                distance / count,
                100 * share / count,
                proved,
                count,
                lateMet);
    }

    private static void time(String name, Tool tool) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] millis = new double[RUNS];
        long allocated = threads.getCurrentThreadAllocatedBytes();
        for (int index = 0; index < RUNS; index++) {
            long start = System.nanoTime();
            run(tool, Method.FREE_ORDER);
            millis[index] = (System.nanoTime() - start) / 1e6;
        }
        long each = (threads.getCurrentThreadAllocatedBytes() - allocated) / RUNS;
        Arrays.sort(millis);
        Run free = run(tool, Method.FREE_ORDER);
        Run fixed = run(tool, Method.OPTIMAL);
        System.out.printf(
                Locale.ROOT,
                "%-18s %6.0f ms, %5d MB allocated   lost %.1f s (fixed %.1f, bound %.1f)   makespan %.1f s (fixed %.1f, bound %.1f)%n",
                name,
                millis[RUNS / 2],
                each >> 20,
                free.lostTime(),
                fixed.lostTime(),
                free.lostTimeBound().orElse(Double.NaN),
                free.makespan(),
                fixed.makespan(),
                free.makespanBound().orElse(Double.NaN));
    }
}
