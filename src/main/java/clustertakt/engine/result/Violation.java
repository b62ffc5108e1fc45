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
        /** A transfer's end times or arm are none that its robot can have. */
        MISSTATED
    }
}
