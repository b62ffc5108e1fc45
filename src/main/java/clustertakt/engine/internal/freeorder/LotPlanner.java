package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.forward.LoneWafer;
import clustertakt.engine.internal.forward.RunPlanner;
import clustertakt.engine.internal.kernel.Concurrently;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.internal.schedule.Runs;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.engine.result.WaitTable;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Plans a tool with lots. */
public final class LotPlanner {
    private LotPlanner() {}

    public static Plan plan(Tool tool) {
        Job job = new Job(tool);
        Optional<Reason> obstacle = LoneWafer.obstacle(job);
        if (obstacle.isPresent()) {
            return new Plan(
                    tool,
                    Method.FREE_ORDER,
                    Optional.of(Wording.problem(tool, obstacle.get())),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty());
        }
        Tool plain = tool.withoutCleaning();
        boolean hasRules = !plain.equals(tool.withCleanings(List.of()));
        try (Concurrently<Double> withoutCleaning = new Concurrently<>(
                () -> hasRules ? start(new Job(plain)).toTheEnd().end() : 0)) {
            RunPlanner undisturbed = start(job);
            WholeRuns runs = new WholeRuns(tool, undisturbed);
            double baseline = hasRules
                    ? withoutCleaning.get()
                    : tool.cleanings().isEmpty()
                            ? runs.makespan()
                            : undisturbed.toTheEnd().end();
            Timeline timeline = runs.timeline();
            Run run = new Run(
                    timeline,
                    Seconds.less(baseline, runs.makespan()) ? runs.makespan() - baseline : 0,
                    0,
                    runs.makespan(),
                    runs.outcomes(timeline, baseline),
                    NoWaits.TABLE,
                    Replay.check(tool, timeline),
                    Optional.empty(),
                    OptionalDouble.empty(),
                    OptionalDouble.of(MakespanBound.of(job)));
            Optional<Problem> problem = runs.refusal().or(() -> Runs.replayProblem(tool, run, false));
            return new Plan(tool, Method.FREE_ORDER, problem, Optional.empty(), Optional.of(run), Optional.empty());
        }
    }

    private static RunPlanner start(Job job) {
        return RunPlanner.start(job, MakespanBound.of(job)).orElseThrow();
    }

    /** A run of lots has no cycles. */
    private enum NoWaits implements WaitTable {
        TABLE;

        @Override
        public int cycleCount() {
            return 0;
        }

        @Override
        public double cycleStart(int cycle) {
            throw noCycle(cycle);
        }

        @Override
        public double waitBefore(int cycle, int cluster, int step) {
            throw noCycle(cycle);
        }

        @Override
        public double hold(int cycle, int cluster, int step) {
            throw noCycle(cycle);
        }

        @Override
        public boolean idle(int cycle, int cluster, int step) {
            throw noCycle(cycle);
        }

        private static RuntimeException noCycle(int cycle) {
            return new IndexOutOfBoundsException("A run of lots has no cycles, so none numbered " + cycle);
        }
    }
}
