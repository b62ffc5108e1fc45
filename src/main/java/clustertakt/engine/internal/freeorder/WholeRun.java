package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Operations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weaves a run to its end, for the earliest end. Relaxed runs rank the ways to {@link Dispatch} wafers. A few plain weaves
 * come first, and then, for as long as the allowance lasts, seeded random ones: guided by the best relaxed runs or by the
 * chambers of the best draft, or weaving only that draft's first or last wafers again. A long run is tried on its first wafers, and
 * woven once in the way that did best.
 */
final class WholeRun {
    private static final double[] EAGERNESS = {0, -1, 0.3, 1};

    /** The one weave of a long run may take so many allowances. */
    private static final int LONG_RUN = 10;

    private static final int MOST_ATTEMPTS = 800;

    /** The kinds of attempt, which get equal shares of the effort. */
    private enum Move {
        END_AGAIN,
        PLAIN,
        GUIDED,
        START_AGAIN,
        SAME_CHAMBERS
    }

    /** How to weave. A guided weave takes the chambers and due times of a relaxed run. */
    private record Attempt(Style style, Dispatch dispatch, boolean guided) {}

    private final Situation situation;
    private final int end;
    private final long allowance;
    private final double bound;
    private final Random random = new Random(1);
    private long spent;
    private @Nullable Attempt bestAttempt;
    private @Nullable Course best;
    private double makespan = Double.POSITIVE_INFINITY;

    private WholeRun(Situation situation, int end, double bound, long allowance) {
        this.situation = situation;
        this.end = end;
        this.bound = bound;
        this.allowance = allowance;
    }

    /**
     * The draft that ends soonest, if any is found that beats the rival. The search ends at the bound.
     *
     * @param rival a course from the same situation
     */
    static Optional<Course> search(
            Situation situation, Optional<Course> rival, int trialWafers, double bound, long allowance) {
        boolean isLong = situation.wafers() - situation.released() > 2 * trialWafers;
        WholeRun trial = new WholeRun(
                situation,
                isLong ? situation.released() + trialWafers : situation.wafers(),
                isLong ? 0 : bound,
                allowance);
        rival.filter(unused -> !isLong).ifPresent(course -> {
            trial.best = course;
            trial.makespan = course.makespan(situation.wafers());
        });
        long wholeEffort = Weave.leastEffort(situation, situation.wafers() - situation.firstOfNote());
        if (Weave.leastEffort(situation, trial.end - situation.firstOfNote()) < allowance
                && wholeEffort < LONG_RUN * allowance) {
            trial.run(!isLong);
        }
        if (trial.bestAttempt == null) {
            return Optional.empty();
        }
        if (!isLong) {
            return Optional.ofNullable(trial.best);
        }
        WholeRun whole = new WholeRun(situation, situation.wafers(), bound, Math.max(allowance, 8 * wholeEffort));
        whole.weave(situation, trial.bestAttempt, Optional.empty());
        return Optional.ofNullable(whole.best)
                .filter(draft -> Seconds.less(
                        whole.makespan,
                        rival.map(it -> it.makespan(situation.wafers())).orElse(Double.POSITIVE_INFINITY)));
    }

    private void run(boolean refine) {
        List<Dispatch> ranked = rankedDispatches();
        if (ranked.isEmpty()) {
            return;
        }
        for (Style style : List.of(new Style(0, 0.3, 0, 0), new Style(0, 0, 0, 0), new Style(2, 0.1, 0, 0))) {
            weave(situation, new Attempt(style, ranked.get(0), false), Optional.empty());
        }
        long plain = spent;
        weave(situation, new Attempt(new Style(0, 0, 3, 0), ranked.get(0), true), Optional.empty());
        Map<Move, Long> efforts = new EnumMap<>(Map.of(Move.GUIDED, spent - plain));
        for (int count = 0; count < MOST_ATTEMPTS && !finished(); count++) {
            Move move = Arrays.stream(Move.values())
                    .filter(it -> it == Move.PLAIN || it == Move.GUIDED || (refine && best != null))
                    .min(Comparator.comparing(it -> efforts.getOrDefault(it, 0L)))
                    .orElseThrow();
            long before = spent;
            make(move, nextStyle(), ranked.get((int) (ranked.size() * random.nextDouble() * random.nextDouble())));
            efforts.merge(move, spent - before, Long::sum);
        }
    }

    /** Half of the time the best attempt's, with other random weights. */
    private Style nextStyle() {
        Style drawn = Style.random(random, random.nextInt(4));
        if (bestAttempt == null || random.nextBoolean()) {
            return drawn;
        }
        return new Style(
                bestAttempt.style().lookahead(),
                bestAttempt.style().olderWeight(),
                drawn.retries(),
                1 + random.nextInt(4));
    }

