package clustertakt.engine.internal.wholerun;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds as early an end for one stretch as an allowance pays for. It chooses {@link Attempts} with several
 * {@link Settings}, first on the whole stretch and then on parts of the best order so far, so that gains add up.
 * Each attempt has a random source of its own, so a change to one leaves the others as they were.
 */
final class StretchSearch {
    /** The beam costs about ten weaves, and gets this share of the effort. Each of the two is the better one on some days. */
    private static final double BEAM_SHARE = 0.5;

    /** On a small stretch attempts are so cheap that the allowance would pay for thousands, which all find the same. */
    private static final int MOST_ATTEMPTS = 400;

    /** A gain of this share shows that the search is still far from the best. It then goes on for twice as long again. */
    private static final double CLEAR_GAIN = 0.015;

    /** How many lookaheads a state that is kept leads to, about, on the generated days. */
    private static final double SUCCESSORS = 2.6;

    /** On a large tool the opening takes all of the allowance. This share is then added for mending parts of its result. */
    private static final double LEAST_AFTER_OPENING = 0.5;

    /** A beam this narrow costs more than a weave and does worse. */
    private static final int NARROWEST = 2;

    /** About what a weave of two or three drafts takes for an operation. */
    private static final long WIDE_WEAVE = 1_000;

    /** Up to so many wafers, one wide beam does better than many narrow attempts. */
    static final int FEW_WAFERS = 10;

    /** The end is searched from so many wafers before the last. Each of the two gains on days where the other does not. */
    private static final int[] LAST_WAFERS = {4, 7};

    /** No more of those searches is begun once they have cost this share of the allowance, on top of it. */
    private static final double SHARE_OF_THE_END = 0.15;

    /** With more wafers in the tool than this, the end has too many states for a wide beam to pay. */
    private static final int MOST_AT_THE_END = 20;

    /** @param champion the attempt that did best on the whole stretch, which the next stretch tries first */
    record Found(Order order, Optional<Attempt> champion) {}

    private final State start;
    private final NumberedJob numbers;
    private final double bound;
    private final Allowance allowance;
    private final Attempts attempts;
    private final BestOrder best;

    /** The stretch's wafers that are in the port. */
    private final ReleaseOrder all;

    /** The ways to merge its lots that are worth trying. The first leaves a beam the most room to depart from it. */
    private final List<ReleaseOrder.Merge> merges;

    /** Whether a clear gain extends the allowance. The first beam's over the first weave says nothing, so not until then. */
    private boolean isPatient;

    /**
     * @param until by lot, how many of its wafers have left the port when the stretch ends
     * @param bound an end that is good enough to stop at
     */
    StretchSearch(State start, int[] until, double bound, Allowance allowance) {
        this.start = start;
        this.bound = bound;
        this.allowance = allowance;
        numbers = start.numbers;
        attempts = new Attempts(start, until, allowance);
        best = attempts.best;
        all = attempts.all;
        boolean mixesLots = IntStream.range(1, until.length)
                .anyMatch(lot -> until[lot] > start.released[lot]
                        && numbers.job.lots().get(lot).alongside());
        merges = mixesLots ? List.of(ReleaseOrder.Merge.values()) : List.of(ReleaseOrder.Merge.IN_PROPORTION);
    }

    /**
     * Empty where no way is found for the wafers that are in the tool.
     *
     * @param known an order from the same start, for some or all of the stretch's wafers
     */
    Optional<Found> run(Optional<Order> known, Optional<Attempt> lastChampion, long seed) {
        if (!attempts.begin(known)) {
            return Optional.empty();
        }
        lastChampion.ifPresentOrElse(this::tryAgain, this::open);
        for (int count = 0; count < MOST_ATTEMPTS && all.size() > 0 && !isFinished(); count++) {
            drawAttempt(new SplittableRandom(seed * MOST_ATTEMPTS + count));
        }
        if (lastChampion.isEmpty()) {
            searchTheEnd();
        }
        return best.order().map(order -> new Found(order, attempts.champion()));
    }

    /** A quick weave, a beam as wide as the allowance pays for, and where that overfilled the tool a narrow, wary one. The tool must be empty at the start. */
    Order trial() {
        attempts.make(inTurn(Settings.FIRST.withWidth(1)));
        attempts.make(inTurn(affordable(Settings.FOR_TRIALS)));
        if (attempts.metDeadEnd()) {
            attempts.make(inTurn(Settings.WARY.withWidth(Settings.WARY.width() / 2)));
        }
        return best.order().orElseThrow();
    }

    private static Attempt inTurn(Settings settings) {
        return new Attempt(settings, ReleaseOrder.Merge.IN_TURN);
    }

    /** With nothing known of the job. The first weave also finds out how lots alongside each other are best merged. */
    private void open() {
        merges.forEach(merge -> attempts.make(new Attempt(Settings.FIRST, merge)));
        for (Settings wished : Settings.OPENING) {
            Settings settings = affordable(wished);
            boolean isWorthIt = settings instanceof Settings.OfWeave || settings.width() > NARROWEST;
            if (isWorthIt && !isFinished() && !(hasFewWafers() && wished.equals(Settings.WARY))) {
                make(
                        new Attempt(settings, attempts.beamEffort() == 0 ? merges.get(0) : championsMerge()),
                        0,
                        all.size());
            }
            isPatient |= attempts.beamEffort() > 0 && !hasFewWafers();
        }
        if (hasFewWafers()) {
            searchWide();
        } else {
            allowance.extendToLeave((long) (LEAST_AFTER_OPENING * allowance.total()));
        }
    }

