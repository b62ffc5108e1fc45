package clustertakt.engine.closedform;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One cleaning by the closed form: a virtual wafer, (17) and (18), and a {@link Stretch} where that gains too little. */
final class Transient {
    private final Schedule schedule;
    private final Rhythm rhythm;
    private final Sequence sequence;
    private final Itinerary itinerary;
    private final Tool tool;
    private final Cleaning cleaning;
    private final int visit;
    private final int lead;
    private final int virtualSlot;
    private final int refillCycle;
    private final double gainedTime;
    private final boolean needed;
    private final Optional<String> misfit;
    private final Optional<Stretch> stretch;
    private final int firstStretchedCycle;

    /** Works the cleaning out against the schedule as it stands, and does not change it. */
    Transient(Schedule schedule, Rhythm rhythm, Cleaning cleaning) {
        this.schedule = schedule;
        this.rhythm = rhythm;
        this.sequence = schedule.sequence();
        this.itinerary = schedule.itinerary();
        this.tool = schedule.tool();
        this.cleaning = cleaning;
        Chamber chamber = cleaning.chamber();
        int chambers = tool.step(chamber.ofStep()).chambersUp().size();
        visit = schedule.visitOf(cleaning);
        lead = sequence.lead(schedule.loadInto(cleaning));
        virtualSlot = schedule.dueSlot(cleaning) + chambers;
        refillCycle = virtualSlot + chambers + lead;
        Clock clock = schedule.clock();
        gainedTime = chambers * clock.cycleTime() + itinerary.emptyTime(visit, visit) + clock.waitBefore(visit - 1);
        needed = Outcomes.hasFollower(schedule, cleaning);
        boolean isLong = needed && Seconds.less(gainedTime, cleaning.duration());
        misfit = isLong ? misfit(tool) : Optional.empty();
        stretch = isLong && misfit.isEmpty()
                ? Optional.of(new Stretch(tool, rhythm, chamber, cleaning.duration() - gainedTime))
                : Optional.empty();
        firstStretchedCycle = chamber.step() == 1 || stretch.isEmpty()
                ? virtualSlot + lead + 1
                : refillCycle - stretch.get().secondChambers();
    }

    private static Optional<String> misfit(Tool tool) {
        for (int number = 1; number <= tool.clusterCount(); number++) {
            Cluster cluster = tool.cluster(number);
            int buffer = cluster.bufferStep().orElse(0);
            if (cluster.stepCount() < 2) {
                return Optional.of("cluster " + number + " has only one step");
            } else if (buffer == 1 || buffer == cluster.stepCount()) {
                return Optional.of(
                        "the buffer is the " + (buffer == 1 ? "first" : "last") + " step of cluster " + number);
            }
        }
        return Optional.empty();
    }

    boolean needed() {
        return needed;
    }

    int firstCycle() {
        return Math.min(virtualSlot, firstStretchedCycle);
    }

    int lastCycle() {
        return stretch.map(it -> Math.max(refillCycle, firstStretchedCycle + it.lastChangedCycle() - 1))
                .orElse(refillCycle);
    }

    double lostTime() {
        return schedule.clock().cycleTime() + stretch.map(Stretch::delay).orElse(0.0);
    }

    Gap gap(int index) {
        return new Gap(visit, schedule.dueSlot(cleaning), cleaning.duration(), OptionalInt.of(index));
    }

    /** How long before the signal the first operation starts that has to change; 0 or less where it is in time. */
    private double signalDelay() {
        double first = schedule.start(virtualSlot, Operations.RELEASE);
        if (stretch.isPresent()) {
            for (int y = 1; y <= stretch.get().stretchedCycles(); y++) {
                for (int changed = 0; changed < itinerary.legs(); changed++) {
                    int slot = firstStretchedCycle + y - 1 - sequence.lead(Operations.unloadOf(changed));
                    double late =
                            stretch.get().unload(y, itinerary.clusterOfLeg(changed), itinerary.stepOfLeg(changed));
                    if (schedule.slots().isReal(slot) && !Seconds.same(late, 0)) {
                        first = Math.min(first, schedule.start(slot, Operations.unloadOf(changed)) + Math.min(0, late));
                    }
                }
            }
        }
        return schedule.signalTime(cleaning) - first;
    }

    private boolean inTime() {
        return Seconds.atLeast(0, signalDelay());
    }

    /** Why the cleaning cannot even be drawn. */
    Optional<Reason> refusal() {
        if (misfit.isPresent()) {
            return Optional.of(new Reason.CannotStretch(cleaning.chamber(), gainedTime, misfit.get()));
        }
        if (inTime()) {
            return Optional.empty();
        }
        int period = cleaning.period();
        Transient later = this;
        while (later.needed && !later.inTime()) {
            later = new Transient(schedule, rhythm, cleaning.withPeriod(++period));
        }
        return Optional.of(new Reason.LateForClosedForm(cleaning.chamber(), signalDelay(), period));
    }

    Conditions conditions() {
        if (stretch.isPresent()) {
            return Conditions.of(tool, rhythm, cleaning.chamber(), stretch.get(), firstStretchedCycle);
        }
        return Conditions.noneApply(
                tool,
                !needed
                        ? "no wafer of the run follows the cleaning into its chamber"
                        : misfit.map(why -> "the case is outside the method, as " + why)
                                .orElse("one virtual wafer gains enough time (ρ ≤ η)"));
    }

    CleaningAnalysis analysis(Conditions conditions) {
        Clock clock = schedule.clock();
        int signalCycle = schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer()) + lead;
        return new CleaningAnalysis(
                (virtualSlot - signalCycle + 1) * clock.cycleTime()
                        + tool.cluster(1).robot().move()
                        + clock.waitBefore(0),
                schedule.start(virtualSlot, Operations.RELEASE) + stretchedRelease(),
                !needed || inTime(),
                gainedTime,
                stretch.map(Stretch::increment).orElse(0.0),
                stretch.map(Stretch::hold).orElse(0.0),
                firstStretchedCycle,
                stretch.map(Stretch::waits).orElse(List.of()),
                conditions.rows(),
                conditions.exemptions());
    }

    private double stretchedRelease() {
        return stretch.map(it -> it.load(virtualSlot - firstStretchedCycle + 1, 1, 0))
                .orElse(0.0);
    }

    /** Puts the virtual wafer and the stretch into the schedule, whose earlier transients must be over. */
    void apply() {
        schedule.slots().makeVirtual(virtualSlot);
        stretch.ifPresent(it -> {
            double base = schedule.finalLateness();
            int end = firstStretchedCycle + it.lastChangedCycle();
            schedule.resumeRhythm(end, base + it.delay());
            for (int cycle = Math.max(0, firstStretchedCycle); cycle < end; cycle++) {
                int y = cycle - firstStretchedCycle + 1;
                for (int changed = 0; changed < itinerary.legs(); changed++) {
                    int cluster = itinerary.clusterOfLeg(changed);
                    schedule.setLateness(
                            cycle,
                            Operations.unloadOf(changed),
                            base + it.unload(y, cluster, itinerary.stepOfLeg(changed)));
                    schedule.setLateness(
                            cycle,
                            Operations.loadOf(changed),
                            base + it.load(y, cluster, itinerary.stepOfLeg(changed)));
                }
            }
        });
    }
}
