package clustertakt.bench;

import clustertakt.RealTools;
import clustertakt.engine.Cases;
import clustertakt.engine.RhythmProgram;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Tool;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The search for the least cycle time beside OR-Tools, on the same tools and one thread each. The peer is handed its rows
 * ready-made, so only filling its model and solving it are timed. Arguments name the peers, SCIP or CP_SAT; the default is SCIP, the faster.
 */
public final class SteadyBenchmark {
    private static final int LIMIT_MILLIS = 10_000;
    private static final int WARM_UP = 30;

    private SteadyBenchmark() {}

    public static void main(String[] args) {
        Loader.loadNativeLibraries();
        List<Tool> tools = Cases.lines("least-cycles.jsonl").stream()
                .map(line -> Cases.tool(line.get("tool")))
                .toList();
        for (int round = 0; round < WARM_UP; round++) {
            tools.forEach(SteadyBenchmark::search);
        }
        double own = report("ClusterTakt", tools, SteadyBenchmark::search);
        for (String peer : args.length > 0 ? args : new String[] {"SCIP"}) {
            Map<Tool, RhythmProgram> programs = new HashMap<>();
            tools.forEach(tool -> programs.put(tool, new RhythmProgram(tool)));
            Map<Tool, Double> found = new HashMap<>();
            double total = report(peer, tools, tool -> found.put(tool, solve(peer, programs.get(tool))));
            long agreed = tools.stream()
                    .filter(tool -> Math.abs(found.get(tool) / search(tool).cycleTime() - 1) < 1e-3)
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "  %.0f times as long; the same cycle time on %d of %d%n",
                    total / own,
                    agreed,
                    tools.size());
        }
        Random random = new Random(1);
        List<Tool> more =
                Stream.generate(() -> RealTools.random(random)).limit(2_000).toList();
        report("2,000 generated", more, SteadyBenchmark::search);
        System.out.println("  unproved: "
                + more.stream().filter(tool -> !search(tool).proved()).count());
        for (int count = 0; count < 3; count++) {
            report("The largest", List.of(RealTools.largest(random)), tool -> {
                Rhythm rhythm = search(tool);
                System.out.printf(Locale.ROOT, "  %.1f s, bound %.1f s%n", rhythm.cycleTime(), rhythm.cycleTimeBound());
            });
        }
    }

    /** With the choice among tied rhythms and the explanation of the pace, which the peer does not have to give. */
    private static Rhythm search(Tool tool) {
        return ((SteadySolver.Found) SteadySolver.solve(tool)).clock().rhythm();
    }

    private static double report(String name, List<Tool> tools, Consumer<Tool> work) {
        double[] millis = tools.stream()
                .mapToDouble(tool -> {
                    long start = System.nanoTime();
                    work.accept(tool);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
        double total = Arrays.stream(millis).sum();
        System.out.printf(
                Locale.ROOT,
                "%-16s median %9.2f ms   99 %% %9.1f ms   slowest %9.1f ms   in all %9.0f ms%n",
                name,
                millis[millis.length / 2],
                millis[millis.length * 99 / 100],
                millis[millis.length - 1],
                total);
        return total;
    }

    private static double solve(String peer, RhythmProgram program) {
        MPSolver solver = MPSolver.createSolver(peer);
        try {
            solver.setTimeLimit(LIMIT_MILLIS);
            solver.setNumThreads(1);
            if (peer.equals("CP_SAT")) {
                // It has only integers, so a cycle is cut into this many parts.
                solver.setSolverSpecificParametersAsString("mip_var_scaling: 100000 mip_max_bound: 1e9");
            }
            List<MPVariable> variables = program.variables().stream()
                    .map(it -> solver.makeVar(it.least(), it.greatest(), it.whole(), ""))
                    .toList();
            for (RhythmProgram.Row row : program.rows()) {
                MPConstraint constraint = solver.makeConstraint(row.least(), Double.POSITIVE_INFINITY);
                row.terms().forEach((variable, factor) -> constraint.setCoefficient(variables.get(variable), factor));
            }
            solver.objective().setCoefficient(variables.get(RhythmProgram.RATE), 1);
            solver.objective().setMaximization();
            MPSolver.ResultStatus status = solver.solve();
            boolean found = status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
            return found
                    ? RhythmProgram.UNIT / variables.get(RhythmProgram.RATE).solutionValue()
                    : Double.POSITIVE_INFINITY;
        } finally {
            solver.delete();
        }
    }
}
