package clustertakt.engine.internal.wholerun;

import clustertakt.model.CleaningRule;
import clustertakt.model.LotCleanings;
import java.util.Map;
import java.util.TreeMap;

/**
 * The slots of a {@link Lookahead}'s simplified tool. Wafers are run one after another, and not in time order. Where a route
 * comes back to a slot, one wafer's second stay would then wrongly block the next wafer's first. So each pass through a slot
 * has a copy of it, a <em>lane</em>, and only the bank's total work tells that the passes share it.
 */
final class Lanes {
    private static final int NO_SIGNAL = Integer.MAX_VALUE;

    private final NumberedJob numbers;
    private final int slotCount;

    /** For each set of lanes that one pass through a bank uses, one of its stops. */
    private final Stop[] examples;

    // By lane.
    private final double[] freeAt;
    private final int[] lots;

    /** The lanes of a set in the order in which they come free, and at its first lane, whose turn it is. */
    private final int[] ring;

    private final int[] turns;

    // By slot.
    private final int[] sinceCleaned;
    private final int[] staysToSignal;
    private final double[] signalled;

    /** By bank: whether its slots are simply taken in turn. */
    private final boolean[] inTurn;

    private double takenAt;
    private double takenFor;
    private double cleaning;
    private double preparation;

    Lanes(NumberedJob numbers) {
        this.numbers = numbers;
        slotCount = numbers.slots.length;
        Map<Integer, Stop> sets = new TreeMap<>();
        int passes = 1;
        for (Stop[] route : numbers.routes) {
            for (Stop stop : route) {
                passes = Math.max(passes, stop.pass + 1);
                if (stop.slots.length > 0) {
                    sets.putIfAbsent(lane(stop, stop.firstSlot), stop);
                }
            }
        }
        examples = sets.values().toArray(Stop[]::new);
        freeAt = new double[passes * slotCount];
        lots = new int[freeAt.length];
        ring = new int[freeAt.length];
        turns = new int[freeAt.length];
        sinceCleaned = new int[slotCount];
        staysToSignal = new int[slotCount];
        signalled = new double[slotCount];
        inTurn = new boolean[numbers.banks.length];
    }

    int lane(Stop stop, int slot) {
        return stop.pass * slotCount + slot;
    }

    /**
     * Starts afresh from a state.
     *
     * @param leaves by slot, when its wafer can be unloaded
     * @param loadFrom by cluster, when its robot can next load
     * @param work is filled, by bank, with the sum of the times from which its modules can work
     */
    void reset(State state, double[] at, double[] leaves, double[] loadFrom, double[] work) {
        System.arraycopy(at, 0, freeAt, 0, slotCount);
        for (Wafer wafer : state.wafers) {
            if (!wafer.isOnArm()) {
                freeAt[wafer.holder()] = leaves[wafer.holder()] + wafer.stop().unload;
            }
        }
        // Later passes first, since they are copies of what the first pass then changes.
        for (int index = examples.length - 1; index >= 0; index--) {
            Stop stop = examples[index];
            work[stop.bank.id()] = stop.bank.isStep()
                    ? resetChambers(state, stop, loadFrom[stop.loadedBy])
                    : resetBuffer(state, at, stop);
            if (inTurn[stop.bank.id()]) {
                sortRing(lane(stop, stop.firstSlot), stop.bank.modules());
            }
        }
    }

    private double resetChambers(State state, Stop stop, double loadFrom) {
        Bank bank = stop.bank;
        boolean plain = !bank.isCleaned() && bank.isUniform();
        double work = 0;
        for (int slot = stop.firstSlot; slot < stop.firstSlot + bank.modules(); slot++) {
            ChamberUse use = state.uses[slot];
            int lane = lane(stop, slot);
            freeAt[lane] = Math.max(freeAt[slot], use.begun().until());
            lots[lane] = use.lot();
            sinceCleaned[slot] = use.sinceCleaned();
            signalled[slot] = 0;
            staysToSignal[slot] = NO_SIGNAL;
            if (!use.signals().isEmpty()) {
                plain = false;
                signalled[slot] = use.signalledCleaning();
                staysToSignal[slot] = use.staysToSignal();
            }
            if (use.begun().cleaning() > 0 || use.begun().seasonedFor() != ChamberUse.UNUSED) {
                allowFor(use.begun(), bank, slot, lane);
            }
            CleaningRule rule = bank.rule();
            boolean cleansNext = staysToSignal[slot] <= 0 || (rule != null && sinceCleaned[slot] >= rule.wafers());
            work += cleansNext ? freeAt[lane] : Math.max(freeAt[lane], loadFrom - stop.empty);
        }
        inTurn[bank.id()] = plain;
        return work;
    }

    private void allowFor(ChamberUse.Begun begun, Bank bank, int slot, int lane) {
        LotCleanings between = bank.lotCleanings();
        CleaningRule rule = bank.rule();
        boolean suitsAnyLot = begun.cleaning() >= Math.max(between.afterLot(), between.onChange());
        if (begun.seasonedFor() != ChamberUse.UNUSED || suitsAnyLot) {
            lots[lane] = begun.seasonedFor();
        }
        if (rule != null && begun.cleaning() >= rule.duration()) {
            sinceCleaned[slot] = 0;
        }
        if (begun.cleaning() >= signalled[slot]) {
            signalled[slot] = 0;
            staysToSignal[slot] = NO_SIGNAL;
        }
    }

