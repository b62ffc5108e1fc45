package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best ways to put one wafer into an order, leg by leg. It is a best-first search with a cap on how many ways of each
 * leg are followed up. There is one {@link Merger}, which moves between the branches by undoing and redoing. A way waits in the
 * queue with a cheap guess at its score, and is tried only when that comes up.
 */
final class Insertion {
    /** How many ways of each leg are followed up, and how many places either side of the earliest are offered. */
    private static final int CAP = 4;

    private static final int REACH = 3;

    /**
     * Where the search finds no way, or only one on which the wafer waits for more than so many paces, it has let the wafer in
     * too soon and spent its cap on dead ends. It is made again with the wafer kept in the port for longer each time.
     */
    private static final double TOLERATED_WAIT = 1.5;

    /** The first of those delays in paces, and how much each is longer than the last. None is under half the wait found. */
    private static final double FIRST_DELAY = 0.4;

    private static final double GROWTH = 1.5;

    /** More ways from one draft differ only in the last legs, and would crowd out the other drafts. */
    private static final int MOST_FOUND = 3;

    /** How many arcs could be followed in the time that it takes to queue or try a way, and to follow a move. */
    private static final int EFFORT_OF_A_WAY = 12;

    private static final int EFFORT_OF_A_MOVE = 60;

    /** One way to place a leg, after those of its parents. */
    private static final class Step implements Comparable<Step> {
        final @Nullable Step parent;
        final Merger.Way way;

        /** How many legs are placed with this one. */
        final int legs;

        double score;
        boolean tried;
        EarliestTimes.@Nullable Mark before;

        Step(@Nullable Step parent, Merger.Way way, double score) {
            this.parent = parent;
            this.way = way;
            this.legs = parent == null ? 0 : parent.legs + 1;
            this.score = score;
        }

        @Override
        public int compareTo(Step other) {
            return score != other.score ? Double.compare(score, other.score) : other.legs - legs;
        }
    }

    private final Weave.Draft draft;
    private final Order rest;
    private final Settings.OfWeave settings;
    private final Merger merger;
    private final InsertionScore score;
    private final Openings openings;
    private final List<Step> path = new ArrayList<>(List.of(new Step(null, new Merger.Way(0, 0, null, 0), 0)));
    private double soonestExit = Double.POSITIVE_INFINITY;
    private long ways;

    /**
     * @param rest the draft's rest, followed
     * @param index of the wafer in the release order
     */
    Insertion(Weave.Draft draft, Order rest, ReleaseOrder order, int index, Settings.OfWeave settings) {
        this.draft = draft;
        this.rest = rest;
        this.settings = settings;
        merger = new Merger(draft.rest(), rest, order, index, settings);
        score = new InsertionScore(merger, draft.settledTimes(), settings, index, index + 1 == order.size());
        openings = new Openings(merger, score, settings);
    }

    /** A few drafts with the wafer in them; none where no way was found. */
    List<Weave.Draft> best() {
        List<Weave.Draft> found = new ArrayList<>();
        int exit = merger.wafer.first + merger.wafer.route.lastOperation();
        double pace = rest.start().numbers.pace;
        boolean goesOn = merger.isPossible();
        for (double delay = FIRST_DELAY * pace; goesOn; delay *= GROWTH) {
            search(found);
            moveTo(path.get(0));
            double wait = soonestExit - merger.times.time(exit);
            delay = Double.isFinite(wait) ? Math.max(delay, wait / 2) : delay;
            goesOn = wait > TOLERATED_WAIT * pace && merger.releaseLater(delay);
        }
        return found;
    }

    private void search(List<Weave.Draft> found) {
        int legs = merger.wafer.route.legs();
        int[] followedUp = new int[legs + 1];
        PriorityQueue<Step> open = new PriorityQueue<>(List.of(path.get(0)));
        int enough = found.size() + Math.min(settings.width(), MOST_FOUND);
        path.get(0).tried = false;
        while (!open.isEmpty() && found.size() < enough) {
            Step step = open.remove();
            if (followedUp[step.legs] >= CAP || !moveTo(step)) {
                continue;
            } else if (!step.tried) {
                step.tried = true;
                step.score = score.value();
                if (!open.isEmpty() && open.element().score < step.score - Times.ROUNDING) {
                    open.add(step);
                    continue;
                }
            }
            followedUp[step.legs]++;
            if (step.legs == legs) {
                merger.draft(draft.settledTimes(), step.score).ifPresent(found::add);
                soonestExit = Math.min(
                        soonestExit, merger.times.time(merger.wafer.first + merger.wafer.route.lastOperation()));
            } else {
                openings.offer(step.legs, REACH, (way, delay) -> {
                    ways++;
                    open.add(new Step(step, way, step.score + delay));
                });
            }
        }
    }

    /** Undoes the steps that are not this one's, and takes those that are; false where the last has no timing. */
    private boolean moveTo(Step step) {
        if (step.legs < path.size() && path.get(step.legs) == step) {
            if (step.legs + 1 < path.size()) {
                merger.times.undoTo(Objects.requireNonNull(path.get(step.legs + 1).before));
                path.subList(step.legs + 1, path.size()).clear();
            }
            return true;
        }
        moveTo(Objects.requireNonNull(step.parent));
        EarliestTimes.Mark before = merger.times.mark();
        ways++;
        if (!merger.place(step.legs - 1, step.way)) {
            merger.times.undoTo(before);
            return false;
        }
        step.before = before;
        path.add(step);
        return true;
    }

    /** In arcs followed, which is the same on every machine. */
    long effort() {
        return merger.times.effort()
                + EFFORT_OF_A_WAY * ways
                + (long) EFFORT_OF_A_MOVE * (rest.size() + merger.places.length);
    }
}
