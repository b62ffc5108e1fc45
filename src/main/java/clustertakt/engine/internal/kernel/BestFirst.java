package clustertakt.engine.internal.kernel;

import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search through a row of decisions, each of which has several <em>ways</em>. The thing that they change is too
 * large to copy, so there is only one, and it moves between the branches by undoing and redoing. A way waits in the queue with a
 * cheap guess at its score, and is tried only when that comes up. A cap on the ways followed up keeps it linear in the decisions.
 *
 * @param <W> a way to take one decision
 */
public final class BestFirst<W> {
    /** What the decisions change. */
    public interface Subject<W> {
        /** Gives what brings it back to where it stands now. */
        Runnable mark();

        /** False where this way is impossible, after which it is undone. */
        boolean take(W way);
    }

    /** Leads one search. Each method is asked while the subject stands at the step in question. */
    public interface Judge<W> {
        /** Less is better. */
        double score();

        /** Tells the ways of the decision that follows so many, each with a low guess at what it adds to the score. */
        void offer(int decided, ObjDoubleConsumer<W> ways);

        /** Whether nothing that follows from here is of use. */
        default boolean isHopeless() {
            return false;
        }

        default boolean givesUp() {
            return false;
        }
    }

    /** One way, taken after those of its parents. */
    public static final class Step<W> {
        private final @Nullable Step<W> parent;
        private final @Nullable W way;
        private final int depth;
        private double score;
        private boolean tried;
        private Runnable undo = () -> {};

        private Step(@Nullable Step<W> parent, @Nullable W way, double score) {
            this.parent = parent;
            this.way = way;
            this.score = score;
            depth = parent == null ? 0 : parent.depth + 1;
        }

        /** A step on from this one, for a search to begin at. */
        public Step<W> then(W next) {
            return new Step<>(this, next, 0);
        }

        public double score() {
            return score;
        }
    }

    private final Subject<W> subject;

    /** The steps that the subject has taken. */
    private final List<Step<W>> path = new ArrayList<>(List.of(new Step<>(null, null, 0)));

    private long ways;

    public BestFirst(Subject<W> subject) {
        this.subject = subject;
    }

    /** The subject as it was handed over. */
    public Step<W> start() {
        return path.get(0);
    }

    /** How many ways have been queued and how many taken, together. */
    public long ways() {
        return ways;
    }

    /** Undoes the steps that are not this one's, and takes those that are; false where the last is impossible. */
    public boolean moveTo(Step<W> step) {
        if (step.depth < path.size() && path.get(step.depth) == step) {
            if (step.depth + 1 < path.size()) {
                path.get(step.depth + 1).undo.run();
                path.subList(step.depth + 1, path.size()).clear();
            }
            return true;
        }
        moveTo(Objects.requireNonNull(step.parent));
        step.undo = subject.mark();
        ways++;
        if (!subject.take(Objects.requireNonNull(step.way))) {
            step.undo.run();
            return false;
        }
        path.add(step);
        return true;
    }

    /**
     * Begins a search for the best ways to take so many more decisions.
     *
     * @param cap how many ways of each decision are followed up
     */
    public Search search(Step<W> first, int decisions, int cap, Judge<W> judge) {
        return new Search(first, decisions, cap, judge);
    }

    /** Gives its results one at a time. */
    public final class Search {
        /** Of two with one score, the one that is further on comes first. */
        private final PriorityQueue<Step<W>> open = new PriorityQueue<>(
                (a, b) -> a.score != b.score ? Double.compare(a.score, b.score) : b.depth - a.depth);

        private final int firstDepth;
        private final int[] followedUp;
        private final int cap;
        private final Judge<W> judge;

        private Search(Step<W> first, int decisions, int cap, Judge<W> judge) {
            this.cap = cap;
            this.judge = judge;
            firstDepth = first.depth;
            followedUp = new int[decisions + 1];
            first.tried = false;
            open.add(first);
        }

        /** The last step of the next best result, with the subject standing there; empty where there are no more. */
        public Optional<Step<W>> next() {
            while (!open.isEmpty() && !judge.givesUp()) {
                Step<W> step = open.remove();
                int decided = step.depth - firstDepth;
                if (followedUp[decided] >= cap || !moveTo(step) || judge.isHopeless() || fallsBehind(step)) {
                    continue;
                }
                followedUp[decided]++;
                if (decided == followedUp.length - 1) {
                    return Optional.of(step);
                }
                judge.offer(decided, (way, guess) -> {
                    ways++;
                    open.add(new Step<>(step, way, step.score + guess));
                });
            }
            return Optional.empty();
        }

        /** Replaces the guess with the true score, and queues the step again if another may then be better. */
        private boolean fallsBehind(Step<W> step) {
            if (step.tried) {
                return false;
            }
            step.tried = true;
            step.score = judge.score();
            boolean isBehind = !open.isEmpty() && Seconds.less(open.element().score, step.score);
            if (isBehind) {
                open.add(step);
            }
            return isBehind;
        }
    }
}
