package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.kernel.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One run of the beam search. Level n holds states that are n loads and unloads on from the start. The {@link Selection}
 * keeps the most promising few, and their {@link Successors} make up the next levels. Linear in operations and in the width.
 *
 * <p>Residency limits can kill every state some levels after the mistake was made. The search then goes back, further each
 * time, and passes the spot with fewer wafers in the tool. With one wafer at a time, nothing is left to go wrong.
 */
final class Beam {
    /** The cap on wafers falls faster with each retry, so that this many bring any tool down to one wafer. */
    private static final int MOST_RETRIES = 16;

    /** The share of levels that may be redone counts from so many checkpoints on, so that one early dead end is not the last. */
    private static final int GRACE = 12;

    /**
     * The states that are so many operations on.
     *
     * @param nextLevel a single arm's unload and load are taken together, so the level after is already begun
     */
    private record Level(int number, int horizon, List<State> states, List<State> nextLevel) {}

    private final ReleaseOrder order;
    private final Settings.OfBeam settings;
    private final int mostEver;
    private final Successors successors;
    private final Forecast forecast;
    private final Selection selection;

    /** The levels to go back to, about one wafer's operations apart. */
    private final List<Level> checkpoints = new ArrayList<>();

    private final int checkpointEvery;
    private int levels;
    private int inToolAtDeadEnd;
    private int retries;
    private int diedAt;
    private int mostInTool;
    private int lastInTool;

    /**
     * @param mostEver no wafer leaves the port while so many are in the tool
     * @param toBeat a wide beam drops the states that cannot end sooner than this
     */
    Beam(ReleaseOrder order, Deadlocks deadlocks, Settings.OfBeam settings, int mostEver, double toBeat) {
        this.order = order;
        this.settings = settings;
        this.mostEver = mostEver;
        mostInTool = mostEver;
        successors = new Successors(order.numbers, order);
        forecast = new Forecast(order, settings, toBeat);
        selection = new Selection(order.numbers, forecast, deadlocks, settings);
        checkpointEvery = 2 * order.numbers.longestRoute();
    }

    /**
     * The state in which all wafers of the release order are back soonest; empty where none is found.
     *
     * @param mostRedone it gives up after going back over this share of its levels
     */
    Optional<State> run(State start, double mostRedone) {
        Optional<Level> level = Optional.of(new Level(0, horizonFor(start), List.of(start), List.of()));
        while (level.isPresent() && !isLast(level.get())) {
            Cancellation.check();
            if (++levels
                    > (1 + mostRedone) * (Math.max(diedAt, level.get().number()) + (double) GRACE * checkpointEvery)) {
                return Optional.empty();
            }
            Level next = advance(level.get());
            level = next.states().isEmpty() && next.nextLevel().isEmpty() ? goBack(next) : Optional.of(next);
        }
        return level.map(last -> Collections.min(
                last.states(), Comparator.comparingDouble(State::end).thenComparingDouble(state -> state.holds)));
    }

    private boolean isLast(Level level) {
        return !level.states().isEmpty()
                && level.states().get(0).wafers.length == 0
                && order.gone(level.states().get(0)) == order.size();
    }

    private int horizonFor(State best) {
        return Math.min(order.size(), order.gone(best) + settings.ahead());
    }

    private Level advance(Level level) {
        if (level.number() % checkpointEvery == 0) {
            checkpoints.add(level);
        }
        if (level.number() > diedAt + checkpointEvery) {
            retries = 0;
            mostInTool = mostEver;
        }
        int width = settings.width();
        List<State> kept = selection.best(level.states(), level.horizon(), retries > 0 ? 2 * width + 4 : width);
        int horizon = level.horizon();
        if (!kept.isEmpty()) {
            horizon = Math.max(horizon, horizonFor(kept.get(0)));
            lastInTool = kept.get(0).wafers.length;
        }
        List<State> next = new ArrayList<>(level.nextLevel());
        List<State> afterNext = new ArrayList<>();
        int tryingAll = retries == 0 ? settings.tryingAll() : kept.size();
        for (int rank = 0; rank < kept.size(); rank++) {
            State state = kept.get(rank);
            int released = state.wafers.length < mostInTool ? horizon : 0;
            if (rank < tryingAll) {
                successors.addAll(state, released, next, afterNext);
            } else {
                successors.addPrompt(state, released, next, afterNext);
            }
        }
        return new Level(level.number() + 1, horizon, next, afterNext);
    }

    /** The first retry is only wider. */
    private Optional<Level> goBack(Level dead) {
        // With no wafer to keep in the port, going back would change nothing but the width. A wide beam runs out of
        // states when none can win.
        if (settings.isWide()
                || order.size() == 0
                || retries == MOST_RETRIES
                || (checkpoints.size() == 1 && mostInTool == 1)) {
            return Optional.empty();
        }
        inToolAtDeadEnd = Math.max(inToolAtDeadEnd, lastInTool);
        diedAt = Math.max(diedAt, dead.number());
        int fewer = retries == 0 ? 0 : 1 << ((retries - 1) / 2);
        mostInTool = Math.max(1, Math.min(mostInTool, lastInTool + 1) - fewer);
        int back = Math.max(0, checkpoints.size() - 2 - retries++);
        Level from = checkpoints.get(back);
        checkpoints.subList(back, checkpoints.size()).clear();
        return Optional.of(from);
    }

    /** The most wafers that were in the tool where it met a dead end. */
    int inToolAtDeadEnd() {
        return inToolAtDeadEnd;
    }

    /** Whether it followed up every state that might win, so that more width would find nothing more. */
    boolean hadRoomForAll() {
        return !selection.lackedRoom();
    }

    long effort() {
        return forecast.effort();
    }
}
