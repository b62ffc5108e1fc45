package clustertakt.engine.internal.wholerun;

import clustertakt.model.Seconds;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds as early an end for one stretch as an allowance pays for. It runs the {@link Weave} and the {@link Beam} with several
 * {@link Settings}, first on the whole stretch and then on ever shorter ends of the best order so far, so that gains add up.
 * Each attempt has a random source of its own, so a change to one leaves the others as they were.
 */
final class StretchSearch {
    /** The beam costs about ten weaves, and gets this share of the effort. Less loses on revisits, more on long routes. */
    private static final double BEAM_SHARE = 0.6;

    /** On a small stretch attempts are so cheap that the allowance would pay for thousands, which all find the same. */
    private static final int MOST_ATTEMPTS = 150;

    /** A gain of this share shows that the search is still far from the best. It then goes on for twice as long again. */
    private static final double CLEAR_GAIN = 0.015;

    /** But for no more than so many allowances. */
    private static final int MOST_EXTENDED = 5;

    /** An order that is longer than the best by more than this share seldom has a part that is better. */
    private static final double WORTH_SPLICING = 0.04;

    /** Following and sorting a move takes as long as so many visits of a lookahead. */
    private static final long EFFORT_OF_A_MOVE = 25;

    /** A beam that has to go back over more than this share of its levels is at a loss on this tool, and is given up. */
    private static final double MOST_REDONE = 0.4;

    /** Emptying the tool decides whether there is a plan at all, so a failure is tried again this much wider. */
    private static final int[] EMPTYING_WIDTHS = {8, 64, 512};

    /**
     * One way to search.
     *
     * @param effort what it took on a whole stretch, for each operation
     */
    record Attempt(Settings settings, ReleaseOrder.Merge merge, double effort) {}

    /** @param champion the attempt that did best on the whole stretch, which the next stretch tries first */
    record Found(Order order, Optional<Attempt> champion) {}

    private final State start;
    private final NumberedJob numbers;
    private final int[] until;
    private final double bound;
    private final long mostAllowance;
    private long allowance;
    private final Deadlocks deadlocks;

    /** An order of the wafers that are in the tool at the start. */
    private Order emptying;

    private @Nullable Order best;
    private @Nullable Attempt champion;
    private double championsEnd = Double.POSITIVE_INFINITY;
    private long beamEffort;
    private long weaveEffort;

    /** The last beam's effort for one level and one state of its width. */
    private double beamCost;

    /**
     * @param until by lot, how many of its wafers have left the port when the stretch ends
     * @param bound an end that is good enough to stop at
     * @param allowance in visits of a {@link Lookahead}, or other work that takes as long
     * @param isPatient whether the allowance is extended for as long as attempts still gain much
     */
    StretchSearch(State start, int[] until, double bound, long allowance, boolean isPatient) {
        this.start = start;
        this.until = until;
        this.bound = bound;
        this.allowance = allowance;
        mostAllowance = isPatient ? MOST_EXTENDED * allowance : allowance;
        numbers = start.numbers;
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
        known.filter(order ->
                        releaseOrder(order.last(), ReleaseOrder.Merge.IN_TURN).size() == 0)
                .map(Order::inTimeOrder)
                .ifPresent(this::keepIfBetter);
        if (releaseOrder(start, ReleaseOrder.Merge.IN_TURN).size() == 0) {
            keepIfBetter(emptying);
        }
        lastChampion.ifPresentOrElse(this::tryAgain, this::open);
        for (int count = 0; count < MOST_ATTEMPTS && !isFinished(); count++) {
            drawAttempt(new SplittableRandom(seed * MOST_ATTEMPTS + count));
        }
        if (best == null) {
            attempt(Settings.OPENING.get(0), merges().get(0), 0);
        }
        return Optional.ofNullable(best).map(order -> new Found(order, Optional.ofNullable(champion)));
    }

