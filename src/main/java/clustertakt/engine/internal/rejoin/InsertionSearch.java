package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search through a list of {@link Decision}s, with a cap on how many ways of each are followed up. There is one
 * {@link PartialRun}, which moves between the branches by undoing and redoing. A way waits in the queue with a cheap guess at
 * its score, and is tried only when that comes up.
 */
final class InsertionSearch {
    /** How many arcs could be followed in the time that one way takes to queue. */
    private static final int EFFORT_OF_A_WAY = 12;

    /** One way to take a decision, after those of its parents. */
    static final class Step {
        private final @Nullable Step parent;
        private final Decision decision;
        private final int first;
        private final int second;
        private final int depth;
        private double score;
        private boolean tried;
        private PartialRun.@Nullable Mark before;

        private Step(@Nullable Step parent, Decision decision, int first, int second, double score) {
            this.parent = parent;
            this.decision = decision;
            this.first = first;
            this.second = second;
            this.depth = parent == null ? 0 : parent.depth + 1;
            this.score = score;
        }
    }

    private static final Comparator<Step> BEST_FIRST =
            (a, b) -> a.score != b.score ? Double.compare(a.score, b.score) : b.depth - a.depth;

    private final PartialRun run;
    private final List<Step> path = new ArrayList<>(List.of(new Step(null, Decision.forced(() -> true), 0, 0, 0)));
    private long waysSeen;

    InsertionSearch(PartialRun run) {
        this.run = run;
    }

    /** The run as it was handed over. */
    Step start() {
        return path.get(0);
    }

    long effort() {
        return run.times().effort() + EFFORT_OF_A_WAY * waysSeen;
    }

    /** The last step of the best way found, with the run standing there; null where none is less tardy than asked. */
    @Nullable
    Step best(
            Step from,
            List<Decision> decisions,
            Score score,
            int cap,
            int reach,
            double tardinessToBeat,
            long effortLimit) {
        Cancellation.check();
        int[] followedUp = new int[decisions.size() + 1];
        PriorityQueue<Step> open = new PriorityQueue<>(BEST_FIRST);
        open.add(new Step(from, decisions.get(0), 0, 0, 0));
        while (!open.isEmpty() && effort() < effortLimit) {
            Step step = open.remove();
            int done = step.depth - from.depth;
            if (followedUp[done] >= cap
                    || !moveTo(step)
                    || Seconds.atLeast(run.times().tardiness(), tardinessToBeat)) {
                continue;
            } else if (!step.tried) {
                step.tried = true;
                step.score = score.value();
                if (!open.isEmpty() && open.element().score < step.score - Seconds.TOLERANCE) {
                    open.add(step);
                    continue;
                }
            }
            if (done == decisions.size()) {
                return step;
            }
            followedUp[done]++;
            decisions.get(done).offer(score, reach, (first, second, delay) -> {
                waysSeen++;
                open.add(new Step(step, decisions.get(done), first, second, step.score + delay));
            });
        }
        return null;
    }

    /** Undoes the steps that are not this one's, and takes those that are; false where the last has no solution. */
    boolean moveTo(Step step) {
        if (step.depth < path.size() && path.get(step.depth) == step) {
            if (step.depth + 1 < path.size()) {
                run.undoTo(Objects.requireNonNull(path.get(step.depth + 1).before));
                path.subList(step.depth + 1, path.size()).clear();
            }
            return true;
        }
        moveTo(Objects.requireNonNull(step.parent));
        PartialRun.Mark before = run.mark();
        waysSeen++;
        if (!step.decision.take(step.first, step.second)) {
            run.undoTo(before);
            return false;
        }
        step.before = before;
        path.add(step);
        return true;
    }
}
