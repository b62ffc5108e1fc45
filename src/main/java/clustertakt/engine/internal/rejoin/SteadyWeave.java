package clustertakt.engine.internal.rejoin;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.kernel.BestFirst;
import clustertakt.engine.internal.rejoin.InsertionSearch.Way;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.steady.Exclusion;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Builds the robots' orders by adding one wafer at a time: an insertion heuristic with randomised backtracking. Linear in
 * the wafers.
 *
 * <p>An {@link InsertionSearch} takes each wafer's {@link Decision}s. A wafer that is still in the load port can always go
 * after all others. Those already on their way cannot, so they are searched together. Where a wafer makes anything later
 * than the {@link DueTimes} allow, the last few are woven again with other {@link Score}s, and the least tardy way is kept.
 */
final class SteadyWeave {
    /** How many ways of each decision are followed up, and how many places either side of the earliest are tried. */
    private static final int CAP = 3;

    private static final int REACH = 3;

    /** Where those small numbers find no way, both are raised so often. By then nearly every place has been tried. */
    private static final int WIDENINGS = 5;

    /** A tardy wafer is rarely the fault of one more than so many before it. */
    private static final int MOST_REDONE = 4;

    private final AtSignal atSignal;
    private final Style style;
    private final PartialRun run;
    private final RobotOrders robots;
    private final InsertionSearch search;
    private final Random random;

    /** The start, and then the last step of each stage: first the wafers on their way, then one wafer each. */
    private final List<BestFirst.Step<Way>> stages = new ArrayList<>();

    private final boolean possible;

    SteadyWeave(AtSignal atSignal, Style style, ChamberChoice choice, DueTimes dueTimes, Random random) {
        this.atSignal = atSignal;
        this.style = style;
        this.random = random;
        run = new PartialRun(atSignal, choice, dueTimes);
        possible = run.addWafers(atSignal.released());
        robots = new RobotOrders(run);
        search = new InsertionSearch(run);
        stages.add(search.steps.start());
    }

    /**
     * About the least effort that so many wafers take: placing each operation moves the later ones of its wafer, some ten times
     * over. Where that is beyond the allowance, no weave is begun.
     */
    static long leastEffort(AtSignal atSignal, long wafers) {
        long operations = atSignal.clock().itinerary().operations();
        return 10 * wafers * operations * operations;
    }

    PartialRun run() {
        return run;
    }

    /** The wafer after the last one that has its places. */
    int placed() {
        return firstWafer(stages.size() - 1);
    }

    private int firstWafer(int stage) {
        return stage == 0 ? run.first() : Math.max(1, atSignal.released()) + stage - 1;
    }

    long effort() {
        return search.effort();
    }

    /**
     * Places the next stage's wafers; false where no way was found.
     *
     * @param notBefore no operation of theirs, or of the wafers looked ahead to, starts sooner
     * @param tolerated a tardiness up to this is no reason to try again
     */
    boolean placeNext(Extremes.Times notBefore, double tolerated, long effortLimit) {
        int stage = stages.size() - 1;
        Score plain = stage < style.randomStages()
                ? Score.random(run, tolerated, random)
                : Score.plain(run, style.olderWeight(), tolerated);
        BestFirst.Step<Way> found = null;
        for (int widening = 0; possible && found == null && widening <= WIDENINGS; widening++) {
            found = search.best(
                    stages.get(stage),
                    decisions(stage, notBefore),
                    plain.from(firstWafer(stage)),
                    CAP << (2 * widening),
                    REACH << widening,
                    Double.POSITIVE_INFINITY,
                    effortLimit);
        }
        if (found == null) {
            return false;
        }
        stages.add(found);
        double tardiness = run.times().tardiness();
        for (int retry = 0;
                retry < style.retries() && Seconds.less(tolerated, tardiness) && effort() < effortLimit;
                retry++) {
            int from = Math.max(0, stage - (retry == 0 ? 0 : 1 + random.nextInt(MOST_REDONE)));
            if (redo(
                    from,
                    notBefore,
                    retry == 0 ? plain : Score.random(run, tolerated, random),
                    tardiness,
                    effortLimit)) {
                tardiness = run.times().tardiness();
            }
        }
        return search.steps.moveTo(stages.get(stage + 1));
    }

    /** Weaves the stages from this one on again, and keeps them if they are less tardy. */
    private boolean redo(int from, Extremes.Times notBefore, Score score, double toBeat, long effortLimit) {
        List<BestFirst.Step<Way>> redone = new ArrayList<>(List.of(stages.get(from)));
        for (int stage = from; stage + 1 < stages.size(); stage++) {
            int cap = stage + 2 == stages.size() ? 4 * CAP : CAP;
            BestFirst.Step<Way> found = search.best(
                    redone.get(stage - from),
                    decisions(stage, notBefore),
                    score.from(firstWafer(stage)),
                    cap,
                    2 * REACH,
                    toBeat,
                    effortLimit);
            if (found == null) {
                return false;
            }
            redone.add(found);
        }
        stages.subList(from, stages.size()).clear();
        stages.addAll(redone);
        return true;
    }

    /** What has begun comes first: a wafer on an arm, or in a buffer. */
    private List<Decision> decisions(int stage, Extremes.Times notBefore) {
        int from = firstWafer(stage);
        int to = firstWafer(stage + 1);
        List<Decision> begun = new ArrayList<>(List.of(Decision.forced(() -> open(from, to, notBefore))));
        List<Decision> others = new ArrayList<>();
        for (int wafer = from; wafer < to; wafer++) {
            for (int leg = 0; leg < run.itinerary().legs(); leg++) {
                for (int visit = leg; visit <= leg + 1; visit++) {
                    for (Exclusion rule : atSignal.rules().turns().get(visit)) {
                        if (Operations.legOf(rule.after().to()) == leg) {
                            (atSignal.isPast(wafer, rule.after().to()) ? begun : others)
                                    .add(new Decision.Turn(run, wafer, rule));
                        }
                    }
                }
                if (!atSignal.isPast(wafer, loadOf(leg))) {
                    (atSignal.isPast(wafer, unloadOf(leg)) ? begun : others).add(new Decision.Leg(robots, wafer, leg));
                }
            }
        }
        begun.addAll(others);
        return begun;
    }

    private boolean open(int from, int to, Extremes.Times notBefore) {
        return run.addWafers(to + style.lookahead())
                && run.times()
                        .raiseFrom(
                                run.node(from, 0), node -> notBefore.start(run.waferOf(node), run.operationOf(node)));
    }
}
