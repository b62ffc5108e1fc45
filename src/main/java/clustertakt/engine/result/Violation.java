package clustertakt.engine.result;

import clustertakt.model.Place;
import java.util.OptionalInt;

/**
 * A rule of the physics that a timeline breaks.
 *
 * @param wafer the wafer that suffers or offends; empty where a cleaning alone is at fault
 * @param place the module or the robot
 * @param amount by how many seconds; 0 where the fault is no matter of time
 */
public record Violation(Kind kind, OptionalInt wafer, Place place, double time, double amount, String sentence) {
    /** The rules. Later versions may add more. */
    public enum Kind {
        ROBOT_OVERLAP,
        MODULE_OCCUPIED,
        OFF_ROUTE,
        UNFINISHED,
        RESIDENCY_EXCEEDED,
        CLEANING_OCCUPIED,
        CLEANING_SHORT,
        CLEANING_MISSED,
        /** A robot carries more wafers than it has arms, or two on one arm. */
        ARMS_EXCEEDED,
        HOLD_EXCEEDED,
        /** A load lock is opened before it has pumped or vented. */
        LOCK_NOT_READY,
        /** A transfer's end times or arm are none that its robot can have, or its leg is not its place in the route. */
        MISSTATED,
        /** A wafer passes an earlier one of its lot. */
        OVERTAKING,
        /** A wafer leaves the load port before its lot has arrived or has its turn. */
        RELEASED_EARLY,
        /** A seasoning begins before the chamber's cleaning ends, or before the run. */
        SEASONED_EARLY
    }
}