    private double resetBuffer(State state, double[] at, Stop stop) {
        double work = 0;
        boolean twoSlots = stop.bank.slots().size() > stop.slots.length;
        for (Slot slot : stop.slots) {
            double free = freeAt[slot.id()];
            if (slot.lock() == Slot.NO_LOCK) {
                work += twoSlots ? 0 : free;
            } else {
                double opened = at[slot.lock()];
                work += Math.max(free, opened);
                if (free <= opened) {
                    // Taking a lane adds the pump or vent back, which a lock that is open to this robot does not need.
                    free = opened - (state.needsPressureChange(slot, stop.loadedBy) ? 0 : stop.reset);
                }
            }
            freeAt[lane(stop, slot.id())] = free;
        }
        inTurn[stop.bank.id()] = true;
        return work;
    }

    private void sortRing(int first, int count) {
        turns[first] = 0;
        for (int lane = first; lane < first + count; lane++) {
            int place = lane;
            for (; place > first && freeAt[ring[place - 1]] > freeAt[lane]; place--) {
                ring[place] = ring[place - 1];
            }
            ring[place] = lane;
        }
    }

    /** When the stop could next be loaded with a wafer of this lot. */
    double readyAt(Stop stop, int lot) {
        if (stop.slots.length == 0) {
            return 0;
        } else if (inTurn[stop.bank.id()]) {
            return freeAt[ring[lane(stop, stop.firstSlot)]] + stop.empty;
        }
        readyFirst(stop, lot);
        return takenAt;
    }

    /** Gives a wafer of this lot the stop's lane that is ready first. */
    int take(Stop stop, int lot) {
        if (!inTurn[stop.bank.id()]) {
            return takeChamber(stop, lot);
        }
        int first = lane(stop, stop.firstSlot);
        int turn = turns[first];
        turns[first] = turn + 1 == stop.slots.length ? 0 : turn + 1;
        int lane = ring[first + turn];
        takenAt = freeAt[lane] + stop.empty;
        takenFor = stop.bankWork;
        return lane;
    }

    private int takeChamber(Stop stop, int lot) {
        int slot = readyFirst(stop, lot);
        CleaningRule rule = stop.bank.rule();
        sinceCleaned[slot] = rule != null && cleaning >= rule.duration() ? 1 : sinceCleaned[slot] + 1;
        if (cleaning >= signalled[slot]) {
            signalled[slot] = 0;
            staysToSignal[slot] = NO_SIGNAL;
        }
        staysToSignal[slot]--;
        int lane = lane(stop, slot);
        lots[lane] = lot;
        // A later pass would count the change of lots a second time.
        takenFor = stop.bankWork + (stop.pass == 0 || rule != null ? preparation - stop.empty : 0);
        return lane;
    }

    private int readyFirst(Stop stop, int lot) {
        Bank bank = stop.bank;
        CleaningRule rule = bank.rule();
        int best = 0;
        takenAt = Double.POSITIVE_INFINITY;
        for (Slot candidate : stop.slots) {
            int slot = candidate.id();
            int lane = lane(stop, slot);
            double due = rule != null && sinceCleaned[slot] >= rule.wafers() ? rule.duration() : 0;
            if (staysToSignal[slot] <= 0) {
                due = Math.max(due, signalled[slot]);
            }
            double seasoning = 0;
            if (lots[lane] != lot) {
                due = Math.max(due, ChamberUse.betweenLots(numbers.job, bank, lots[lane], lot));
                seasoning = bank.lotCleanings().beforeLot();
            }
            double gap = Math.max(stop.empty, due + seasoning);
            if (freeAt[lane] + gap < takenAt) {
                takenAt = freeAt[lane] + gap;
                best = slot;
                cleaning = due;
                preparation = gap;
            }
        }
        return best;
    }

    /** When the lane that was last taken is ready. */
    double takenAt() {
        return takenAt;
    }

    /** For how long that stay keeps its module busy, with its cleaning. */
    double takenFor() {
        return takenFor;
    }

    void occupy(int lane, double until) {
        freeAt[lane] = Math.max(freeAt[lane], until);
    }

    /** Over the lanes of the bank's first pass. */
    double sumOfFreeTimes(Bank bank) {
        double sum = 0;
        int first = bank.slots().get(0).id();
        for (int slot = first; slot < first + bank.modules(); slot++) {
            sum += freeAt[slot];
        }
        return sum;
    }

    /**
     * The cleaning time that the bank's chambers have used up and not yet had, as far as the wafers to come will make them
     * pay it. Without this, a cleaning that is put off beyond the wafers that were run would look free.
     */
    double cleaningOwed(Bank bank, int wafersToCome) {
        if (inTurn[bank.id()] || wafersToCome == 0) {
            return 0;
        }
        double owed = 0;
        int stays = 0;
        int first = bank.slots().get(0).id();
        for (int slot = first; slot < first + bank.modules(); slot++) {
            owed += signalled[slot];
            stays += sinceCleaned[slot];
        }
        CleaningRule rule = bank.rule();
        if (rule != null) {
            int beyondCapacity = stays + wafersToCome - bank.modules() * rule.wafers();
            owed += Math.max(0, Math.min(stays, beyondCapacity)) * rule.duration() / rule.wafers();
        }
        return owed;
    }
}
