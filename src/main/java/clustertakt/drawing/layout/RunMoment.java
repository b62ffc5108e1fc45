package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The state of a run at one moment: a pure function of the run and the time, whose cost does not grow with the run. A
 * wafer changes hands halfway through a load or an unload, when the arm is stretched furthest.
 *
 * @param waiting how many wafers have yet to leave the load lock
 * @param finished how many are back in it
 * @param wafers all the others, by number
 */
record RunMoment(RunIndex index, double time, int waiting, int finished, List<Wafer> wafers) {
    /**
     * A wafer in the tool.
     *
     * @param place a chamber, a buffer or a robot
     * @param stay present unless a robot holds it
     */
    record Wafer(int number, Place place, Optional<Stay> stay) {}

    static RunMoment at(RunIndex index, double time) {
        Tool tool = index.tool();
        List<List<Transfer>> routes = new AbstractList<>() {
            @Override
            public List<Transfer> get(int position) {
                return index.transfersOfWafer(position + 1);
            }

            @Override
            public int size() {
                return tool.wafers();
            }
        };
        int released = RunIndex.countUpTo(routes, route -> pickedAt(tool, route.get(0)), time);
        int finished = RunIndex.countUpTo(
                routes.subList(0, released), route -> placedAt(tool, route.get(route.size() - 1)), time);
        List<Wafer> wafers = new ArrayList<>();
        for (List<Transfer> route : routes.subList(finished, released)) {
            int picked = Math.max(1, RunIndex.countUpTo(route, leg -> pickedAt(tool, leg), time));
            Transfer leg = route.get(picked - 1);
            wafers.add(
                    time < placedAt(tool, leg) || picked == route.size()
                            ? new Wafer(leg.wafer(), new Place.OfRobot(leg.robot()), Optional.empty())
                            : new Wafer(
                                    leg.wafer(), leg.to(), Optional.of(RunIndex.stay(tool, leg, route.get(picked)))));
        }
        return new RunMoment(index, time, tool.wafers() - released, finished, wafers);
    }

    private static double pickedAt(Tool tool, Transfer leg) {
        return leg.unloadAt() + tool.cluster(leg.robot()).robot().load() / 2;
    }

    private static double placedAt(Tool tool, Transfer leg) {
        return leg.loadAt() + tool.cluster(leg.robot()).robot().load() / 2;
    }

    Optional<Timeline.CleaningSpan> cleaning(Chamber chamber) {
        return latest(index.cleanings(chamber), Timeline.CleaningSpan::start).filter(span -> time < span.end());
    }

    boolean holdsVirtualWafer(Chamber chamber) {
        return latest(index.virtualStays(chamber), Timeline.VirtualStay::start)
                .filter(stay -> time < stay.end())
                .isPresent();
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

    /** Where the hand of a robot is. */
    Seat arm(Floorplan plan, int cluster) {
        List<Transfer> legs = index.transfersOfRobot(cluster);
        Robot robot = index.tool().cluster(cluster).robot();
        int begun = Math.max(1, RunIndex.countUpTo(legs, Transfer::unloadAt, time));
        Transfer leg = legs.get(begun - 1);
        Seat from = plan.seat(cluster, leg.from(), false);
        Seat to = plan.seat(cluster, leg.to(), true);
        if (time < leg.loadAt()) {
            return reachThenTurn(robot, from, to, time - leg.unloadAt());
        }
        Seat next = begun < legs.size() ? plan.seat(cluster, legs.get(begun).from(), false) : to;
        return reachThenTurn(robot, to, next, time - leg.loadAt());
    }

    private static Seat reachThenTurn(Robot robot, Seat here, Seat next, double elapsed) {
        Seat folded = here.withReach(Sizes.FOLDED_REACH);
        if (elapsed < 0) {
            return folded;
        } else if (elapsed < robot.load()) {
            return folded.towards(here, eased(1 - Math.abs(2 * elapsed / robot.load() - 1)));
        }
        double turned = elapsed < robot.load() + robot.move() ? eased((elapsed - robot.load()) / robot.move()) : 1;
        return folded.towards(next.withReach(Sizes.FOLDED_REACH), turned);
    }

    private static double eased(double share) {
        return share * share * (3 - 2 * share);
    }

    /** Where a wafer is: its seat, or the hand that holds it. */
    Seat seat(Floorplan plan, Wafer wafer) {
        if (wafer.place() instanceof Place.OfRobot robot) {
            return arm(plan, robot.cluster());
        }
        return wafer.place() instanceof Station.Buffer buffer
                ? plan.hub(buffer.cluster()).nextBuffer()
                : plan.seatOf((Chamber) wafer.place());
    }

    private <T> Optional<T> latest(List<T> sorted, ToDoubleFunction<T> start) {
        int begun = RunIndex.countUpTo(sorted, start, time);
        return begun == 0 ? Optional.empty() : Optional.of(sorted.get(begun - 1));
    }
}
