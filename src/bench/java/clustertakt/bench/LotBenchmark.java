package clustertakt.bench;

import clustertakt.Days;
import clustertakt.engine.Planner;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.Violation;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters.SearchBranching;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Free order beside OR-Tools CP-SAT, with one worker and a minute, on a dozen small days. With the argument {@code free}
 * it runs free order alone, with {@code more} both on six dozen other days and ten seconds each, and with
 * {@code save FOLDER} it only writes the days as tool files.
 */
public final class LotBenchmark {
    private static final int DAYS_OF_A_KIND = 4;

    /** About so many in a day, which is few enough for CP-SAT to prove a good part of the days. */
    private static final int WAFERS = 6;

    private static final double LIMIT_SECONDS = 60;
    private static final int WARM_UP_ROUNDS = 5;
    private static final int TIMED_RUNS = 7;

    /** Times are in seconds. The processor time is the whole process's, and shows what a busy machine took away. */
    private record Result(double makespan, double bound, double wall, double cpu) {}

    /** CP-SAT's makespan is infinite where it found no plan. */
    private record Match(Tool day, Result free, Result peer) {
        boolean proved() {
            return Seconds.atLeast(peer.bound(), peer.makespan());
        }

        String outcome() {
            if (Seconds.less(free.makespan(), peer.makespan())) {
                return "better";
            }
            return Seconds.less(peer.makespan(), free.makespan()) ? "worse" : "equal";
        }

        String gap() {
            return Double.isFinite(peer.makespan())
                    ? text("%+.2f %%", 100 * (free.makespan() / peer.makespan() - 1))
                    : "";
        }
    }

