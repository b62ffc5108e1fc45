package clustertakt.drawing.layout.internal;

import clustertakt.analysis.RunIndex;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /**
     * With two arms a robot's loads are not in the order of its unloads. But wafers do not overtake, so each leg of the
     * route is searched by bisection over the wafers.
     */
    public static Around around(RunIndex index, int robot, double time) {
        List<RobotOperation> near = new ArrayList<>();
        List<Transfer> route = index.transfersOfWafer(1);
        for (int leg = 0; leg < route.size(); leg++) {
            if (route.get(leg).robot() == robot) {
                for (boolean isLoad : new boolean[] {false, true}) {
                    List<RobotOperation> byWafer = ofEveryWafer(index, leg, isLoad);
                    int begun = RunIndex.countUpTo(byWafer, RobotOperation::start, time);
                    near.addAll(byWafer.subList(Math.max(0, begun - 1), Math.min(byWafer.size(), begun + 1)));
                }
            }
        }
        return new Around(
                near.stream().filter(it -> it.start() <= time).max(BY_TIME),
                near.stream().filter(it -> it.start() > time).min(BY_TIME));
    }

    /** One operation of the route as each wafer has it. The list is a view, and costs nothing to make. */
    public static List<RobotOperation> ofEveryWafer(RunIndex index, int leg, boolean isLoad) {
        return new AbstractList<>() {
            @Override
            public RobotOperation get(int position) {
                return new RobotOperation(index.transfersOfWafer(position + 1).get(leg), isLoad);
            }

            @Override
            public int size() {
                return index.tool().wafers();
            }
        };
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