    private Optional<Order> searchWayOut() {
        ReleaseOrder none = new ReleaseOrder(start, ReleaseOrder.Merge.IN_TURN, start.released);
        Settings.OfBeam plain = new Settings.OfBeam(0, 0, 0, 0.5, 0.1, 0, 0);
        Optional<State> end = Optional.empty();
        for (int index = 0; end.isEmpty() && index < EMPTYING_WIDTHS.length; index++) {
            end = new Beam(none, deadlocks, plain.withWidth(EMPTYING_WIDTHS[index]), Integer.MAX_VALUE)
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

    /** The first settings also find out how lots alongside each other are best merged. */
    private void open() {
        merges().forEach(merge -> attempt(Settings.OPENING.get(0), merge, 0));
        for (Settings settings : Settings.OPENING.subList(1, Settings.OPENING.size())) {
            // A beam can depart from its release order, so the first one starts from the merge that leaves most open.
            boolean isFirstBeam = settings instanceof Settings.OfBeam && beamEffort == 0;
            if (!isFinished()) {
                attempt(settings, champion == null || isFirstBeam ? merges().get(0) : champion.merge(), 0);
            }
        }
    }

    /** As wide as it was, or as this stretch's allowance pays for. */
    private void tryAgain(Attempt last) {
        ReleaseOrder order = releaseOrder(start, last.merge());
        double share = allowance / (last.effort() * Math.max(1, order.operations()));
        int width = last.settings().width();
        if (last.settings() instanceof Settings.OfBeam) {
            // The beam takes its cap on wafers from the best order so far, and a weave is its safety net.
            attempt(Settings.OPENING.get(0).withWidth(1), last.merge(), 0);
        }
        attempt(last.settings().withWidth((int) Math.max(1, Math.min(width, width * share))), last.merge(), 0);
    }

    private long spent() {
        return beamEffort + weaveEffort;
    }

    private boolean isFinished() {
        return spent() >= allowance
                || (best != null && Seconds.atLeast(bound, best.last().end()));
    }

    /** One attempt in three starts afresh, and the others anywhere, as far as what is left of the allowance pays for it. */
    private void drawAttempt(SplittableRandom random) {
        boolean isBeam = beamEffort < BEAM_SHARE * spent();
        Settings settings = isBeam ? Settings.OfBeam.random(random) : Settings.OfWeave.random(random);
        ReleaseOrder all = releaseOrder(start, ReleaseOrder.Merge.IN_TURN);
        double affordable = isBeam ? (allowance - spent()) / (1 + beamCost * settings.width() * all.operations()) : 1;
        double redone = Math.min(affordable, 1.5 * random.nextDouble());
        List<ReleaseOrder.Merge> merges = merges();
        attempt(
                settings,
                champion != null && random.nextBoolean() ? champion.merge() : merges.get(random.nextInt(merges.size())),
                best == null ? 0 : Math.max(0, Math.min(all.size() - 2, (int) ((1 - redone) * all.size()))));
    }

    /** Searches anew for all but the first so many wafers to leave the port. */
    private void attempt(Settings settings, ReleaseOrder.Merge merge, int kept) {
        long before = spent();
        Order base = kept == 0 || best == null ? emptying : best;
        Optional<State> end;
        if (settings instanceof Settings.OfBeam beamSettings) {
            State from = base.afterReleases(kept);
            int mostInTool = best == null
                    ? Integer.MAX_VALUE
                    : (int) Math.ceil(best.wafersUnderWay()) + beamSettings.spareWafers();
            Beam beam = new Beam(releaseOrder(from, merge), deadlocks, beamSettings, mostInTool);
            end = beam.run(from, MOST_REDONE);
            beamCost = (double) beam.effort() / beamSettings.width() / Math.max(1, beam.levels());
            beamEffort += beam.effort();
        } else {
            Weave weave = new Weave(releaseOrder(base.afterReleases(kept), merge), (Settings.OfWeave) settings);
            end = weave.run(base.afterReleases(kept), base.restOfFirstWafers(kept));
            weaveEffort += weave.effort();
        }
        if (System.getProperty("v") != null)
            System.out.println(
                    settings + " " + merge + " " + kept + " " + end.map(State::end) + " " + (spent() - before) / 1000);
        if (end.isPresent() && kept == 0 && end.get().end() < championsEnd) {
            championsEnd = end.get().end();
            champion = new Attempt(
                    settings,
                    merge,
                    (spent() - before + 1.0)
                            / Math.max(1, releaseOrder(start, merge).operations()));
        }
        end.filter(state -> best == null
                        || state.end() - start.moment
                                < (1 + WORTH_SPLICING) * (best.last().end() - start.moment))
                .ifPresent(state -> learnFrom(Order.between(start, state).inTimeOrder()));
    }

    private void learnFrom(Order order) {
        Order old = best;
        keepIfBetter(order);
        weaveEffort += EFFORT_OF_A_MOVE * order.size();
        if (old != null) {
            double toBeat = Math.min(old.last().end(), order.last().end());
            for (Optional<Order> spliced : List.of(Splice.of(order, old, toBeat), Splice.of(old, order, toBeat))) {
                weaveEffort += spliced.isPresent() ? EFFORT_OF_A_MOVE * order.size() : 0;
                spliced.filter(it -> isBetter(it.last()))
                        .map(Order::inTimeOrder)
                        .ifPresent(this::keepIfBetter);
            }
        }
    }

    private ReleaseOrder releaseOrder(State from, ReleaseOrder.Merge merge) {
        return new ReleaseOrder(from, merge, until);
    }

    /** Of two that end together, the one whose wafers wait less on arms. */
    private boolean isBetter(State end) {
        return best == null
                || Seconds.less(end.end(), best.last().end())
                || (Seconds.same(end.end(), best.last().end()) && Seconds.less(end.holds, best.last().holds));
    }

    private void keepIfBetter(Order order) {
        if (isBetter(order.last())) {
            double length = order.last().end() - start.moment;
            if (best != null && best.last().end() - order.last().end() > CLEAR_GAIN * length) {
                allowance = Math.min(mostAllowance, Math.max(allowance, 3 * spent()));
            }
            best = order;
        }
    }
}
