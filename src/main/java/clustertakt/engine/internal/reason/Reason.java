package clustertakt.engine.internal.reason;

import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.internal.Equipment;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Why a planner has no plan: the rule, what it requires, what there is, and where. {@link Wording} puts it in words. */
public sealed interface Reason {
    /**
     * A stay must be longer than it may be.
     *
     * @param turn the pump or vent of a lock, or in a chamber the robot's own move or swap
     */
    record NoWindow(Visit visit, double turn, double allowed) implements Reason {}

    /**
     * Not even alone can a wafer of a recipe keep the limit on its stay in a visit, or on the arm after it.
     *
     * @param proved whether every way was tried
     */
    record RecipeImpassable(Route route, int visit, boolean onArm, boolean proved) implements Reason {}

    /** Limits force a wafer back out of a buffer before the robot that brought it can have turned. */
    record BackTooSoon(int robot, List<Place> limits, double shortfall) implements Reason {}

    /** In the backward order, residency limits force more waiting on a robot than it has to spare. */
    record Overload(int robot, List<Place> steps, double forced, double spare, double cycleTime, List<Place> bottleneck)
            implements Reason {}

    /** Lots have no one rhythm, which this method needs. */
    record Lots(Method method) implements Reason {}

    record BufferClash(ClosedFormReport.BufferCheck check) implements Reason {}

    record OtherEquipment(List<Equipment> pieces) implements Reason {}

    record PeriodicRules(List<Place> steps) implements Reason {}

    record OverlappingRecovery(Chamber chamber) implements Reason {}

    /** A cleaning needs stretched cycles, which a cluster's shape rules out. */
    record CannotStretch(Chamber chamber, double gainedTime, String shape) implements Reason {}

    /** The closed form would have to change something before the signal. */
    record LateForClosedForm(Chamber chamber, double delay, int shortestPeriod) implements Reason {}

    record ConditionsFail(List<Condition> failed) implements Reason {}

    /**
     * In the fixed order a cleaning contradicts the limits, whatever the number of virtual wafers.
     *
     * @param late whether the wafer that would have to be virtual has left the load port already
     * @param limits the steps, buffers and robots whose residency or hold limits it overruns
     * @param otherCleaned the steps whose cleanings share in that
     * @param nextLongerPeriod where the shortest period that works is shorter than the cleaning's, the first longer one
     */
    record CleaningOverruns(
            Chamber chamber,
            boolean late,
            List<Place> limits,
            List<Place> otherCleaned,
            List<Place> robots,
            double shortfall,
            OptionalInt shortestPeriod,
            OptionalInt nextLongerPeriod)
            implements Reason {}

    /** The free-order search has found no way round a cleaning, which proves nothing. */
    record NoPlanFound(Chamber chamber, OptionalInt shortestPeriod) implements Reason {}

    /** Too many operations to time: those around a chamber's cleaning, or with none those of a periodic run. */
    record TooLarge(Optional<Chamber> chamber, long mostOperations) implements Reason {}

    /** The search for whole runs keeps a row of times for each wafer in the tool, which for so many would fill the memory. */
    record TooManyChambers(int most) implements Reason {}

    record ReplayFails(Violation first, boolean conditionsHold) implements Reason {}
}