    /** With the attempt that did best on the stretch before. */
    private void tryAgain(Attempt last) {
        Settings settings = last.settings();
        if (settings instanceof Settings.OfWeave) {
            attempts.make(allowance.total() > WIDE_WEAVE * all.operations() ? last : last.with(settings.withWidth(1)));
        } else {
            // A beam can fail, so a weave comes first.
            attempts.make(last.with(Settings.FIRST.withWidth(1)));
            if (!best.endsBy(bound) && affordable(settings).width() > NARROWEST) {
                attempts.make(last.with(affordable(settings)));
            }
        }
        if (start.releasedInAll == 0 && !best.endsBy(bound)) {
            // The first champion of a long run was only appointed, so it gets a challenger.
            attempts.make(inTurn(Settings.WARY));
        }
    }

    /** A narrow run shows what a state costs and gives a better end to beat. The rest of the allowance then goes into one wide run. */
    private void searchWide() {
        Attempt narrow = new Attempt(Settings.FOR_FEW_WAFERS, merges.get(0));
        int narrowWidth = narrow.settings().width();
        long before = allowance.spent();
        if (!isFinished()) {
            attempts.make(narrow);
        }
        if (!isFinished()) {
            double costOfWidth = (allowance.spent() - before + 1.0) / (narrowWidth + Selection.OTHER_COUNTS);
            int width = (int) Math.max(narrowWidth, allowance.left() / costOfWidth);
            attempts.make(narrow.with(narrow.settings().withWidth(width)));
        }
    }

    /** The last wafers have none behind them, so emptying the tool is a small problem of its own, fit for a wide beam. */
    private void searchTheEnd() {
        if (hasFewWafers() || start.releasedInAll + all.size() < numbers.job.wafers()) {
            return;
        }
        long enough = allowance.spent() + (long) (SHARE_OF_THE_END * allowance.total());
        for (int wafers : LAST_WAFERS) {
            if (allowance.spent() < enough
                    && wafers < all.size()
                    && best.wafersUnderWay() <= MOST_AT_THE_END
                    && !best.endsBy(bound)) {
                attempts.make(new Attempt(Settings.FOR_THE_END, championsMerge()), all.size() - wafers, all.size());
            }
        }
    }

    /**
     * Draws settings, and which wafers to search again. The start, the end and the changes of lots are where most is to be
     * gained, so a third of the attempts begin at the start, a third go to the end, and short ones are the most frequent.
     */
    private void drawAttempt(SplittableRandom random) {
        Settings settings;
        double costOfAll;
        if (attempts.beamEffort() < BEAM_SHARE * allowance.spent()) {
            Settings.OfBeam narrow = Settings.OfBeam.random(random);
            // On a small stretch, a tenth of the allowance pays for a far wider beam, which misses little.
            double width = allowance.total() / (10 * beamCost(narrow) * all.operations());
            settings = narrow.withWidth((int) Math.max(narrow.width(), width));
            costOfAll = beamCost(narrow) * (settings.width() + Selection.OTHER_COUNTS) * all.operations();
        } else {
            settings = Settings.OfWeave.random(random);
            costOfAll = (double) WIDE_WEAVE * all.operations();
        }
        int fewest = best.order().isEmpty() ? all.size() : (int) best.wafersUnderWay() + 2;
        double share = Math.min(allowance.left() / costOfAll, 1.5 * Math.pow(random.nextDouble(), 2));
        int count = Math.min(all.size(), fewest + (int) (share * all.size()));
        int latest = all.size() - count;
        int first = Math.max(0, Math.min(latest, (int) ((3 * random.nextDouble() - 1) * latest)));
        ReleaseOrder.Merge merge = attempts.champion().isPresent() && random.nextBoolean()
                ? championsMerge()
                : merges.get(random.nextInt(merges.size()));
        make(new Attempt(settings, merge), first, first + count);
    }

    /** An attempt that may extend the allowance. */
    private void make(Attempt attempt, int first, int end) {
        double endBefore = best.end();
        attempts.make(attempt, first, end);
        if (isPatient && endBefore - best.end() > CLEAR_GAIN * (best.end() - start.moment)) {
            allowance.extendToLeave(2 * allowance.spent());
        }
    }

    private ReleaseOrder.Merge championsMerge() {
        return attempts.champion().map(Attempt::merge).orElse(merges.get(0));
    }

    private boolean hasFewWafers() {
        return start.wafers.length + all.size() <= FEW_WAFERS;
    }

    /** A beam is narrowed to what is left of the allowance. */
    private Settings affordable(Settings settings) {
        if (!(settings instanceof Settings.OfBeam beam)) {
            return settings;
        }
        double width = allowance.left() / (beamCost(beam) * Math.max(1, all.operations())) - Selection.OTHER_COUNTS;
        return beam.withWidth((int) Math.max(NARROWEST, Math.min(beam.width(), width)));
    }

    /** About the effort of one state in one level: its successors, each with a lookahead. */
    private double beamCost(Settings.OfBeam beam) {
        return SUCCESSORS
                * (numbers.slots.length + (best.wafersUnderWay() / 2 + beam.ahead()) * numbers.longestRoute());
    }

    private boolean isFinished() {
        return attempts.hadRoomForAll() || allowance.left() <= 0 || best.endsBy(bound);
    }
}
