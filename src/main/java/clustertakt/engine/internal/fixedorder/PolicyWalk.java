package clustertakt.engine.internal.fixedorder;

import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.CleaningRule;
import clustertakt.model.ProcessStep;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Applies a {@link Policy} slot by slot. It counts each chamber's wafers, leaves a slot empty where the chamber that it would
 * reach is still owed a virtual wafer, and notes the gaps that are cleaned. The result is a {@link SlotPlan}, with no times
 * yet. An instance walks once. Linear in the run.
 */
final class PolicyWalk {
    /** The counters of one step's chambers. */
    private static final class Counters {
        final Policy.StepPolicy policy;
        final int mostWafers;
        final int[] processed;
        final int[] skipped;
        final int[] lastSlot;
        final BitSet cleanedAfter = new BitSet();

        Counters(Policy.StepPolicy policy, ProcessStep step) {
            this.policy = policy;
            int chambers = step.chambersUp().size();
            mostWafers = step.cleanEvery().map(CleaningRule::wafers).orElse(policy.period());
            processed = new int[chambers];
            skipped = new int[chambers];
            lastSlot = new int[chambers];
            Arrays.fill(lastSlot, -1);
            for (int chamber = 0; chamber < chambers; chamber++) {
                double share = policy.headStart() + policy.stagger() * (chambers - 1 - chamber) / chambers;
                processed[chamber] = (int) Math.round(share * policy.period()) % policy.period();
            }
        }
    }

    private final FixedPast past;
    private final Itinerary itinerary;
    private final Policy policy;
    private final Counters[] counters;
    private final Slots slots;
    private final List<Gap> gaps = new ArrayList<>();
    private int sincePause;
    private int pauseLeft;
    private int beforeRounds;

    /** The released slots, and of {@code earlierGaps} those that they close, stay as they are. */
    PolicyWalk(FixedPast past, Policy policy, List<Gap> earlierGaps) {
        this.past = past;
        this.itinerary = past.schedule().itinerary();
        this.policy = policy;
        this.slots = past.schedule().slots().copyBefore(past.firstUnreleased());
        this.counters = new Counters[policy.steps().size()];
        Map<Integer, Counters> byVisit = new HashMap<>();
        for (int index = 0; index < counters.length; index++) {
            Policy.StepPolicy own = policy.steps().get(index);
            counters[index] = new Counters(own, itinerary.step(own.visit()));
            byVisit.put(own.visit(), counters[index]);
        }
        earlierGaps.forEach(gap ->
                Objects.requireNonNull(byVisit.get(gap.visit())).cleanedAfter.set(gap.slot()));
    }

    /** Fills the slots of so many wafers; empty where they are too many to time. */
    Optional<SlotPlan> walk(int wafers, List<SignalledCleaning> open) {
        int first = past.firstUnreleased();
        int limit = EventSystem.slotLimit(past);
        VirtualWafersOwed owed = new VirtualWafersOwed(slots, first, open);
        int slot = 0;
        for (int released = 0; released < wafers; slot++) {
            if (slot > limit) {
                return Optional.empty();
            }
            boolean real =
                    slot < first ? slots.isReal(slot) : pauseLeft == 0 && !waitsFor(slot) && !owed.claims(slot, true);
            owed.pass(slot, real);
            if (real) {

                admit(slot, slot < first);
                released++;
            } else {
                skip(slot);
            }
        }
        open.forEach(signalled -> gaps.add(signalled.gap(slots)));
        // Endless production may have left slots empty beyond the last wafer of the run.
        return Optional.of(new SlotPlan(slots.copyBefore(slot), gaps, slot, false));
    }

    /** Walks from the start of a run until the pattern repeats, and says after how many wafers it does; 0 if not so soon. */
    int wafersInARound(int mostWafers) {
        Map<Long, Integer> seen = new HashMap<>();
        int limit = EventSystem.slotLimit(past);
        for (int slot = 0; seen.size() <= mostWafers && slot <= limit; slot++) {
            if (pauseLeft > 0 || waitsFor(slot)) {
                skip(slot);
                continue;
            }
            Integer earlier = seen.putIfAbsent(state(slot), seen.size());
            if (earlier != null) {
                beforeRounds = earlier;
                return seen.size() - earlier;
            }
            admit(slot, false);
        }
        return 0;
    }

    /** How many wafers came before the first of those rounds. */
    int wafersBeforeRounds() {
        return beforeRounds;
    }

    private boolean waitsFor(int slot) {
        for (Counters step : counters) {
            int chamber = slot % step.processed.length;
            if (step.processed[chamber] >= step.policy.period()
                    && step.skipped[chamber] < step.policy.virtualWafers()) {
                return true;
            }
        }
        return false;
    }

    private void skip(int slot) {
        slots.makeVirtual(slot);
        pauseLeft = Math.max(0, pauseLeft - 1);
        for (Counters step : counters) {
            step.skipped[slot % step.skipped.length]++;
        }
    }

    private void admit(int slot, boolean released) {
        for (Counters step : counters) {
            int chamber = slot % step.processed.length;
            int before = step.lastSlot[chamber];
            if (before >= 0 && cleans(step, chamber, released)) {
                gaps.add(new Gap(step.policy.visit(), before, step.policy.duration(), OptionalInt.empty()));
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

    /** Whether the chamber is cleaned before its next wafer. A gap that has begun keeps its use, unless the rule is due. */
    private boolean cleans(Counters step, int chamber, boolean released) {
        int before = step.lastSlot[chamber];
        if (released) {
            return step.cleanedAfter.get(before);
        } else if (past.holds(before, unloadFrom(step.policy.visit()))) {
            return step.cleanedAfter.get(before) || step.processed[chamber] >= step.mostWafers;
        }
        return step.processed[chamber] >= step.policy.period() || step.skipped[chamber] >= step.policy.chance();
    }

    /** A fingerprint of all that decides the pattern from this slot on: where it repeats, so does the pattern. */
    private long state(int slot) {
        long hash = policy.pauseEvery() == 0 ? 0 : sincePause;
        for (Counters step : counters) {
            for (int chamber = 0; chamber < step.processed.length; chamber++) {
                hash = (hash * 1_000_003 + step.processed[chamber]) * 1_000_003 + step.skipped[chamber];
            }
        }
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            hash = hash * 1_000_003 + slot % itinerary.visit(visit).modules();
        }
        return hash;
    }
}
