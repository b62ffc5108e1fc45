package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Cleaning;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        Tool tool = index.tool();
        int lastLeg = index.transfersOfWafer(1).size() - 1;
        int released = RunIndex.countUpTo(RobotOperation.ofEveryWafer(index, 0, false), RobotOperation::handover, time);
        int finished = RunIndex.countUpTo(
                RobotOperation.ofEveryWafer(index, lastLeg, true).subList(0, released), RobotOperation::handover, time);
        List<Wafer> wafers = new ArrayList<>();
        for (int wafer = finished + 1; wafer <= released; wafer++) {
            List<Transfer> route = index.transfersOfWafer(wafer);
            int picked = Math.max(
                    1,
                    RunIndex.countUpTo(
                            route, leg -> RobotOperation.unloadOf(leg).handover(), time));
            Transfer leg = route.get(picked - 1);
            boolean carried = time < RobotOperation.loadOf(leg).handover() || picked == route.size();
            wafers.add(new Wafer(
                    leg, carried ? Optional.empty() : Optional.of(RunIndex.stay(tool, leg, route.get(picked)))));
        }
        return new RunMoment(index, time, tool.wafers() - released, finished, wafers);
    }

    /** How many more wafers the chamber must give back before a signalled cleaning can start; 0 where none waits. */
    int wafersUntil(int cleaning) {
        Cleaning asked = index.tool().cleanings().get(cleaning);
        CleaningOutcome outcome = index.run().outcomes().get(cleaning);
        if (outcome.status() == CleaningOutcome.Status.UNPLANNED
                || time < outcome.signalAt().orElse(Double.POSITIVE_INFINITY)) {
            return 0;
        }
        return Math.max(0, asked.dueAfter() - RunIndex.countUpTo(index.stays(asked.chamber()), Stay::end, time));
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
