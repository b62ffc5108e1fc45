package clustertakt.model;

import java.util.List;
import java.util.OptionalInt;

/** One robot and the steps that it serves, in the order of the route. */
public record Cluster(String name, Robot robot, List<Step> steps) {
    public Cluster {
        steps = List.copyOf(steps);
        if (steps.isEmpty() || steps.size() > Limits.STEPS) {
            throw new InvalidToolException(
                    "steps", "must hold from 1 to " + Limits.STEPS + " steps, but holds " + steps.size());
        }
        if (steps.stream().filter(BufferStep.class::isInstance).count() > 1) {
            throw new InvalidToolException("steps", "holds more than one buffer; a cluster has at most one");
        }
    }

    /** n, the buffer included. */
    public int stepCount() {
        return steps.size();
    }

    /** Step 1 to n. */
    public Step step(int step) {
        return steps.get(step - 1);
    }

    /** b: the step that is the buffer to the next cluster; empty in the last cluster. */
    public OptionalInt bufferStep() {
        for (int step = 1; step <= steps.size(); step++) {
            if (step(step) instanceof BufferStep) {
                return OptionalInt.of(step);
            }
        }
        return OptionalInt.empty();
    }

    /**
     * The paper's 2(n+1)(λ+μ): the robot's work in one cycle, at its own handling times and without waits.
     *
     * @throws IllegalStateException where a step has handling times, or {@link Robot#operationTime} has no meaning
     */
    public double robotWork() {
        for (Step step : steps) {
            Handling own = step instanceof BufferStep buffer
                    ? new Handling(
                            buffer.out().handling().load(),
                            buffer.back().handling().unload())
                    : ((ProcessStep) step).handling();
            if (own.load().orElse(robot.load()) != robot.load() || own.unload().orElse(robot.load()) != robot.load()) {
                throw new IllegalStateException("This figure needs steps with no handling times of their own: " + step);
            }
        }
        return 2 * (steps.size() + 1) * robot.operationTime();
    }

    public Cluster withName(String value) {
        return new Cluster(value, robot, steps);
    }

    public Cluster withRobot(Robot value) {
        return new Cluster(name, value, steps);
    }

    public Cluster withSteps(List<Step> value) {
        return new Cluster(name, robot, value);
    }
}
