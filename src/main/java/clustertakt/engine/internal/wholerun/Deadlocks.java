package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Operations;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells whether the wafers in the tool can all get out, times aside. They cannot where, say, every chamber holds a wafer
 * that waits for the buffer, and the buffer holds one that waits for a chamber.
 *
 * <p>This is a depth-first search over placings that remembers its answers. A "yes" comes with a way out and so is sure. A
 * "no" may be wrong, which only costs the forward search a state.
 */
final class Deadlocks {
    /** A way out is nearly always found at the first try, so a search that needs more placings than this counts as stuck. */
    private static final int MOST_PLACINGS = 60;

    private static final int GONE = -1;

    private final NumberedJob numbers;
    private final Map<Long, Boolean> answers = new HashMap<>();

    /** The kinds of slot that some route visits twice. Only there can moving one wafer on shut another in. */
    private final BitSet contested = new BitSet();

    private Wafer[] wafers = new Wafer[0];
    private int tried;

    Deadlocks(NumberedJob numbers) {
        this.numbers = numbers;
        for (Stop[] route : numbers.routes) {
            for (Stop stop : route) {
                for (Slot slot : stop.slots) {
                    if (stop.pass > 0) {
                        contested.set(slot.kind());
                    }
                }
            }
        }
    }

    boolean canEmpty(State state) {
        wafers = state.wafers;
        tried = 0;
        Placing placing = new Placing();
        long key = placing.key();
        Boolean known = answers.get(key);
        if (known == null) {
            known = search(placing);
            answers.put(key, known);
        }
        return known;
    }

    private boolean search(Placing placing) {
        if (placing.makeHarmlessMoves()) {
            return true;
        }
        long key = placing.key();
        Boolean known = answers.get(key);
        if (known != null) {
            return known;
        }
        boolean found = false;
        for (int index = 0; !found && index < wafers.length && tried < MOST_PLACINGS; index++) {
            if (placing.canMove(index)) {
                tried++;
                Placing next = new Placing(placing);
                next.move(index);
                found = search(next);
            }
        }
        if (found || tried < MOST_PLACINGS) {
            answers.put(key, found);
        }
        return found;
    }

    /** Where each wafer is. */
    private final class Placing {
        private final int[] operations;

        /** The slot of each wafer that is in one. */
        private final int[] slots;

        private final boolean[] taken;
        private final int[] held;

        Placing() {
            operations = new int[wafers.length];
            slots = new int[wafers.length];
            taken = new boolean[numbers.timeCount()];
            held = new int[numbers.robots.length];
            for (int index = 0; index < wafers.length; index++) {
                operations[index] = wafers[index].operation();
                slots[index] = wafers[index].holder();
                taken[slots[index]] = true;
                held[wafers[index].robot()] += wafers[index].isOnArm() ? 1 : 0;
            }
        }

        Placing(Placing other) {
            operations = other.operations.clone();
            slots = other.slots.clone();
            taken = other.taken.clone();
            held = other.held.clone();
        }

        /** The same wherever the same routes stand equally far, so that an answer serves all through a run. */
        long key() {
            long key = 0;
            int lot = -1;
            for (int index = 0; index < wafers.length; index++) {
                if (operations[index] != GONE) {
                    lot = lot < 0 ? wafers[index].lot() : lot;
                    int kind = Operations.isLoad(operations[index]) ? 0 : numbers.slots[slots[index]].kind();
                    long route = (long) (wafers[index].lot() - lot) * numbers.routes.length
                            + numbers.job.routeIndex(wafers[index].lot());
                    key = Hashes.mix(key + (route << 32) + ((long) operations[index] << 16) + kind);
                }
            }
            return key;
        }

        private Stop from(int index) {
            return wafers[index].stops()[Operations.legOf(operations[index])];
        }

        private Stop to(int index) {
            return wafers[index].stops()[Operations.legOf(operations[index]) + 1];
        }

        /** The next operation of the wafer of its lot that is just ahead; beyond any where there is none. */
        private int ahead(int index) {
            for (int earlier = index - 1; earlier >= 0; earlier--) {
                if (wafers[earlier].lot() == wafers[index].lot() && operations[earlier] != GONE) {
                    return operations[earlier];
                }
            }
            return Integer.MAX_VALUE;
        }

        /** A free slot of the stop, in which the given one counts as free; 0 at the load port; or {@link #GONE}. */
        private int room(Stop stop, int own) {
            for (Slot slot : stop.slots) {
                if (!taken[slot.id()] || slot.id() == own) {
                    return slot.id();
                }
            }
            return stop.slots.length == 0 ? 0 : GONE;
        }

        private boolean hasArm(int robot) {
            return held[robot] < numbers.robots[robot].arms();
        }

        /** One arm picks up only what it can put down, since nothing else that its robot could do would make room. */
        boolean canMove(int index) {
            if (operations[index] == GONE || ahead(index) <= operations[index]) {
                return false;
            } else if (Operations.isLoad(operations[index])) {
                return room(to(index), GONE) != GONE;
            }
            int robot = from(index).unloadedBy;
            return hasArm(robot)
                    && (numbers.robots[robot].arms() > 1 || !to(index).bank.isStep() || room(to(index), GONE) != GONE);
        }

        void move(int index) {
            int robot = from(index).unloadedBy;
            if (Operations.isLoad(operations[index])) {
                Stop to = to(index);
                held[robot]--;
                if (to.slots.length == 0) {
                    operations[index] = GONE;
                    return;
                }
                slots[index] = room(to, GONE);
                taken[slots[index]] = true;
            } else {
                held[robot]++;
                taken[slots[index]] = false;
            }
            operations[index]++;
        }

        /** Takes out each wafer whose whole way is free, and moves others into slots that are not contested. True if all left. */
        boolean makeHarmlessMoves() {
            for (boolean moved = true; moved; ) {
                moved = false;
                for (int index = 0; index < wafers.length; index++) {
                    boolean leaves = operations[index] != GONE && hasFreeWay(index);
                    while (operations[index] != GONE && (leaves || isHarmless(index))) {
                        if (!Operations.isLoad(operations[index])) {
                            move(index);
                        }
                        move(index);
                        moved = true;
                    }
                }
            }
            return Arrays.stream(operations).allMatch(operation -> operation == GONE);
        }

        private boolean hasFreeWay(int index) {
            boolean onArm = Operations.isLoad(operations[index]);
            int carrier = from(index).unloadedBy;
            Stop[] stops = wafers[index].stops();
            for (int leg = Operations.legOf(operations[index]); leg + 1 < stops.length; leg++) {
                int robot = stops[leg].unloadedBy;
                if (!(hasArm(robot) || (onArm && robot == carrier))
                        || room(stops[leg + 1], onArm ? GONE : slots[index]) == GONE) {
                    return false;
                }
            }
            return ahead(index) == Integer.MAX_VALUE;
        }

        private boolean isHarmless(int index) {
            Stop to = to(index);
            int slot = room(to, GONE);
            return slot != GONE
                    && (to.slots.length == 0 || !contested.get(numbers.slots[slot].kind()))
                    && ahead(index) > (operations[index] | 1)
                    && (Operations.isLoad(operations[index]) || hasArm(from(index).unloadedBy));
        }
    }
}
