package clustertakt.drawing.workload;

import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.RobotAct;
import clustertakt.analysis.internal.Sojourns;
import clustertakt.engine.result.Plan;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.HashMap;
import java.util.Map;

/** For how long wafers wait in each part of a run: finished in a module, or on the arm of a robot that stands still. */
final class Waiting {
    private Waiting() {}

    /** In seconds for each wafer, shared among parallel modules and slots as a {@link Load} is. Empty with no run. */
    static Map<Place, Double> of(Plan plan) {
        Map<Place, Double> waits = new HashMap<>();
        if (plan.run().isEmpty()) {
            return waits;
        }
        Tool tool = plan.tool();
        Sojourns.forEach(
                plan,
                (visit, sojourn) -> waits.merge(
                        visit.place(),
                        Math.max(0, sojourn - Math.max(visit.shortestStay(), visit.crossing()))
                                / slots(tool, visit.place()),
                        Double::sum));
        RobotAct.of(tool, plan.run().get().timeline()).stream()
                .filter(act -> act.carried() > 0)
                .forEach(act -> waits.merge(new Place.OfRobot(act.transfer().robot()), act.idle(), Double::sum));
        waits.replaceAll((place, seconds) -> seconds / tool.wafers());
        return waits;
    }

    private static int slots(Tool tool, Place place) {
        if (place instanceof Station.Buffer at) {
            return tool.buffer(at.cluster()).modules()
                    * tool.buffer(at.cluster()).slots();
        }
        return tool.step((Place.OfStep) place).chambersUp().size();
    }
}
