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
        CLEANING_MISSED
    }
}
