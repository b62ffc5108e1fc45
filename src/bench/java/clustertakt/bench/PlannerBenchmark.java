package clustertakt.bench;

import clustertakt.Tools;
import clustertakt.analysis.Figures;
import clustertakt.engine.CleaningProgram;
import clustertakt.engine.LinearPrograms;
import clustertakt.engine.Planner;
import clustertakt.engine.internal.fixedorder.SearchProbe;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * The fixed-order planner beside OR-Tools GLOP. Both get the steady rhythm and the same numbers of virtual wafers, and must
 * find the same lost time. GLOP is handed its rows ready-made, so only filling its model and solving it are timed.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PlannerBenchmark {
    private record Case(Tool tool, Clock clock, List<CleaningProgram> programs) {}

    @Param({"example-1", "example-2", "four-hours", "20-generated"})
    public String cases;

    private final List<Case> prepared = new ArrayList<>();

    public static void main(String[] args) throws RunnerException {
        Map<String, Map<String, Double>> times = new TreeMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(PlannerBenchmark.class.getName())
                        .build())
                .run()) {
            times.computeIfAbsent(result.getParams().getParam("cases"), key -> new HashMap<>())
                    .put(
                            result.getPrimaryResult().getLabel(),
                            result.getPrimaryResult().getScore());
        }
        times.forEach((name, time) -> System.out.printf(
                Locale.ROOT,
                "%-13s GLOP %9.1f ms   search %7.3f ms (%4.0f times faster)   whole plan %7.3f ms (%4.0f times faster)%n",
                name,
                time.get("glop"),
                time.get("search"),
                time.get("glop") / time.get("search"),
                time.get("wholePlan"),
                time.get("glop") / time.get("wholePlan")));
    }

    @Setup
    public void prepare() {
        Loader.loadNativeLibraries();
        Random random = new Random(1);
        Stream<Tool> tools = switch (cases) {
            case "example-1" -> Stream.of(Tools.example1());
            case "example-2" -> Stream.of(Tools.example2());
            case "four-hours" -> Stream.of(Tools.example1().withCleaning(0, it -> it.withDuration(14_400)));
            default ->
                Stream.generate(() -> Tools.randomWithCleanings(random, 1))
                        .filter(tool -> Figures.of(Planner.plan(tool))
                                .filter(it -> it.lostTime() > 0)
                                .isPresent())
                        .filter(tool -> Seconds.same(
                                Planner.plan(tool).rhythm().orElseThrow().cycleTime(),
                                LinearPrograms.cycleTime(tool).orElse(0)))
                        .limit(20);
        };
        tools.forEach(tool -> {
            Clock clock = ((SteadySolver.Found) SteadySolver.solve(tool)).clock();
            List<CleaningProgram> programs = new ArrayList<>();
            SearchProbe.leastLostTime(clock, count -> programs.add(new CleaningProgram(tool, clock.rhythm(), count)));
            prepared.add(new Case(tool, clock, programs));
        });
        if (Math.abs(glop() - search()) > 1e-3 || Math.abs(wholePlan() - search()) > 1e-6) {
            throw new IllegalStateException("The solvers disagree: " + glop() + " and " + search());
        }
    }

    /** The same work as GLOP's: building and solving each system. */
    @Benchmark
    public double search() {
        return prepared.stream()
                .mapToDouble(it -> SearchProbe.leastLostTime(it.clock(), count -> {}))
                .sum();
    }

    /** That, and the steady state, the second pass, the timeline and the replay. */
    @Benchmark
    public double wholePlan() {
        return prepared.stream()
                .mapToDouble(it -> Planner.plan(it.tool(), Method.OPTIMAL)
                        .run()
                        .orElseThrow()
                        .lostTime())
                .sum();
    }

    @Benchmark
    public double glop() {
        return prepared.stream()
                .mapToDouble(it -> it.programs().stream()
                        .mapToDouble(PlannerBenchmark::solve)
                        .min()
                        .orElseThrow())
                .sum();
    }

    private static double solve(CleaningProgram program) {
        if (program.contradictory()) {
            return Double.POSITIVE_INFINITY;
        }
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            MPVariable[] times = solver.makeNumVarArray(program.variables(), 0, Double.POSITIVE_INFINITY);
            for (CleaningProgram.Row row : program.rows()) {
                MPConstraint constraint = solver.makeConstraint(row.least(), Double.POSITIVE_INFINITY);
                if (row.later() != CleaningProgram.ZERO) {
                    constraint.setCoefficient(times[row.later()], 1);
                }
                if (row.earlier() != CleaningProgram.ZERO) {
                    constraint.setCoefficient(times[row.earlier()], -1);
                }
            }
            solver.objective().setCoefficient(times[CleaningProgram.LOST_TIME], 1);
            return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                    ? solver.objective().value()
                    : Double.POSITIVE_INFINITY;
        } finally {
            solver.delete();
        }
    }
}