    private void make(Move move, Style style, Dispatch dispatch) {
        switch (move) {
            case PLAIN, GUIDED -> weave(situation, new Attempt(style, dispatch, move == Move.GUIDED), Optional.empty());
            case SAME_CHAMBERS -> weave(situation, new Attempt(style, dispatch, true), Optional.ofNullable(best));
            case START_AGAIN ->
                weaveTheStartAgain(Objects.requireNonNull(best), new Attempt(style, dispatch, random.nextBoolean()));
            case END_AGAIN ->
                weaveTheEndAgain(Objects.requireNonNull(best), new Attempt(style, dispatch, random.nextBoolean()));
        }
    }

    /** By the end of their relaxed runs. */
    private List<Dispatch> rankedDispatches() {
        List<Dispatch> all = situation.clock().itinerary().tool().hasPeriodicRules()
                ? Arrays.stream(EAGERNESS)
                        .boxed()
                        .flatMap(share -> Arrays.stream(Dispatch.Chambers.values())
                                .map(choice -> Dispatch.periodic(choice, share)))
                        .toList()
                : List.of(Dispatch.PLAIN);
        Map<Dispatch, Double> ends = new LinkedHashMap<>();
        for (Dispatch dispatch : all) {
            PartialRun relaxed = new PartialRun(situation, dispatch, Guide.NONE);
            if (spent < allowance / 4 && relaxed.addWafers(end)) {
                ends.put(dispatch, endOf(relaxed));
            }
            spent += relaxed.times().effort();
        }
        return ends.keySet().stream().sorted(Comparator.comparing(ends::get)).toList();
    }

    private double endOf(PartialRun run) {
        int last = run.itinerary().lastOperation();
        return run.start(end - 1, last) + run.itinerary().duration(last);
    }

    private boolean finished() {
        return spent >= allowance || Seconds.atLeast(bound, makespan);
    }

    /** Frees the first few wafers, and lets the others follow the draft a little sooner. */
    private void weaveTheStartAgain(Course draft, Attempt attempt) {
        int free = situation.released()
                + 1
                + random.nextInt(situation.clock().sequence().depth() + 1);
        double sooner = random.nextDouble()
                * Math.min(makespan - bound, situation.clock().cycleTime() / 2);
        weave(
                situation,
                attempt,
                Optional.of(draft),
                (wafer, operation) -> wafer < free ? 0 : draft.start(wafer, operation) - sooner);
    }

    /** Keeps the draft up to a random moment, most often a late one. */
    private void weaveTheEndAgain(Course draft, Attempt attempt) {
        int wafer = end - 1 - (int) ((end - situation.released()) * Math.pow(random.nextDouble(), 3));
        Course whole = situation.course().continuedBy(draft);
        weave(
                situation.later(whole, Math.max(situation.signal(), whole.start(wafer, Operations.RELEASE))),
                attempt,
                Optional.empty());
    }

    private void weave(Situation from, Attempt attempt, Optional<Course> chambers) {
        weave(from, attempt, chambers, (wafer, operation) -> 0);
    }

    private void weave(Situation from, Attempt attempt, Optional<Course> chambers, Extremes.Times floors) {
        if (finished()) {
            return;
        }
        PartialRun relaxed = new PartialRun(from, attempt.dispatch(), Guide.NONE.withChambers(chambers));
        boolean guided = attempt.guided() && relaxed.addWafers(end);
        double relaxedEnd = guided ? endOf(relaxed) : 0;
        double lastStart = guided ? relaxed.start(end - 1, relaxed.itinerary().lastOperation()) : 0;
        Guide guide = guided
                ? Guide.of(relaxed, (wafer, operation) -> wafer == end - 1 ? lastStart : Double.POSITIVE_INFINITY)
                : Guide.NONE.withChambers(chambers);
        spent += relaxed.times().effort();
        Weave weave = new Weave(from, attempt.style(), attempt.dispatch(), guide, end, random);
        double tardiness = 0;
        while (weave.placed() < end
                && Seconds.less(relaxedEnd + tardiness, makespan)
                && !isFarBehind(weave)
                && weave.placeNext(floors, tardiness, allowance - spent)) {
            tardiness = Math.max(tardiness, weave.run().times().tardiness());
        }
        spent += weave.effort();
        if (weave.placed() == end && Seconds.less(endOf(weave.run()), makespan)) {
            makespan = endOf(weave.run());
            best = from.course()
                    .continuedBy(weave.run().draft(end, OptionalDouble.empty()))
                    .from(situation.firstOfNote());
            bestAttempt = attempt;
        }
    }

    /** Whether the weave has fallen behind the best draft by more than a cleaning and a few cycles can explain. */
    private boolean isFarBehind(Weave weave) {
        int wafer = weave.placed() - 1;
        int last = weave.run().itinerary().lastOperation();
        double longest = IntStream.range(1, weave.run().itinerary().legs())
                .mapToObj(situation::periodicRule)
                .filter(Objects::nonNull)
                .mapToDouble(CleaningRule::duration)
                .max()
                .orElse(0);
        return best != null
                && wafer >= weave.run().first()
                && weave.run().start(wafer, last)
                        > best.start(wafer, last)
                                + longest
                                + 2 * situation.clock().cycleTime();
    }
}
