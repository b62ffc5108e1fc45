package clustertakt.engine.result;

import clustertakt.model.Place;
import clustertakt.model.Seconds;

/**
 * One of (19)–(24) for one cluster, read as left ≥ right.
 *
 * @param left infinite where the step has no residency limit
 * @param place the robot, step or buffer that it is about
 * @param cycle the cycle of the run's {@link WaitTable} in which it is tightest
 */
public record Condition(ConditionRule rule, int cluster, double left, double right, Place place, int cycle) {
    public boolean holds() {
        return Seconds.atLeast(left, right);
    }

    public double slack() {
        return left - right;
    }
}
