package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.steady.Exclusion;
import clustertakt.engine.internal.steady.OrderRules;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the robots' orders by adding one wafer at a time: an insertion heuristic with a beam search.
 *
 * <p>The {@link Decision}s of a wafer are searched best first by the {@linkplain PartialRun#score score}, with a cap on each
 * decision, and the best few outcomes are carried on to the next wafer. Where all fail, the cap and the reach are widened.
 * A wafer that is still in the load port can always go after all others. Those already on their way cannot, so they are
 * searched together. There is one {@link PartialRun}, which moves between the branches by undoing and redoing. Linear in the
 * wafers.
 */
final class Weave {
    /** Outcomes that parted from the best one more wafers ago than this are dropped, as moving to them costs too much. */
    private static final int MEMORY = Integer.getInteger("mem", 6);

    private static final int WIDENINGS = 5;
    private static final int CAP = Integer.getInteger("cap", 2);
    private static final int REACH = Integer.getInteger("reach", 2);

    /** One way to take a decision, after those of its parents. */
    private static final class Step {
        final @Nullable Step parent;
        final Decision decision;
        final int first;
        final int second;
        final int depth;
        double score;
        boolean tried;
        PartialRun.@Nullable Mark before;

        Step(@Nullable Step parent, Decision decision, int first, int second, double score) {
            this.parent = parent;
            this.decision = decision;
            this.first = first;
            this.second = second;
            this.depth = parent == null ? 0 : parent.depth + 1;
            this.score = score;
        }
    }

    private static final Comparator<Step> BEST_FIRST = (a, b) -> a.score != b.score ? Double.compare(a.score, b.score) : b.depth - a.depth;

    private final Situation situation;
    private final Style style;
    private final PartialRun run;
    private final RobotOrders robots;
    private final List<List<Exclusion>> turns;
    private final int end;
    private final List<Step> path = new ArrayList<>();
    private List<Step> outcomes;
    private int placed;
    private long offers;

    /** No wafer from {@code end} on is ever added. */
    Weave(Situation situation, Style style, int end) {
        this.situation = situation;
        this.style = style;
        this.end = end;
        run = new PartialRun(situation, style);
        boolean possible = true;
        while (possible && run.end() < situation.released()) {
            possible = run.addWafer();
        }
        robots = new RobotOrders(run, style.olderWeight());
        turns = IntStream.rangeClosed(0, run.itinerary().legs()).mapToObj(visit -> OrderRules.ofBuffer(run.itinerary(), visit)).toList();
        path.add(new Step(null, Decision.forced(() -> true), 0, 0, 0));
        outcomes = possible ? List.of(path.get(0)) : List.of();
        placed = run.first();
    }

    /** At the best outcome so far. */
    PartialRun run() {
        return run;
    }

    /** The wafer after the last one that has its places. */
    int placed() {
        return placed;
    }

    long effort() {
        return run.times().effort() + 12 * offers;
    }

    /**
     * Places the next wafer, or at first all that are on their way; false where no way was found.
     *
     * @param floors no operation of it, or of the wafers looked ahead to, starts sooner
     */
    boolean placeNext(Extremes.Times floors, long effortLimit) {
        int from = placed;
        int to = Math.max(from + 1, situation.released());
        List<Decision> decisions = new ArrayList<>(List.of(Decision.forced(() -> open(from, to, floors))));
        List<Decision> urgent = new ArrayList<>();
        List<Decision> others = new ArrayList<>();
        for (int wafer = from; wafer < to; wafer++) {
            list(wafer, urgent, others);
        }
        decisions.addAll(urgent);
        decisions.addAll(others);
        for (int widening = 0; widening <= WIDENINGS && !outcomes.isEmpty() && effort() < effortLimit; widening++) {
            Cancellation.check();
            List<Step> found = search(decisions, from, CAP * style.width() << 2 * widening, REACH << widening, effortLimit);
            if (!found.isEmpty()) {
                int depth = found.get(0).depth - MEMORY * decisions.size();
                outcomes = found.stream().filter(it -> ancestor(it, depth) == ancestor(found.get(0), depth)).toList();
                placed = to;
                return moveTo(outcomes.get(0));
            }
        }
        return false;
    }

    private boolean open(int from, int to, Extremes.Times floors) {
        while (run.end() < Math.min(end, to + style.lookahead())) {
            if (!run.addWafer()) {
                return false;
            }
        }
        for (int node = run.node(from, 0); node < run.times().nodeCount(); node++) {
            if (!run.times().isFixed(node) && !run.times().raise(node, floors.start(run.waferOf(node), run.operationOf(node)))) {
                return false;
            }
        }
        return true;
    }

    /** What has begun is urgent: a wafer on an arm, or in a buffer. */
    private void list(int wafer, List<Decision> urgent, List<Decision> others) {
        for (int leg = 0; leg < run.itinerary().legs(); leg++) {
            for (int visit = leg; visit <= leg + 1; visit++) {
                for (Exclusion rule : turns.get(visit)) {
                    if (Operations.legOf(rule.after().to()) == leg) {
                        (situation.isPast(wafer, rule.after().to()) ? urgent : others).add(new Decision.Turn(run, wafer, rule));
                    }
                }
            }
            if (!situation.isPast(wafer, loadOf(leg))) {
                (situation.isPast(wafer, unloadOf(leg)) ? urgent : others).add(new Decision.Leg(robots, wafer, leg));
            }
        }
    }

    private List<Step> search(List<Decision> decisions, int wafer, int cap, int reach, long effortLimit) {
        int top = outcomes.get(0).depth;
        int[] expanded = new int[decisions.size() + 1];
        PriorityQueue<Step> open = new PriorityQueue<>(BEST_FIRST);
        outcomes.forEach(outcome -> open.add(new Step(outcome, decisions.get(0), 0, 0, Double.NEGATIVE_INFINITY)));
        List<Step> found = new ArrayList<>();
        while (!open.isEmpty() && found.size() < style.width() && effort() < effortLimit) {
            Step step = open.remove();
            int done = step.depth - top;
            if (expanded[done] >= cap || !moveTo(step)) {
                continue;
            } else if (!step.tried) {
                step.tried = true;
                step.score = run.score(wafer);
                if (!open.isEmpty() && open.element().score < step.score) {
                    open.add(step);
                    continue;
                }
            }
            if (done < decisions.size()) {
                expanded[done]++;
                decisions.get(done).offer(reach, (first, second, delay) -> {
                    offers++;
                    open.add(new Step(step, decisions.get(done), first, second, step.score + delay));
                });
            } else if (found.stream().noneMatch(it -> Seconds.same(it.score, step.score))) {
                found.add(step);
            }
        }
        found.sort(BEST_FIRST);
        return found;
    }

    /** Undoes the steps that are not this one's, and takes those that are; false where the last has no solution. */
    private boolean moveTo(Step step) {
        if (step.depth < path.size() && path.get(step.depth) == step) {
            if (step.depth + 1 < path.size()) {
                run.undoTo(Objects.requireNonNull(path.get(step.depth + 1).before));
                path.subList(step.depth + 1, path.size()).clear();
            }
            return true;
        }
        moveTo(Objects.requireNonNull(step.parent));
        PartialRun.Mark before = run.mark();
        offers++;
        if (!step.decision.take(step.first, step.second)) {
            run.undoTo(before);
            return false;
        }
        step.before = before;
        path.add(step);
        return true;
    }

    private static Step ancestor(Step step, int depth) {
        Step ancestor = step;
        while (ancestor.parent != null && ancestor.depth > depth) {
            ancestor = ancestor.parent;
        }
        return ancestor;
    }
}
