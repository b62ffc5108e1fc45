package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.BestFirst;
import clustertakt.engine.internal.kernel.EarliestTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** Finds the best ways to put one wafer into an order, leg by leg: a {@link BestFirst} search of a {@link Merger}'s {@link Openings}. */
final class Insertion implements BestFirst.Subject<Insertion.Placed>, BestFirst.Judge<Insertion.Placed> {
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

    /** A way for one of the wafer's legs. */
    record Placed(int leg, Merger.Way way) {}

    private final Weave.Draft draft;
    private final Order rest;
    private final Settings.OfWeave settings;
    private final Merger merger;
    private final InsertionScore score;
    private final Openings openings;
    private final BestFirst<Placed> steps = new BestFirst<>(this);
    private double soonestExit = Double.POSITIVE_INFINITY;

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
            search(found, exit);
            steps.moveTo(steps.start());
            double wait = soonestExit - merger.times.time(exit);
            delay = Double.isFinite(wait) ? Math.max(delay, wait / 2) : delay;
            goesOn = wait > TOLERATED_WAIT * pace && merger.releaseLater(delay);
        }
        return found;
    }

    private void search(List<Weave.Draft> found, int exit) {
        BestFirst<Placed>.Search search = steps.search(steps.start(), merger.wafer.route.legs(), CAP, this);
        int enough = found.size() + Math.min(settings.width(), MOST_FOUND);
        while (found.size() < enough) {
            Optional<BestFirst.Step<Placed>> last = search.next();
            if (last.isEmpty()) {
                return;
            }
            merger.draft(draft.settledTimes(), last.get().score()).ifPresent(found::add);
            soonestExit = Math.min(soonestExit, merger.times.time(exit));
        }
    }

    @Override
    public Runnable mark() {
        EarliestTimes.Mark mark = merger.times.mark();
        return () -> merger.times.undoTo(mark);
    }

    @Override
    public boolean take(Placed placed) {
        return merger.place(placed.leg, placed.way);
    }

    @Override
    public double score() {
        return score.value();
    }

    @Override
    public void offer(int leg, ObjDoubleConsumer<Placed> ways) {
        openings.offer(leg, REACH, (way, delay) -> ways.accept(new Placed(leg, way), delay));
    }

    /** In arcs followed, which is the same on every machine. */
    long effort() {
        return merger.times.effort()
                + EFFORT_OF_A_WAY * steps.ways()
                + (long) EFFORT_OF_A_MOVE * (rest.size() + merger.places.length);
    }
}
