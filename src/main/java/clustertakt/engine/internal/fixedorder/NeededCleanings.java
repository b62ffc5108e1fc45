package clustertakt.engine.internal.fixedorder;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The fewest and latest periodic cleanings that a timed run allows. A policy cleans by a pattern, and some of its early
 * cleanings turn out to gain nothing.
 *
 * <p>For each chamber this goes through its wafers, and when a cleaning falls due it takes the latest gap so far that is
 * long enough. No other choice needs fewer cleanings. Linear in the run.
 *
 * @param periodic the cleanings that the rules call for
 * @param restarts those, and the gaps in which a triggered cleaning restarts a rule's count before it is due
 */
record NeededCleanings(List<Gap> periodic, List<Gap> restarts) {
    static final NeededCleanings NONE = new NeededCleanings(List.of(), List.of());

    /** What has begun before the timing's signal stays as it is. */
    static NeededCleanings of(Timing timing, List<Gap> triggered) {
        NeededCleanings needed = new NeededCleanings(new ArrayList<>(), new ArrayList<>());
        Schedule schedule = timing.past().schedule();
        PeriodicRules.of(schedule.tool(), schedule.itinerary()).byVisit().forEach((visit, rule) -> {
            BitSet planned = slotsOf(
                    timing.plan().gaps().stream().filter(gap -> gap.trigger().isEmpty()), visit);
            BitSet serving = slotsOf(triggered.stream().filter(gap -> gap.duration() >= rule.duration()), visit);
            for (int chamber = 0; chamber < schedule.itinerary().visit(visit).modules(); chamber++) {
                needed.addChamber(timing, visit, chamber, rule, planned, serving);
            }
        });
        return needed;
    }

    private static BitSet slotsOf(Stream<Gap> gaps, int visit) {
        BitSet slots = new BitSet();
        gaps.filter(gap -> gap.visit() == visit).forEach(gap -> slots.set(gap.slot()));
        return slots;
    }

    /**
     * Goes through one chamber's gaps, each named by the slot of the wafer before it.
     *
     * @param planned the gaps that the policy cleans
     * @param serving the gaps with a triggered cleaning that is long enough for the rule
     */
    private void addChamber(Timing timing, int visit, int chamber, CleaningRule rule, BitSet planned, BitSet serving) {
        Itinerary itinerary = timing.past().schedule().itinerary();
        Slots slots = timing.plan().slots();
        int chambers = itinerary.visit(visit).modules();
        int sinceCleaning = 0;
        int lastLongGap = 0;
        int sinceLongGap = 0;
        int slot = slots.nthReal(chamber, chambers, 1);
        for (int next; (next = slots.nextReal(slot, chambers)) < timing.plan().endSlot(); slot = next) {
            sinceCleaning++;
            sinceLongGap++;
            double emptied = timing.start(slot, unloadFrom(visit)) + itinerary.duration(unloadFrom(visit));
            boolean begun = Seconds.less(emptied, timing.past().signal());
            boolean longEnough = timing.start(next, loadInto(visit)) - emptied >= rule.duration() - EventSystem.TIGHT;
            if (planned.get(slot) || serving.get(slot) || (longEnough && !begun)) {
                lastLongGap = slot;
                sinceLongGap = 0;
            }
            boolean due = sinceCleaning == rule.wafers();
            if (due || serving.get(slot) || (begun && planned.get(slot))) {
                Gap gap = new Gap(visit, lastLongGap, rule.duration(), OptionalInt.empty());
                restarts.add(gap);
                if (due || !serving.get(slot)) {
                    periodic.add(gap);
                }
                sinceCleaning = sinceLongGap;
            }
        }
    }
}
