package clustertakt.engine.internal.wholerun;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes the attempts at one stretch that a {@link StretchSearch} chooses. It runs the {@link Weave} or the {@link Beam}, pays for
 * that from the {@link Allowance}, and passes on what is learnt: the best order, the best attempt, and how full the tool may be.
 */
final class Attempts {
    /** A beam that has to go back over more than this share of its levels is at a loss on this tool, and is given up. */
    private static final double MOST_REDONE = 0.4;

    /** Emptying the tool decides whether there is a plan at all, so a failure is tried again this much wider. */
    private static final int[] EMPTYING_WIDTHS = {8, 48, 256};

    /** The stretch's wafers that are in the port. */
    final ReleaseOrder all;

    final BestOrder best;

    private final State start;
    private final int[] until;
    private final Allowance allowance;
    private final Deadlocks deadlocks;

    /** An order of the wafers that are in the tool at the start. */
    private Order emptying;

    private @Nullable Attempt champion;
    private double championsEnd = Double.POSITIVE_INFINITY;
    private long beamEffort;
    private boolean metDeadEnd;
    private boolean hadRoomForAll;

    /** Each beam that is given up lowers the number of wafers that later ones let into the tool. */
    private int safeInTool = Integer.MAX_VALUE;

    /** @param until by lot, how many of its wafers have left the port when the stretch ends */
    Attempts(State start, int[] until, Allowance allowance) {
        this.start = start;
        this.until = until;
        this.allowance = allowance;
        all = new ReleaseOrder(start, ReleaseOrder.Merge.IN_TURN, until);
        best = new BestOrder(allowance);
        deadlocks = new Deadlocks(start.numbers);
        emptying = new Order(List.of(start));
    }

    /**
     * Finds a way out for the wafers that are in the tool, which all attempts build on; false where there is none.
     *
     * @param known an order from the same start, for some or all of the stretch's wafers
     */
    boolean begin(Optional<Order> known) {
        Optional<Order> wayOut = known.flatMap(Order::emptying).or(this::searchWayOut);
        if (wayOut.isEmpty()) {
            return false;
        }
        emptying = wayOut.get();
        known.filter(order -> order.last().releasedInAll == start.releasedInAll + all.size())
                .map(Order::inTimeOrder)
                .ifPresent(best::offer);
        if (all.size() == 0) {
            best.offer(emptying);
        }
        return true;
    }

    private Optional<Order> searchWayOut() {
        ReleaseOrder none = new ReleaseOrder(start, ReleaseOrder.Merge.IN_TURN, start.released);
        Optional<State> end = Optional.empty();
        for (int index = 0; end.isEmpty() && index < EMPTYING_WIDTHS.length; index++) {
            Settings.OfBeam settings = Settings.FOR_EMPTYING.withWidth(EMPTYING_WIDTHS[index]);
            Beam beam = new Beam(none, deadlocks, settings, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
            end = beam.run(start, Double.POSITIVE_INFINITY);
        }
        return end.map(state -> Order.between(start, state).inTimeOrder());
    }

    /** Searches the whole stretch. */
    void make(Attempt attempt) {
        make(attempt, 0, all.size());
    }

    /** Searches anew for the wafers that leave the port from the {@code first} until the {@code end}, counted in the best order. */
    void make(Attempt attempt, int first, int end) {
        Optional<Order> known = best.order();
        Order base = first == 0 ? emptying : known.orElse(emptying);
        State from = base.afterReleases(first);
        boolean goesToTheEnd = known.isEmpty() || end == all.size();
        int[] released = goesToTheEnd ? until : known.get().afterReleases(end).released;
        ReleaseOrder releases = new ReleaseOrder(from, attempt.merge(), released);
        Optional<State> reached;
        if (attempt.settings() instanceof Settings.OfBeam beam) {
            reached = runBeam(beam, releases, from);
        } else {
            Weave weave = new Weave(releases, (Settings.OfWeave) attempt.settings());
            reached = weave.run(from, base.restOfFirstWafers(first));
            allowance.spend(weave.effort());
        }
        if (reached.isEmpty()) {
            return;
        }
        // A wide beam is too dear to be tried first on the next stretch.
        boolean isWide = attempt.settings() instanceof Settings.OfBeam beam && beam.isWide();
        if (first == 0 && goesToTheEnd && !isWide && reached.get().end() < championsEnd) {
            championsEnd = reached.get().end();
            champion = attempt;
        }
        best.learnFrom(Order.between(start, reached.get()).inTimeOrder(), goesToTheEnd);
    }

    private Optional<State> runBeam(Settings.OfBeam settings, ReleaseOrder releases, State from) {
        int mostInTool = best.order().isEmpty() || settings.isWide()
                ? Integer.MAX_VALUE
                : Math.min(safeInTool, (int) Math.ceil(best.wafersUnderWay()) + settings.spareWafers());
        Beam beam = new Beam(releases, deadlocks, settings, mostInTool, best.end());
        Optional<State> reached = beam.run(from, MOST_REDONE);
        beamEffort += beam.effort();
        allowance.spend(beam.effort());
        metDeadEnd |= beam.inToolAtDeadEnd() > 0;
        hadRoomForAll = settings.isWide() && beam.hadRoomForAll();
        if (!settings.isWide() && reached.isEmpty()) {
            safeInTool = Math.max(1, Math.min(safeInTool, beam.inToolAtDeadEnd()) - 1);
        }
        return reached;
    }

    /** The attempt that did best on the whole stretch. */
    Optional<Attempt> champion() {
        return Optional.ofNullable(champion);
    }

    /** The part of the effort that went to beams. */
    long beamEffort() {
        return beamEffort;
    }

    /** Whether some beam overfilled the tool, and had to go back. */
    boolean metDeadEnd() {
        return metDeadEnd;
    }

    /** Whether the last beam was wide enough for every state that might win. That is no proof, since its tests are not exact. */
    boolean hadRoomForAll() {
        return hadRoomForAll;
    }
}
