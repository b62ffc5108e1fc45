package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.Signal;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.model.Place;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The state of a run at one moment: a pure function of the run and the time, whose cost does not grow with the run.
 *
 * @param waiting how many wafers have yet to leave the load port
 * @param finished how many are back in it
 * @param wafers all the others, by number
 */
record RunMoment(RunIndex index, double time, int waiting, int finished, List<Wafer> wafers) {
    /**
     * A wafer in the tool.
     *
     * @param leg the transfer that carries it, or that has brought it
     * @param stay present unless a robot holds it
     */
    record Wafer(Transfer leg, Optional<Stay> stay) {
        int number() {
            return leg.wafer();
        }

        /** A chamber, a buffer's module or a robot. */
        Place place() {
            return stay.isPresent() ? leg.to() : new Place.OfRobot(leg.robot());
        }
    }

    static RunMoment at(RunIndex index, double time) {
        int released = RunIndex.countUpTo(
                index.releases(), leg -> RobotOperation.unloadOf(leg).handover(), time);
        int finished = Math.min(
                released,
                RunIndex.countUpTo(
                        index.returns(), leg -> RobotOperation.loadOf(leg).handover(), time));
        List<Wafer> wafers = new ArrayList<>();
        // Those in the tool are the latest to have left the port, but for any that have passed them.
        for (int at = released - 1; at >= 0 && wafers.size() < released - finished; at--) {
            int wafer = index.releases().get(at).wafer();
            List<Transfer> route = index.transfersOfWafer(wafer);
            int picked = Math.max(
                    1,
                    RunIndex.countUpTo(
                            route, leg -> RobotOperation.unloadOf(leg).handover(), time));
            Transfer leg = route.get(picked - 1);
            if (time < RobotOperation.loadOf(leg).handover()) {
                wafers.add(new Wafer(leg, Optional.empty()));
            } else if (picked < route.size()) {
                wafers.add(new Wafer(leg, Optional.of(index.stay(wafer, picked))));
            }
        }
        wafers.sort(Comparator.comparingInt(Wafer::number));
        return new RunMoment(index, time, index.tool().wafers() - released, finished, wafers);
    }

    /** The signals that have come, and whose cleanings are still to begin. */
    List<Signal> pendingSignals() {
        return IntStream.range(0, index.run().outcomes().size())
                .filter(cleaning ->
                        index.run().outcomes().get(cleaning).signalAt().orElse(Double.NaN) <= time)
                .mapToObj(cleaning -> Signal.of(index, cleaning))
                .flatMap(Optional::stream)
                .filter(signal -> signal.isPendingAt(time))
                .toList();
    }

    RobotPose pose(Floorplan plan, int robot) {
        return new RobotMotion(plan, index, robot).at(time);
    }

    /** Where a wafer is: its seat, or the hand that holds it. */
    Seat seat(Floorplan plan, Wafer wafer) {
        Transfer leg = wafer.leg();
        return wafer.stay().isPresent()
                ? plan.seat(leg.robot(), leg.to(), true)
                : pose(plan, leg.robot()).hand(leg.arm());
    }
}
