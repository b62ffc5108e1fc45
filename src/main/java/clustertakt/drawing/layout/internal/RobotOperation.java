package clustertakt.drawing.layout.internal;

import clustertakt.analysis.RunIndex;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The unload or the load of a transfer, with the times that the timeline gives it. */
public record RobotOperation(Transfer transfer, boolean isLoad) {
    private static final Comparator<RobotOperation> BY_TIME =
            Comparator.comparingDouble(RobotOperation::start).thenComparingDouble(RobotOperation::end);

    /** The operations of a robot next to a moment: the latest that has begun, and the first that has not. */
    public record Around(Optional<RobotOperation> latest, Optional<RobotOperation> next) {}

    public static RobotOperation unloadOf(Transfer transfer) {
        return new RobotOperation(transfer, false);
    }

    public static RobotOperation loadOf(Transfer transfer) {
        return new RobotOperation(transfer, true);
    }

    /** All that a robot does, by time. */
    public static List<RobotOperation> allOf(RunIndex index, int robot) {
        return index.transfersOfRobot(robot).stream()
                .flatMap(transfer -> Stream.of(unloadOf(transfer), loadOf(transfer)))
                .sorted(BY_TIME)
                .toList();
    }

    /** In O(log n). Both are empty for a robot that no route needs. */
    public static Around around(RunIndex index, int robot, double time) {
        List<RobotOperation> near = Stream.concat(
                        nextTo(index.transfersOfRobot(robot), Transfer::unloadAt, time)
                                .map(RobotOperation::unloadOf),
                        nextTo(index.loadsOfRobot(robot), Transfer::loadAt, time)
                                .map(RobotOperation::loadOf))
                .toList();
        return new Around(
                near.stream().filter(it -> it.start() <= time).max(BY_TIME),
                near.stream().filter(it -> it.start() > time).min(BY_TIME));
    }

    /** Two on each side, since an operation of no length may start together with another. */
    private static Stream<Transfer> nextTo(List<Transfer> sorted, ToDoubleFunction<Transfer> start, double time) {
        int begun = RunIndex.countUpTo(sorted, start, time);
        return sorted.subList(Math.max(0, begun - 2), Math.min(sorted.size(), begun + 2)).stream();
    }

    public Station station() {
        return isLoad ? transfer.to() : transfer.from();
    }

    public double start() {
        return isLoad ? transfer.loadAt() : transfer.unloadAt();
    }

    /** A transfer that gives no end times is shown as if it took none. */
    public double end() {
        double end = isLoad ? transfer.loadedAt() : transfer.unloadedAt();
        return Double.isNaN(end) ? start() : end;
    }

    /** When the wafer changes hands: halfway, with the arm stretched furthest. */
    public double handover() {
        return (start() + end()) / 2;
    }
}
