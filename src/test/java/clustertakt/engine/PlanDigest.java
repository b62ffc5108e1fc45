package clustertakt.engine;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Chamber;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A plan in one line: its figures to a millisecond, and a hash each of its timeline and its table of waits. */
final class PlanDigest {
    private PlanDigest() {}

    static String of(Plan plan) {
        List<String> parts = new ArrayList<>();
        parts.add(plan.problem().map(Problem::sentence).orElse("feasible"));
        plan.rhythm().ifPresent(rhythm -> {
            parts.add("cycle " + millis(rhythm.cycleTime()));
            parts.add("waits "
                    + rhythm.waits().stream()
                            .map(row -> row.stream().map(PlanDigest::millis).toList())
                            .toList());
        });
        plan.run().ifPresent(run -> {
            parts.add("lost " + millis(run.lostTime()) + " virtual " + run.virtualWafers());
            parts.add("makespan " + millis(run.makespan()));
            parts.add("timeline " + timeline(run).hashCode());
            parts.add("table " + table(plan.tool(), run.waits()).hashCode());
            parts.add("outcomes "
                    + run.outcomes().stream().map(PlanDigest::outcome).toList());
        });
        return String.join(" | ", parts);
    }

    /**
     * What makes one plan better than another, the weightiest first and each the lower the better: having no plan, the
     * cycle time, the time lost, the end of the run, the longest hold, the residency margin given up, the number of cleanings, and the
     * longest and the total time that wafers spend in the tool.
     */
    static List<Long> faults(Plan plan) {
        if (!plan.feasible()) {
            return List.of(1L);
        }
        Tool tool = plan.tool();
        Run run = plan.run().orElseThrow();
        return List.of(
                0L,
                millis(plan.rhythm().orElseThrow().cycleTime()),
                millis(tool.hasPeriodicRules() ? run.makespan() : run.lostTime()),
                millis(run.makespan()),
                millis(longestHold(plan)),
                -millis(leastMargin(plan)),
                (long) run.timeline().cleanings().size(),
                millis(timesInTool(plan).max().orElseThrow()),
                millis(timesInTool(plan).sum()));
    }

    static DoubleStream timesInTool(Plan plan) {
        List<Transfer> transfers = plan.run().orElseThrow().timeline().transfers();
        int legs = transfers.size() / plan.tool().wafers();
        return IntStream.range(0, plan.tool().wafers())
                .mapToDouble(wafer -> transfers.get((wafer + 1) * legs - 1).loadAt()
                        - transfers.get(wafer * legs).unloadAt());
    }

    static double longestHold(Plan plan) {
        return plan.run().orElseThrow().timeline().transfers().stream()
                .mapToDouble(transfer -> transfer.hold(plan.tool()))
                .max()
                .orElseThrow();
    }

    /** Of the stays in chambers; a million seconds where none has a limit. */
    static double leastMargin(Plan plan) {
        List<Transfer> transfers = plan.run().orElseThrow().timeline().transfers();
        double least = 1e6;
        for (int index = 1; index < transfers.size(); index++) {
            if (transfers.get(index).from() instanceof Chamber chamber) {
                double stay = transfers.get(index).unloadAt()
                        - transfers.get(index - 1).loadedAt();
                least = Math.min(least, plan.tool().step(chamber.ofStep()).longestStay() - stay);
            }
        }
        return least;
    }

    private static String outcome(CleaningOutcome outcome) {
        return outcome.status() + " " + millis(outcome.signalAt().orElse(0)) + " "
                + millis(outcome.recoveredAt().orElse(0));
    }

    private static List<String> timeline(Run run) {
        List<String> lines = new ArrayList<>();
        run.timeline()
                .transfers()
                .forEach(it -> lines.add(it.to().id() + " " + millis(it.unloadAt()) + " " + millis(it.loadAt())));
        run.timeline().cleanings().forEach(it -> lines.add(it.chamber().id() + " " + millis(it.start())));
        run.timeline()
                .virtualStays()
                .forEach(it -> lines.add(it.chamber().id() + " " + millis(it.start()) + " " + millis(it.end())));
        return lines;
    }

    private static List<Long> table(Tool tool, WaitTable waits) {
        List<Long> cells = new ArrayList<>();
        for (int cycle = 0; cycle < waits.cycleCount(); cycle++) {
            cells.add(millis(waits.cycleStart(cycle)));
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                for (int step = 0; step <= tool.cluster(cluster).stepCount(); step++) {
                    cells.add(millis(waits.waitBefore(cycle, cluster, step)));
                    cells.add(waits.idle(cycle, cluster, step) ? -1 : millis(waits.hold(cycle, cluster, step)));
                }
            }
        }
        return cells;
    }

    /** The odd offset keeps round figures away from the edge of rounding. */
    private static long millis(double seconds) {
        return Math.round(seconds * 1_000 + 0.123);
    }
}
