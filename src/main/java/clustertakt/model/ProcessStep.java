package clustertakt.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A step with parallel chambers.
 *
 * @param chambers m
 * @param process α, the process time
 * @param residencyLimit δ, how long a finished wafer may stay; {@link #NO_LIMIT} where it may stay for ever
 * @param spread the process takes {@code process} ± this
 * @param down the numbers of the chambers that take no wafer; the others keep theirs
 */
public record ProcessStep(
        String name,
        int chambers,
        double process,
        double residencyLimit,
        Optional<CleaningRule> cleanEvery,
        double spread,
        Handling handling,
        List<Integer> down,
        LotCleanings lotCleanings)
        implements Step {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    public ProcessStep {
        Limits.requireCount("chambers", chambers, Limits.CHAMBERS);
        down = Limits.chamberNumbers("down", down, chambers);
        if (down.size() == chambers) {
            throw new InvalidToolException("down", "holds every chamber of the step; at least one must stay up");
        }
        Limits.requireTime("process", process);
        if (process == 0) {
            throw new InvalidToolException("process", "must be more than 0 s");
        }
        Limits.requireLimit("residency", residencyLimit);
        Limits.requireTime("spread", spread);
        if (spread >= process) {
            throw new InvalidToolException(
                    "spread",
                    "must be less than the process time of " + Seconds.exact(process) + " s, but is "
                            + Seconds.exact(spread));
        }
    }

    public ProcessStep(
            String name,
            int chambers,
            double process,
            double residencyLimit,
            Optional<CleaningRule> cleanEvery,
            double spread,
            Handling handling) {
        this(name, chambers, process, residencyLimit, cleanEvery, spread, handling, List.of(), LotCleanings.NONE);
    }

    public ProcessStep(
            String name, int chambers, double process, double residencyLimit, Optional<CleaningRule> cleanEvery) {
        this(name, chambers, process, residencyLimit, cleanEvery, 0, Handling.ROBOTS_OWN);
    }

    public ProcessStep(int chambers, double process, double residencyLimit) {
        this("", chambers, process, residencyLimit, Optional.empty());
    }

    /** The numbers of the chambers that take wafers. */
    public List<Integer> chambersUp() {
        return IntStream.rangeClosed(1, chambers)
                .boxed()
                .filter(number -> !down.contains(number))
                .toList();
    }

    public boolean hasResidencyLimit() {
        return residencyLimit != NO_LIMIT;
    }

    /** α, and the spread: by then the slowest process is done. */
    public double shortestStay() {
        return process + spread;
    }

    /** α + δ, less the spread: then the limit of the fastest process runs out. The tool's margin is not taken off. */
    public double longestStay() {
        return process - spread + residencyLimit;
    }

    /**
     * The paper's Π_L: the shortest cycle time that this step allows, at the robot's own handling times.
     *
     * @throws IllegalStateException where the step has handling times, or {@link Robot#swapTime} has no meaning
     */
    public double lowerWorkload(Robot robot) {
        return workload(shortestStay(), robot);
    }

    /**
     * The paper's Π_U: the longest cycle time that this step allows unless the robot waits for its sake.
     *
     * @throws IllegalStateException as {@link #lowerWorkload} does
     */
    public double upperWorkload(Robot robot) {
        return workload(longestStay(), robot);
    }

    private double workload(double stay, Robot robot) {
        if (handling.load().orElse(robot.load()) != robot.load()
                || handling.unload().orElse(robot.load()) != robot.load()) {
            throw new IllegalStateException("This figure needs a step with no handling times of its own: " + this);
        }
        return (stay + robot.swapTime()) / (chambers - down.size());
    }

    public ProcessStep withName(String value) {
        return new ProcessStep(
                value, chambers, process, residencyLimit, cleanEvery, spread, handling, down, lotCleanings);
    }

    public ProcessStep withChambers(int value) {
        return new ProcessStep(
                name,
                value,
                process,
                residencyLimit,
                cleanEvery,
                spread,
                handling,
                down.stream().filter(number -> number <= value).toList(),
                lotCleanings);
    }

    public ProcessStep withProcess(double value) {
        return new ProcessStep(name, chambers, value, residencyLimit, cleanEvery, spread, handling, down, lotCleanings);
    }

    public ProcessStep withResidencyLimit(double value) {
        return new ProcessStep(name, chambers, process, value, cleanEvery, spread, handling, down, lotCleanings);
    }

    public ProcessStep withCleanEvery(Optional<CleaningRule> value) {
        return new ProcessStep(name, chambers, process, residencyLimit, value, spread, handling, down, lotCleanings);
    }

    public ProcessStep withSpread(double value) {
        return new ProcessStep(
                name, chambers, process, residencyLimit, cleanEvery, value, handling, down, lotCleanings);
    }

    public ProcessStep withHandling(Handling value) {
        return new ProcessStep(name, chambers, process, residencyLimit, cleanEvery, spread, value, down, lotCleanings);
    }

    public ProcessStep withDown(List<Integer> value) {
        return new ProcessStep(
                name, chambers, process, residencyLimit, cleanEvery, spread, handling, value, lotCleanings);
    }

    public ProcessStep withLotCleanings(LotCleanings value) {
        return new ProcessStep(name, chambers, process, residencyLimit, cleanEvery, spread, handling, down, value);
    }
}
