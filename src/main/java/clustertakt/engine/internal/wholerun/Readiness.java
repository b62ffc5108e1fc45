package clustertakt.engine.internal.wholerun;

/**
 * How soon each wafer, slot and robot of a state can go on, in a form that does not care which of like chambers is which. Of
 * two states that are alike in all else, one that is nowhere sooner can do nothing that the other cannot.
 */
final class Readiness {
    /** The same for states whose times can be compared: one placing, and chambers that need the same cleanings. */
    final long kind;

    private final State state;
    private final double[] times;
    private int count;

    Readiness(State state, long placing) {
        this.state = state;
        NumberedJob numbers = state.numbers;
        double[] at = state.times.values();
        times = new double[numbers.robots.length * (state.wafers.length + 1) + 2 * numbers.slots.length];
        boolean[] occupied = new boolean[numbers.timeCount()];
        long key = placing;
        for (int robot = 1; robot < numbers.robots.length; robot++) {
            times[count++] = at[numbers.robot(robot)] + state.turn(robot, false);
        }
        for (Wafer wafer : state.wafers) {
            occupied[wafer.holder()] = true;
            key += addWafer(wafer);
        }
        for (Bank bank : numbers.banks) {
            if (bank.isStep()) {
                key += addEmptyChambers(bank, occupied);
            } else {
                addBuffer(bank);
            }
        }
        kind = key;
    }

    /** A wafer under a limit may have to be loaded later, so it also counts how much of each robot's work would move with it. */
    private long addWafer(Wafer wafer) {
        NumberedJob numbers = state.numbers;
        Slot slot = wafer.isOnArm() ? null : numbers.slots[wafer.holder()];
        int own = wafer.robot();
        double[] at = state.times.values();
        double turn = state.turn(own, slot == null || state.swaps(own, slot, false));
        times[count++] = Math.max(at[wafer.holder()] + wafer.lag(), at[numbers.robot(own)] + turn);
        for (int robot = 1; robot < numbers.robots.length && Double.isFinite(wafer.limit()); robot++) {
            times[count++] = state.times.lag(wafer.holder(), numbers.robot(robot));
        }
        Bank bank = wafer.stop().bank;
        // In a buffer it matters which wafers share a module.
        return slot == null ? 0 : Hashes.mix(Hashes.mix(wafer.id()) + (bank.isStep() ? wear(bank, slot) : slot.id()));
    }

    /** Sorted, so that like chambers stand for each other. An early start counts for as long as a cleaning could use it. */
    private long addEmptyChambers(Bank bank, boolean[] occupied) {
        long[] keys = new long[bank.modules()];
        int first = count;
        long sum = 0;
        for (Slot slot : bank.slots()) {
            if (!occupied[slot.id()]) {
                long key = Hashes.mix(Hashes.mix(~slot.kind()) + wear(bank, slot));
                double preparation = bank.longestPreparation() + state.uses[slot.id()].signalledCleaning();
                double ready = Math.max(state.times.values()[slot.id()] + preparation, robotAt(slot, bank.cluster()));
                int place = count++ - first;
                for (; place > 0 && comesAfter(keys[place - 1], times[first + place - 1], key, ready); place--) {
                    keys[place] = keys[place - 1];
                    times[first + place] = times[first + place - 1];
                }
                keys[place] = key;
                times[first + place] = ready;
                sum += key;
            }
        }
        return sum;
    }

    private static boolean comesAfter(long key, double time, long otherKey, double otherTime) {
        return key == otherKey ? time > otherTime : key > otherKey;
    }

    /** For each module and each of its two robots, when that could next open it. */
    private void addBuffer(Bank bank) {
        double[] at = state.times.values();
        for (Slot slot : bank.slots().subList(0, bank.modules())) {
            for (int robot = bank.cluster(); robot <= bank.cluster() + 1; robot++) {
                double pressure =
                        state.needsPressureChange(slot, robot) ? state.numbers.pressureChange(bank, robot) : 0;
                double open = slot.lock() == Slot.NO_LOCK ? at[slot.id()] : at[slot.lock()] + pressure;
                times[count++] = Math.max(open, robotAt(slot, robot));
            }
        }
    }

    private double robotAt(Slot slot, int robot) {
        return state.times.values()[state.numbers.robot(robot)] + state.turn(robot, state.swaps(robot, slot, true));
    }

    /** All that decides a chamber's next cleaning. */
    private long wear(Bank bank, Slot slot) {
        ChamberUse use = state.uses[slot.id()];
        long lot = bank.mindsLots() ? use.lot() : 0;
        long signal = use.signals().isEmpty() ? 0 : 1L + use.stays();
        return (lot << 40) + (signal << 20) + use.sinceCleaned();
    }

    /** For one of the same {@link #kind}. */
    boolean isNowhereLaterThan(Readiness other) {
        for (int index = 0; index < count; index++) {
            if (times[index] > other.times[index] + Times.ROUNDING) {
                return false;
            }
        }
        return true;
    }
}
