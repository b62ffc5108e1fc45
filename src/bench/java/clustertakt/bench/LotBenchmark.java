package clustertakt.bench;

import clustertakt.RealTools;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/** Free order beside OR-Tools CP-SAT on a dozen small lots of real tools, on one thread each. */
public final class LotBenchmark {
    private static final int LOTS = 12;
    private static final int WAFERS = 12;
    private static final double LIMIT_SECONDS = 60;

    private LotBenchmark() {}

    public static void main(String[] args) {
        Loader.loadNativeLibraries();
        Random random = new Random(1);
        List<Tool> lots = Stream.generate(
                        () -> RealTools.random(random).withWafers(WAFERS).withLot(true))
                .limit(LOTS)
                .toList();
        for (int round = 0; round < 3; round++) {
            lots.forEach(lot -> Planner.plan(lot, Method.FREE_ORDER));
        }
        System.out.println("fixed order, s | free order, s | its bound, s | ms | CP-SAT, s | proved | ms");
        for (Tool lot : lots) {
            long start = System.nanoTime();
            Run run = Planner.plan(lot, Method.FREE_ORDER).run().orElseThrow();
            double millis = (System.nanoTime() - start) / 1e6;
            CpSolver solver = new CpSolver();
            solver.getParameters().setMaxTimeInSeconds(LIMIT_SECONDS).setNumWorkers(1);
            CpSolverStatus status = solver.solve(new LotProgram(lot).model());
            boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
            System.out.printf(
                    Locale.ROOT,
                    "%.1f | %.1f | %.1f | %.0f | %.1f | %s | %.0f%n",
                    Planner.plan(lot, Method.OPTIMAL).run().orElseThrow().makespan(),
                    run.makespan(),
                    run.makespanBound().orElseThrow(),
                    millis,
                    found ? solver.objectiveValue() / LotProgram.TICKS : Double.NaN,
                    status == CpSolverStatus.OPTIMAL,
                    1_000 * solver.wallTime());
        }
    }
}
