package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.kernel.BestFirst;
import clustertakt.engine.internal.kernel.Cancellation;
import clustertakt.model.Seconds;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a list of {@link Decision}s in a {@link PartialRun}, by a {@link BestFirst} search. */
final class InsertionSearch {
    /** How many arcs could be followed in the time that one way takes to queue. */
    private static final int EFFORT_OF_A_WAY = 12;

    /** One way to take a decision, as {@link Decision.Ways} tells it. */
    record Way(Decision decision, int first, int second) {}

    final BestFirst<Way> steps;
    private final PartialRun run;

    InsertionSearch(PartialRun run) {
        this.run = run;
        steps = new BestFirst<>(new BestFirst.Subject<>() {
            @Override
            public Runnable mark() {
                PartialRun.Mark mark = run.mark();
                return () -> run.undoTo(mark);
            }

            @Override
            public boolean take(Way way) {
                return way.decision.take(way.first, way.second);
            }
        });
    }

    long effort() {
        return run.times().effort() + EFFORT_OF_A_WAY * steps.ways();
    }

    /**
     * The last step of the best way found, with the run standing there; null where none is less tardy than asked.
     *
     * @param decisions of which the first has only one way
     */
    BestFirst.@Nullable Step<Way> best(
            BestFirst.Step<Way> from,
            List<Decision> decisions,
            Score score,
            int cap,
            int reach,
            double tardinessToBeat,
            long effortLimit) {
        Cancellation.check();
        BestFirst.Judge<Way> judge = new BestFirst.Judge<>() {
            @Override
            public double score() {
                return score.value();
            }

            @Override
            public void offer(int decided, ObjDoubleConsumer<Way> ways) {
                Decision next = decisions.get(decided + 1);
                next.offer(score, reach, (first, second, delay) -> ways.accept(new Way(next, first, second), delay));
            }

            @Override
            public boolean isHopeless() {
                return Seconds.atLeast(run.times().tardiness(), tardinessToBeat);
            }

            @Override
            public boolean givesUp() {
                return effort() >= effortLimit;
            }
        };
        BestFirst.Step<Way> first = from.then(new Way(decisions.get(0), 0, 0));
        return steps.search(first, decisions.size() - 1, cap, judge).next().orElse(null);
    }
}
