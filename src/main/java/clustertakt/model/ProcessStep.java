package clustertakt.model;

import java.util.Optional;

/**
 * A step with parallel chambers, used in turn.
 *
 * @param chambers m
 * @param process α, the process time
 * @param residencyLimit δ, how long a finished wafer may stay; {@link #NO_LIMIT} where it may stay for ever
 */
public record ProcessStep(
        String name, int chambers, double process, double residencyLimit, Optional<CleaningRule> cleanEvery)
        implements Step {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    public ProcessStep {
        Limits.requireCount("chambers", chambers, Limits.CHAMBERS);
        Limits.requireTime("process", process);
        if (process == 0) {
            throw new InvalidToolException("process", "must be more than 0 s");
        }
        if (residencyLimit != NO_LIMIT) {
            Limits.requireTime("residency", residencyLimit);
        }
    }

    public ProcessStep(int chambers, double process, double residencyLimit) {
        this("", chambers, process, residencyLimit, Optional.empty());
    }

    public boolean hasResidencyLimit() {
        return residencyLimit != NO_LIMIT;
    }

    /** α + δ. */
    public double longestStay() {
        return process + residencyLimit;
    }

    /** Π_L: the shortest cycle time that this step allows. */
    public double lowerWorkload(Robot robot) {
        return (process + robot.swapTime()) / chambers;
    }

    /** Π_U: the longest cycle time that this step allows unless the robot waits for its sake. */
    public double upperWorkload(Robot robot) {
        return (longestStay() + robot.swapTime()) / chambers;
    }

    public ProcessStep withName(String value) {
        return new ProcessStep(value, chambers, process, residencyLimit, cleanEvery);
    }

    public ProcessStep withChambers(int value) {
        return new ProcessStep(name, value, process, residencyLimit, cleanEvery);
    }

    public ProcessStep withProcess(double value) {
        return new ProcessStep(name, chambers, value, residencyLimit, cleanEvery);
    }

    public ProcessStep withResidencyLimit(double value) {
        return new ProcessStep(name, chambers, process, value, cleanEvery);
    }

    public ProcessStep withCleanEvery(Optional<CleaningRule> value) {
        return new ProcessStep(name, chambers, process, residencyLimit, value);
    }
}
