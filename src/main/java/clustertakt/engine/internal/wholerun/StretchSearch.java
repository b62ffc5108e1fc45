package clustertakt.engine.internal.wholerun;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds as early an end for one stretch as an allowance pays for. It runs the {@link Weave} and the {@link Beam} with several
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

    /** But for no more than so many allowances. */
    private static final int MOST_EXTENDED = 5;

    /** How many lookaheads a state that is kept leads to, about, on the generated days. */
    private static final double SUCCESSORS = 2.6;

    /** A beam that has to go back over more than this share of its levels is at a loss on this tool, and is given up. */
    private static final double MOST_REDONE = 0.4;

    /** On a large tool the opening takes all of the allowance. This share is then added for mending parts of its result. */
    private static final double LEAST_AFTER_OPENING = 0.5;

    /** A beam this narrow costs more than a weave and does worse. */
    private static final int NARROWEST = 2;

    /** About what a weave of two or three drafts takes for an operation. */
    private static final long WIDE_WEAVE = 1_000;

    /** Emptying the tool decides whether there is a plan at all, so a failure is tried again this much wider. */
    private static final int[] EMPTYING_WIDTHS = {8, 48, 256};

    /** Up to so many wafers, one wide beam does better than many narrow attempts. */
    static final int FEW_WAFERS = 10;

    /** The end is searched from so many wafers before the last. Each of the two gains on days where the other does not. */
    private static final int[] LAST_WAFERS = {4, 7};

    /** No more of those searches is begun once they have cost this share of the allowance, on top of it. */
    private static final double SHARE_OF_THE_END = 0.15;

    /** On the generated days, a width of 120 gained next to nothing over one of 40. */
    private static final int WIDTH_AT_THE_END = 30;

    /** With more wafers in the tool than this, the end has too many states for that width to pay. */
    private static final int MOST_AT_THE_END = 20;

    /** One way to search. */
    record Attempt(Settings settings, ReleaseOrder.Merge merge) {}

    /** @param champion the attempt that did best on the whole stretch, which the next stretch tries first */
    record Found(Order order, Optional<Attempt> champion) {}

    private final State start;
    private final NumberedJob numbers;
    private final int[] until;

    /** The stretch's wafers that are in the port. */
    private final ReleaseOrder all;

    private final double bound;
    private final long mostAllowance;
    private long allowance;
    private final Deadlocks deadlocks;

    /** An order of the wafers that are in the tool at the start. */
    private Order emptying;

    private final BestOrder best = new BestOrder();
    private @Nullable Attempt champion;
    private double championsEnd = Double.POSITIVE_INFINITY;
    private long beamEffort;
    private long weaveEffort;
    private boolean metDeadEnd;

    /** A wide beam had room for every state that might win. That is no proof, since its tests are not exact. */
    private boolean isExhausted;

    /** Each beam that is given up lowers the number of wafers that later ones let into the tool. */
    private int safeInTool = Integer.MAX_VALUE;

    /** Whether a clear gain extends the allowance. The first beam's over the first weave says nothing, so not until then. */
    private boolean isPatient;

    /**
     * @param until by lot, how many of its wafers have left the port when the stretch ends
     * @param bound an end that is good enough to stop at
     * @param allowance in visits of a {@link Lookahead}, or other work that takes as long
     * @param mayExtend whether the allowance is extended for as long as attempts still gain much
     */
    StretchSearch(State start, int[] until, double bound, long allowance, boolean mayExtend) {
        this.start = start;
        this.until = until;
        this.bound = bound;
        this.allowance = allowance;
        mostAllowance = mayExtend ? MOST_EXTENDED * allowance : allowance;
        numbers = start.numbers;
        all = new ReleaseOrder(start, ReleaseOrder.Merge.IN_TURN, until);
        deadlocks = new Deadlocks(numbers);
        emptying = new Order(List.of(start));
    }

    /**
     * Empty where no way is found for the wafers that are in the tool.
     *
     * @param known an order from the same start, for some or all of the stretch's wafers
     */
    Optional<Found> run(Optional<Order> known, Optional<Attempt> lastChampion, long seed) {
        Optional<Order> wayOut = known.flatMap(Order::emptying).or(this::searchWayOut);
        if (wayOut.isEmpty()) {
            return Optional.empty();
        }
        emptying = wayOut.get();
        known.filter(order -> order.last().releasedInAll == start.releasedInAll + all.size())
                .map(Order::inTimeOrder)
                .ifPresent(best::offer);
        if (all.size() == 0) {
            best.offer(emptying);
        }
        lastChampion.ifPresentOrElse(this::tryAgain, this::open);
        if (lastChampion.isPresent() && start.releasedInAll == 0 && !best.endsBy(bound)) {
            // The first champion of a long run was only appointed, so it gets a challenger.
            attempt(Settings.WARY, ReleaseOrder.Merge.IN_TURN, 0, all.size());
        }
        for (int count = 0; count < MOST_ATTEMPTS && all.size() > 0 && !isFinished(); count++) {
            drawAttempt(new SplittableRandom(seed * MOST_ATTEMPTS + count));
        }
        if (lastChampion.isEmpty()) {
            searchTheEnd();
        }
        return best.order().map(order -> new Found(order, Optional.ofNullable(champion)));
    }

    /** A quick weave, a beam as wide as the allowance pays for, and where that overfilled the tool a narrow, wary one. The tool must be empty at the start. */
    Order trial() {
        attempt(Settings.FIRST.withWidth(1), ReleaseOrder.Merge.IN_TURN, 0, all.size());
        attempt(affordable(Settings.FOR_TRIALS), ReleaseOrder.Merge.IN_TURN, 0, all.size());
        if (metDeadEnd) {
            attempt(Settings.WARY.withWidth(Settings.WARY.width() / 2), ReleaseOrder.Merge.IN_TURN, 0, all.size());
        }
        return best.order().orElseThrow();
    }

    private Optional<Order> searchWayOut() {
        ReleaseOrder none = new ReleaseOrder(start, ReleaseOrder.Merge.IN_TURN, start.released);
        Optional<State> end = Optional.empty();
        for (int index = 0; end.isEmpty() && index < EMPTYING_WIDTHS.length; index++) {
            end = new Beam(
                            none,
                            deadlocks,
                            Settings.FOR_EMPTYING.withWidth(EMPTYING_WIDTHS[index]),
                            Integer.MAX_VALUE,
                            Double.POSITIVE_INFINITY)
                    .run(start, Double.POSITIVE_INFINITY);
        }
        return end.map(state -> Order.between(start, state).inTimeOrder());
    }

    private List<ReleaseOrder.Merge> merges() {
        for (int lot = 1; lot < until.length; lot++) {
            if (until[lot] > start.released[lot] && numbers.job.lots().get(lot).alongside()) {
                return List.of(ReleaseOrder.Merge.values());
            }
        }
        return List.of(ReleaseOrder.Merge.IN_PROPORTION);
    }

    /** The first weave also finds out how lots alongside each other are best merged. */
    private void open() {
        merges().forEach(merge -> attempt(Settings.FIRST, merge, 0, all.size()));
        for (Settings settings : Settings.OPENING) {
            // A beam can depart from its release order, so the first one starts from the merge that leaves most open.
            boolean isFirst = beamEffort == 0;
            if (!isFinished()
                    && !(hasFewWafers() && settings.equals(Settings.WARY))
                    && (settings instanceof Settings.OfWeave
                            || affordable(settings).width() > NARROWEST)) {
                attempt(affordable(settings), isFirst ? merges().get(0) : championsMerge(), 0, all.size());
            }
            isPatient |= beamEffort > 0 && !hasFewWafers();
        }
        if (hasFewWafers()) {
            searchWide();
        } else {
            allowance =
                    Math.max(allowance, Math.min(mostAllowance, spent() + (long) (LEAST_AFTER_OPENING * allowance)));
        }
    }

    /** The last wafers have none behind them, so emptying the tool is a small problem of its own, fit for a wide beam. */
    private void searchTheEnd() {
        boolean endsTheRun = start.releasedInAll + all.size() == numbers.job.wafers();
        long enough = spent() + (long) (SHARE_OF_THE_END * allowance);
        for (int wafers : LAST_WAFERS) {
            if (endsTheRun
                    && spent() < enough
                    && !hasFewWafers()
                    && wafers < all.size()
                    && best.wafersUnderWay() <= MOST_AT_THE_END
                    && !best.endsBy(bound)) {
                attempt(
                        Settings.FOR_FEW_WAFERS.withWidth(WIDTH_AT_THE_END),
                        championsMerge(),
                        all.size() - wafers,
                        all.size());
            }
        }
    }

    private ReleaseOrder.Merge championsMerge() {
        return champion == null ? merges().get(0) : champion.merge();
    }

    private boolean hasFewWafers() {
        return start.wafers.length + all.size() <= FEW_WAFERS;
    }

    /** A narrow run shows what a state costs and gives a better end to beat. The rest of the allowance then goes into one wide run. */
    private void searchWide() {
        Settings.OfBeam narrow = Settings.FOR_FEW_WAFERS;
        long before = spent();
        if (!isFinished()) {
            attempt(narrow, merges().get(0), 0, all.size());
        }
        if (!isFinished()) {
            double costOfWidth = (spent() - before + 1.0) / (narrow.width() + Selection.OTHER_COUNTS);
            int width = (int) ((allowance - spent()) / costOfWidth);
            attempt(narrow.withWidth(Math.max(narrow.width(), width)), merges().get(0), 0, all.size());
        }
    }

    private void tryAgain(Attempt last) {
        if (last.settings() instanceof Settings.OfBeam) {
            attempt(Settings.FIRST.withWidth(1), last.merge(), 0, all.size());
        }
        if (!(last.settings() instanceof Settings.OfBeam)) {
            attempt(
                    last.settings()
                            .withWidth(
                                    allowance > WIDE_WEAVE * all.operations()
                                            ? last.settings().width()
                                            : 1),
                    last.merge(),
                    0,
                    all.size());
        } else if (!best.endsBy(bound) && affordable(last.settings()).width() > NARROWEST) {
            attempt(affordable(last.settings()), last.merge(), 0, all.size());
        }
    }

    /** A beam is narrowed to what is left of the allowance. */
    private Settings affordable(Settings settings) {
        if (!(settings instanceof Settings.OfBeam beam)) {
            return settings;
        }
        double width =
                (allowance - spent()) / (beamCost(beam) * Math.max(1, all.operations())) - Selection.OTHER_COUNTS;
        return beam.withWidth((int) Math.max(NARROWEST, Math.min(beam.width(), width)));
    }

    /** About the effort of one state in one level: its successors, each with a lookahead. */
    private double beamCost(Settings.OfBeam beam) {
        return SUCCESSORS
                * (numbers.slots.length + (best.wafersUnderWay() / 2 + beam.ahead()) * numbers.longestRoute());
    }

    private long spent() {
        return beamEffort + weaveEffort + best.effort();
    }

    private boolean isFinished() {
        return isExhausted || spent() >= allowance || best.endsBy(bound);
    }

    /**
     * Draws which wafers to search again. The start, the end and the changes of lots are where most is to be gained, so a third
     * of the attempts begin at the start, a third go to the end, and short ones are the most frequent.
     */
    private void drawAttempt(SplittableRandom random) {
        Settings settings =
                beamEffort < BEAM_SHARE * spent() ? Settings.OfBeam.random(random) : Settings.OfWeave.random(random);
        if (settings instanceof Settings.OfBeam narrow) {
            // On a small stretch, a tenth of the allowance pays for a far wider beam, which misses little.
            double width = allowance / (10 * beamCost(narrow) * all.operations());
            settings = narrow.withWidth((int) Math.max(narrow.width(), width));
        }
        double most = settings instanceof Settings.OfBeam beam
                ? (allowance - spent()) / (beamCost(beam) * (beam.width() + Selection.OTHER_COUNTS) * all.operations())
                : (double) (allowance - spent()) / (WIDE_WEAVE * all.operations());
        int fewest = best.order().isEmpty() ? all.size() : (int) best.wafersUnderWay() + 2;
        int count = Math.min(
                all.size(), fewest + (int) (Math.min(most, 1.5 * Math.pow(random.nextDouble(), 2)) * all.size()));
        int first =
                Math.max(0, Math.min(all.size() - count, (int) ((3 * random.nextDouble() - 1) * (all.size() - count))));
        List<ReleaseOrder.Merge> merges = merges();
        ReleaseOrder.Merge merge =
                champion != null && random.nextBoolean() ? champion.merge() : merges.get(random.nextInt(merges.size()));
        attempt(settings, merge, first, first + count);
    }

    /** Searches anew for the wafers that leave the port from the {@code first} until the {@code end}, counted in the best order. */
    private void attempt(Settings settings, ReleaseOrder.Merge merge, int first, int end) {
        Optional<Order> known = best.order();
        Order base = first == 0 ? emptying : known.orElse(emptying);
        State from = base.afterReleases(first);
        boolean goesToTheEnd = known.isEmpty() || end == all.size();
        ReleaseOrder releases =
                new ReleaseOrder(from, merge, goesToTheEnd ? until : known.get().afterReleases(end).released);
        Optional<State> reached;
        if (settings instanceof Settings.OfBeam beam) {
            reached = runBeam(beam, releases, from);
        } else {
            Weave weave = new Weave(releases, (Settings.OfWeave) settings);
            reached = weave.run(from, base.restOfFirstWafers(first));
            weaveEffort += weave.effort();
        }
        if (reached.isEmpty()) {
            return;
        }
        // A wide beam is too dear to be tried first on the next stretch.
        boolean isWide = settings instanceof Settings.OfBeam beam && beam.isWide();
        if (first == 0 && goesToTheEnd && !isWide && reached.get().end() < championsEnd) {
            championsEnd = reached.get().end();
            champion = new Attempt(settings, merge);
        }
        double endBefore = best.end();
        best.learnFrom(Order.between(start, reached.get()).inTimeOrder(), goesToTheEnd);
        if (isPatient && endBefore - best.end() > CLEAR_GAIN * (best.end() - start.moment)) {
            allowance = Math.min(mostAllowance, Math.max(allowance, 3 * spent()));
        }
    }

    private Optional<State> runBeam(Settings.OfBeam settings, ReleaseOrder releases, State from) {
        int mostInTool = best.order().isEmpty() || settings.isWide()
                ? Integer.MAX_VALUE
                : Math.min(safeInTool, (int) Math.ceil(best.wafersUnderWay()) + settings.spareWafers());
        Beam beam = new Beam(releases, deadlocks, settings, mostInTool, best.end());
        Optional<State> reached = beam.run(from, MOST_REDONE);
        beamEffort += beam.effort();
        metDeadEnd |= beam.inToolAtDeadEnd() > 0;
        if (settings.isWide()) {
            isExhausted = hasFewWafers() && beam.hadRoomForAll();
        } else if (reached.isEmpty()) {
            safeInTool = Math.max(1, Math.min(safeInTool, beam.inToolAtDeadEnd()) - 1);
        }
        return reached;
    }
}
