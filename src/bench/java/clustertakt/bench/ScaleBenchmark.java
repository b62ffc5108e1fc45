package clustertakt.bench;

import clustertakt.Tools;
import clustertakt.analysis.Axis;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Results;
import clustertakt.analysis.Sweep;
import clustertakt.engine.Planner;
import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Wall time of large jobs: the first run, which for the first job is in a cold JVM, and the median of five more. */
public final class ScaleBenchmark {
    private ScaleBenchmark() {}

    public static void main(String[] args) throws BadInputException {
        Tool example = Tools.example1().withMethod(Method.OPTIMAL);
        List<Parameter> inputs = Parameter.all(example);
        Sweep map = new Sweep(
                example,
                Axis.stepped(inputs.get(0), example, 1, 50, 1),
                Optional.of(Axis.stepped(inputs.get(1), example, 10, 500, 10)));
        measure("50 x 50 map of Example 1, both methods", map::points);
        Tool sample =
                ToolFiles.read(Path.of("sample-tools/periodic-cleaning.json")).tool();
        Sweep periodic = new Sweep(
                sample,
                Axis.stepped(first(sample, Parameter.Kind.RULE_PERIOD), sample, 1, 25, 1),
                Optional.of(Axis.stepped(first(sample, Parameter.Kind.RULE_DURATION), sample, 20, 400, 20)));
        measure("25 x 20 map under periodic rules", periodic::points);
        for (int wafers : new int[] {1_000, 10_000}) {
            measure(wafers + " wafers of Example 1, both methods", () -> Results.of(example.withWafers(wafers)));
        }
        int[] periods = {25, 10, 5, 20, 12, 8, 50};
        Tool ruled = example.withoutCleaning();
        for (int index = 0; index < periods.length; index++) {
            CleaningRule rule = new CleaningRule(periods[index], 60 + 55 * index);
            ruled = ruled.withStep(example.processSteps().get(index), step -> step.withCleanEvery(Optional.of(rule)));
        }
        for (int wafers : new int[] {1_000, 10_000}) {
            Tool tool = ruled.withWafers(wafers);
            measure(wafers + " wafers of Example 1, a rule on every step", () -> Planner.plan(tool));
        }
        Tool largest = Tools.largest().withCleanings(List.of(new Cleaning(new Chamber(6, 3, 1), 1, 150, 3_000)));
        measure("The largest tool, 10,000 wafers, one cleaning", () -> Planner.plan(largest));
    }

    private static Parameter first(Tool tool, Parameter.Kind kind) {
        return Parameter.all(tool).stream()
                .filter(it -> it.kind() == kind)
                .findFirst()
                .orElseThrow();
    }

    private static void measure(String name, Supplier<Object> job) {
        double[] millis = new double[6];
        long kept = 0;
        for (int run = 0; run < millis.length; run++) {
            long before = usedBytes();
            long start = System.nanoTime();
            Object result = job.get();
            try {
                millis[run] = (System.nanoTime() - start) / 1e6;
                kept = usedBytes() - before;
            } finally {
                java.lang.ref.Reference.reachabilityFence(result);
            }
            result = null;
        }
        Arrays.sort(millis, 1, millis.length);
        System.out.printf(
                Locale.ROOT,
                "%-52s first %6.0f ms   then %6.0f ms   result %6.1f MB%n",
                name,
                millis[0],
                millis[3],
                kept / 1e6);
    }

    private static long usedBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