    private LotBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Tool> days = days(1);
        if (args.length == 0) {
            compare(days, LIMIT_SECONDS);
        } else if (args.length == 1 && args[0].equals("more")) {
            compare(
                    IntStream.rangeClosed(8, 13)
                            .boxed()
                            .flatMap(seed -> days(seed).stream())
                            .toList(),
                    10);
        } else if (args.length == 1 && args[0].equals("free")) {
            freeOrderAlone(days);
        } else if (args.length == 2 && args[0].equals("save")) {
            for (int index = 0; index < days.size(); index++) {
                ToolFiles.write(new Document(days.get(index)), Path.of(args[1], text("s%02d.json", index)));
            }
        } else {
            throw new IllegalArgumentException("Give no argument, or \"free\", \"more\" or \"save FOLDER\".");
        }
    }

    /** The first days that one seed gives, with none left out. */
    static List<Tool> days(long seed) {
        Random random = new Random(seed);
        List<Tool> days = new ArrayList<>();
        addDays(days, "in turn", Days::inTurn, random);
        addDays(days, "alongside", Days::alongside, random);
        addDays(days, "revisits", Days::revisit, random);
        return days;
    }

    private static void addDays(List<Tool> days, String kind, Function<Random, Tool> generator, Random random) {
        for (int count = 0; count < DAYS_OF_A_KIND; count++) {
            days.add(cutDown(generator.apply(random)).withName(text("%02d %s", days.size(), kind)));
        }
    }

    /** Arrivals shrink with the work, or a late lot would find the tool empty and alone decide the makespan. */
    private static Tool cutDown(Tool day) {
        int each = Math.round((float) WAFERS / day.lots().size());
        double share = (double) each * day.lots().size() / day.wafers();
        return day.withLots(day.lots().stream()
                .map(lot -> lot.withWafers(each).withArrives(Math.rint(lot.arrives() * share)))
                .toList());
    }

    private static void freeOrderAlone(List<Tool> days) {
        List<Result> results = freeOrder(days);
        System.out.println("| Day | Wafers | Free order, s | Its bound, s | Time, ms | CPU, ms |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        for (int index = 0; index < days.size(); index++) {
            System.out.println(cells(days.get(index), results.get(index)));
        }
        System.out.println("\nFree order took " + totals(results));
    }

    private static void compare(List<Tool> days, double seconds) {
        Loader.loadNativeLibraries();
        List<Result> free = freeOrder(days);
        System.out.println("| Day | Wafers | Free order, s | Its bound, s | Time, ms | CPU, ms"
                + " | CP-SAT, s | Proved | Its bound, s | Time, s | CPU, s | Gap |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|---|--:|--:|--:|--:|");
        List<Match> matches = new ArrayList<>();
        for (int index = 0; index < days.size(); index++) {
            Match match = new Match(days.get(index), free.get(index), cpSat(days.get(index), seconds));
            Result peer = match.peer();
            System.out.println(cells(match.day(), match.free())
                    + text(
                            " %s | %s | %.1f | %.1f | %.1f | %s |",
                            Double.isFinite(peer.makespan()) ? text("%.1f", peer.makespan()) : "none found",
                            match.proved() ? "yes" : "no",
                            peer.bound(),
                            peer.wall(),
                            peer.cpu(),
                            match.gap()));
            requireBound(match.day(), "CP-SAT", peer, match.free());
            requireBound(match.day(), "free order", match.free(), peer);
            matches.add(match);
        }
        System.out.println();
        count("proved", matches.stream().filter(Match::proved).toList(), "equal", "worse");
        count("timed out on", matches.stream().filter(it -> !it.proved()).toList(), "better", "equal", "worse");
        System.out.println("Free order took " + totals(free));
        System.out.println(
                "CP-SAT took " + totals(matches.stream().map(Match::peer).toList()));
    }

    /** Both plans have passed the replay, so a bound above the other's makespan is a fault of whoever gave it. */
    private static void requireBound(Tool day, String who, Result own, Result other) {
        if (Seconds.less(other.makespan(), own.bound())) {
            throw new IllegalStateException("Day " + day.name() + ": a valid plan beats the bound of " + who + ".");
        }
    }

    private static void count(String what, List<Match> matches, String... outcomes) {
        List<String> counts = new ArrayList<>();
        for (String outcome : outcomes) {
            List<String> gaps = matches.stream()
                    .filter(match -> match.outcome().equals(outcome))
                    .map(Match::gap)
                    .toList();
            boolean listed = outcome.equals("worse") && !gaps.isEmpty();
            counts.add(outcome + " on " + gaps.size() + (listed ? " (" + String.join(", ", gaps) + ")" : ""));
        }
        System.out.println(
                "CP-SAT " + what + " " + matches.size() + ": free order is " + String.join(", ", counts) + ".");
    }

    private static List<Result> freeOrder(List<Tool> days) {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            days.subList(0, 3 * DAYS_OF_A_KIND).forEach(LotBenchmark::plan);
        }
        return days.stream().map(LotBenchmark::freeOrder).toList();
    }

    /** The median time, and the mean processor time, whose clock is too coarse for one run. */
    private static Result freeOrder(Tool day) {
        Run run = plan(day);
        requireValid(day, Replay.check(day, run.timeline()));
        double[] walls = new double[TIMED_RUNS];
        double cpu = cpuSeconds();
        for (int index = 0; index < TIMED_RUNS; index++) {
            long start = System.nanoTime();
            plan(day);
            walls[index] = (System.nanoTime() - start) / 1e9;
        }
        cpu = (cpuSeconds() - cpu) / TIMED_RUNS;
        Arrays.sort(walls);
        return new Result(run.makespan(), run.makespanBound().orElseThrow(), walls[TIMED_RUNS / 2], cpu);
    }

    /** Under a new name each time, since the planner remembers a tool's run. */
    private static Run plan(Tool day) {
        return Planner.plan(day.withName("run " + System.nanoTime()), Method.FREE_ORDER)
                .run()
                .orElseThrow();
    }

    /** The time is the solver's alone, without the building of the model. */
    private static Result cpSat(Tool day, double seconds) {
        LotProgram program = new LotProgram(day);
        CpSolver solver = solver(seconds);
        double cpu = cpuSeconds();
        CpSolverStatus status = solver.solve(program.model());
        cpu = cpuSeconds() - cpu;
        double makespan = Double.POSITIVE_INFINITY;
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            requireValid(day, Replay.check(day, program.timeline(solver)));
            makespan = program.makespan(solver);
        } else if (status != CpSolverStatus.UNKNOWN) {
            throw new IllegalStateException("Day " + day.name() + " has a plan, but CP-SAT says " + status + ".");
        }
        return new Result(makespan, solver.bestObjectiveBound() / LotVariables.TICKS, solver.wallTime(), cpu);
    }

    /** The best settings of a dozen tried on these days. With its defaults, one worker is slow to find any plan. */
    static CpSolver solver(double seconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(seconds)
                .setNumWorkers(1)
                // A linear relaxation says little about orders, and a long presolve takes seconds from the search.
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setMaxPresolveIterations(1)
                // The model has its own literals for the orders.
                .setMaxSizeToCreatePrecedenceLiteralsInDisjunctive(0)
                // Enough to complete the hint, which gives no times or modules.
                .setHintConflictLimit(1_000)
                .setSearchBranching(SearchBranching.PORTFOLIO_WITH_QUICK_RESTART_SEARCH)
                // Halving the range of the makespan is far quicker than improving on the first plan step by step.
                .setBinarySearchNumConflicts(100);
        return solver;
    }

    private static void requireValid(Tool day, List<Violation> violations) {
        if (!violations.isEmpty()) {
            throw new IllegalStateException("Day " + day.name() + " fails the replay: " + violations.get(0));
        }
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    private static String cells(Tool day, Result free) {
        return text(
                "| %s | %d | %.1f | %.1f | %.0f | %.0f |",
                day.name(), day.wafers(), free.makespan(), free.bound(), 1_000 * free.wall(), 1_000 * free.cpu());
    }

    private static String totals(List<Result> results) {
        return text("%.2f s in all, and %.2f s of CPU.", sum(results, Result::wall), sum(results, Result::cpu));
    }

    private static double sum(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).sum();
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
