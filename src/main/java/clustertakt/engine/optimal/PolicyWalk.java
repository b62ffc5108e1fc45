package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Gap;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Slots;
import clustertakt.model.ProcessStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/** Applies a {@link Policy} slot by slot, which gives the virtual slots and the gaps that are cleaned. Linear in the run. */
final class PolicyWalk {
    /** The counters of one step's chambers. */
    private static final class Counters {
        final Policy.Habit habit;
        final double duration;
        final int[] processed;
        final int[] skipped;
        final int[] lastSlot;
        final BitSet cleanedAfter = new BitSet();

        Counters(Policy.Habit habit, ProcessStep step) {
            this.habit = habit;
            duration = step.cleanEvery().orElseThrow().duration();
            processed = new int[step.chambers()];
            skipped = new int[step.chambers()];
            lastSlot = new int[step.chambers()];
            Arrays.fill(lastSlot, -1);
            for (int chamber = 0; chamber < step.chambers(); chamber++) {
                double share = habit.headStart() + habit.stagger() * (step.chambers() - 1 - chamber) / step.chambers();
                processed[chamber] = (int) Math.round(share * habit.period()) % habit.period();
            }
        }
    }

    private final Past past;
    private final Route route;
    private final Policy policy;
    private final Counters[] steps;
    private final Slots slots;
    private final List<Gap> gaps = new ArrayList<>();
    private int sincePause;
    private int pauseLeft;

    /** The released slots, and of {@code earlierGaps} those that they close, stay as they are. */
    PolicyWalk(Past past, Policy policy, List<Gap> earlierGaps) {
        this.past = past;
        this.route = past.schedule().route();
        this.policy = policy;
        this.slots = past.schedule().slots().copyBefore(past.firstUnreleased());
        this.steps = new Counters[policy.habits().size()];
        Map<Integer, Counters> byLeg = new HashMap<>();
        for (int index = 0; index < steps.length; index++) {
            Policy.Habit habit = policy.habits().get(index);
            steps[index] = new Counters(habit, Objects.requireNonNull(route.processAfter(habit.leg())));
            byLeg.put(habit.leg(), steps[index]);
        }
        earlierGaps.forEach(
                gap -> Objects.requireNonNull(byLeg.get(gap.leg())).cleanedAfter.set(gap.slot()));
    }

    /**
     * Fills the slots of so many wafers; empty where they are too many to time.
     *
     * @param beforeWafer is told each wafer's slot before the wafer is counted
     */
    Optional<SlotPlan> walk(int wafers, List<Order> orders, IntConsumer beforeWafer) {
        int first = past.firstUnreleased();
        int limit = EventSystem.slotLimit(past);
        Debts debts = new Debts(route, slots, first, orders);
        int slot = 0;
        for (int released = 0; released < wafers; slot++) {
            if (slot > limit) {
                return Optional.empty();
            }
            boolean real =
                    slot < first ? slots.isReal(slot) : pauseLeft == 0 && !waitsFor(slot) && !debts.claims(slot, true);
            debts.pass(slot, real);
            if (real) {
                beforeWafer.accept(slot);
                admit(slot, slot < first);
                released++;
            } else {
                skip(slot);
            }
        }
        orders.forEach(order -> gaps.add(order.gap(route, slots)));
        return Optional.of(new SlotPlan(slots, gaps, slot, false));
    }

    private boolean waitsFor(int slot) {
        for (Counters step : steps) {
            int chamber = slot % step.processed.length;
            if (step.processed[chamber] >= step.habit.period() && step.skipped[chamber] < step.habit.virtualWafers()) {
                return true;
            }
        }
        return false;
    }

    private void skip(int slot) {
        slots.makeVirtual(slot);
        pauseLeft = Math.max(0, pauseLeft - 1);
        for (Counters step : steps) {
            step.skipped[slot % step.skipped.length]++;
        }
    }

    private void admit(int slot, boolean released) {
        for (Counters step : steps) {
            int chamber = slot % step.processed.length;
            int before = step.lastSlot[chamber];
            boolean cleans = before >= 0
                    && (released
                            ? step.cleanedAfter.get(before)
                            : step.processed[chamber] >= step.habit.period()
                                    || step.skipped[chamber] >= step.habit.chance());
            if (cleans) {
                gaps.add(new Gap(step.habit.leg(), before, step.duration, OptionalInt.empty()));
                step.processed[chamber] = 0;
            }
            step.processed[chamber]++;
            step.skipped[chamber] = 0;
            step.lastSlot[chamber] = slot;
        }
        if (++sincePause == policy.pauseEvery()) {
            sincePause = 0;
            pauseLeft = policy.pauseSlots();
        }
    }

    /** A fingerprint of all that decides the pattern from this slot on: where it repeats, so does the pattern. */
    long state(int slot) {
        long hash = policy.pauseEvery() == 0 ? 0 : sincePause;
        for (Counters step : steps) {
            for (int chamber = 0; chamber < step.processed.length; chamber++) {
                hash = (hash * 1_000_003 + step.processed[chamber]) * 1_000_003 + step.skipped[chamber];
            }
        }
        for (int leg = 0; leg + 1 < route.legs(); leg++) {
            hash = hash * 1_000_003 + slot % Math.max(1, route.lead(leg + 1) - route.lead(leg));
        }
        return hash;
    }
}
