package clustertakt.engine.internal.wholerun;

import clustertakt.model.CleaningRule;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Lists the states that can follow one. With one arm, an unload and its load are taken together where a slot is free. */
final class Successors {
    private final NumberedJob numbers;
    private final ReleaseOrder order;
    private final boolean[] taken;
    private final int[] held;

    Successors(NumberedJob numbers, ReleaseOrder order) {
        this.numbers = numbers;
        this.order = order;
        taken = new boolean[numbers.timeCount()];
        held = new int[numbers.robots.length];
    }

    /**
     * Adds to {@code one} the states that are one operation on, and to {@code two} those that are two.
     *
     * @param horizon only so many wafers of the release order may leave the port
     */
    void addAll(State state, int horizon, List<State> one, List<State> two) {
        Arrays.fill(taken, false);
        Arrays.fill(held, 0);
        for (Wafer wafer : state.wafers) {
            taken[wafer.holder()] = true;
            held[wafer.robot()] += wafer.isOnArm() ? 1 : 0;
        }
        for (int index = 0; index < state.wafers.length; index++) {
            Wafer wafer = state.wafers[index];
            if (wouldOvertake(state.wafers, index)) {
                continue;
            }
            if (wafer.isOnArm()) {
                addLoads(state, wafer, one);
            } else {
                addUnload(state, wafer, one, two);
            }
        }
        for (int index = order.firstWaiting(state); index < horizon; index++) {
            if (order.mayLeave(state, index)) {
                addUnload(state, state.nextOf(order.lot(index)), one, two);
            }
        }
    }

    /**
     * The same without the moves that begin only after another could be over. Waiting for such a move seldom pays, and where
     * it is another robot's, it can still be made next. Fetching a wafer from the port, or one with nowhere to go, is often
     * better left undone, so those hold up no other move.
     */
    void addPrompt(State state, int horizon, List<State> one, List<State> two) {
        List<State> all = new ArrayList<>();
        addAll(state, horizon, all, all);
        double firstOver = Double.POSITIVE_INFINITY;
        for (State next : all) {
            Move move = firstMove(state, next);
            Wafer wafer = move.wafer();
            if (wafer.isOnArm() || (wafer.operation() != Operations.RELEASE && hasRoom(wafer.nextStop()))) {
                firstOver = Math.min(firstOver, next.times.values()[move.robot()]);
            }
        }
        for (State next : all) {
            Move move = firstMove(state, next);
            if (state.times.startOf(move) <= firstOver) {
                (move.equals(next.last) ? one : two).add(next);
            }
        }
    }

    private static Move firstMove(State state, State next) {
        Move last = Objects.requireNonNull(next.last);
        return Objects.equals(last.previous(), state.last) ? last : Objects.requireNonNull(last.previous());
    }

    private static boolean wouldOvertake(Wafer[] wafers, int index) {
        for (int earlier = index - 1; earlier >= 0; earlier--) {
            if (wafers[earlier].lot() == wafers[index].lot()) {
                return wafers[earlier].operation() == wafers[index].operation();
            }
        }
        return false;
    }

    private void addUnload(State state, Wafer wafer, List<State> one, List<State> two) {
        int cluster = wafer.robot();
        int freeArms = numbers.robots[cluster].arms() - held[cluster];
        Stop next = wafer.nextStop();
        boolean hasRoom = hasRoom(next);
        if (freeArms == 0 || (freeArms == 1 && !hasRoom && next.bank.isStep() && !canFreeAnArm(state, wafer))) {
            return;
        }
        State after = state.after(state.unload(wafer));
        if (after == null) {
            return;
        } else if (hasRoom && numbers.robots[cluster].arms() == 1) {
            addLoads(after, after.wafer(wafer.id()), two);
        } else {
            one.add(after);
        }
    }

    private boolean hasRoom(Stop stop) {
        for (Slot slot : stop.slots) {
            if (!taken[slot.id()]) {
                return true;
            }
        }
        return stop.slots.length == 0;
    }

    /** Whether the wafer on the robot's other arm has somewhere to go once this one is unloaded. */
    private boolean canFreeAnArm(State state, Wafer unloaded) {
        for (Wafer other : state.wafers) {
            if (other.isOnArm() && other.robot() == unloaded.robot()) {
                Stop stop = other.stop();
                return !stop.bank.isStep()
                        || stop.bank.id() == unloaded.stop().bank.id()
                        || hasRoom(stop);
            }
        }
        return false;
    }

    private void addLoads(State state, Wafer wafer, List<State> found) {
        Stop stop = wafer.stop();
        if (stop.slots.length == 0) {
            add(state, state.load(wafer, null, 0), found);
        }
        for (Slot slot : stop.slots) {
            if (!taken[slot.id()] && !hasBetterTwin(state, wafer, slot)) {
                addLoadsInto(state, wafer, slot, found);
            }
        }
    }

    /** Of empty chambers that differ in nothing that bears on the future, only one is tried. */
    private boolean hasBetterTwin(State state, Wafer wafer, Slot slot) {
        Stop stop = wafer.stop();
        ChamberUse use = state.uses[slot.id()];
        // Of two used chambers, the one that has been empty longer may be worth keeping for the next lot's cleaning.
        if (!stop.bank.isStep() || (stop.bank.mindsLots() && use.lot() != ChamberUse.UNUSED)) {
            return false;
        }
        for (Slot other : stop.slots) {
            ChamberUse otherUse = state.uses[other.id()];
            boolean alike = other.kind() == slot.kind()
                    && use.signals().isEmpty()
                    && otherUse.signals().isEmpty()
                    && (!stop.bank.isCleaned()
                            || (use.lot() == otherUse.lot()
                                    && use.sinceCleaned() == otherUse.sinceCleaned()
                                    && use.begun().equals(otherUse.begun())
                                    && !state.swaps(wafer.robot(), slot, true)));
            if (alike && !taken[other.id()] && rank(state, wafer, other) < rank(state, wafer, slot)) {
                return true;
            }
        }
        return false;
    }

    /** The chamber where the robot can swap comes first, and then the one that has been empty longest. */
    private static double rank(State state, Wafer wafer, Slot slot) {
        boolean swaps = !wafer.stop().bank.isCleaned()
                && state.numbers.robots[wafer.robot()].arms() > 1
                && state.swaps(wafer.robot(), slot, true);
        return swaps ? -1 : state.times.values()[slot.id()] + slot.id() * Times.ROUNDING;
    }

    /** With the cleaning that is due, and with each that could be done sooner than it must. */
    private void addLoadsInto(State state, Wafer wafer, Slot slot, List<State> found) {
        Move plain = state.load(wafer, slot, 0);
        add(state, plain, found);
        ChamberUse use = state.uses[slot.id()];
        double done = Math.max(plain.preparation().cleaning(), use.begun().cleaning());
        CleaningRule rule = wafer.stop().bank.rule();
        if (rule != null && use.sinceCleaned() > 0 && rule.duration() > done) {
            add(state, state.load(wafer, slot, rule.duration()), found);
        }
        if (use.signalledCleaning() > done) {
            add(state, state.load(wafer, slot, use.signalledCleaning()), found);
        }
    }

    private static void add(State state, Move move, List<State> found) {
        State after = state.after(move);
        if (after != null) {
            found.add(after);
        }
    }
}
