package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.List;

/** Replays a timeline and lists the rules that it breaks. O(T log T) for T transfers. */
public final class Replay {
    private Replay() {}

    /** The violations by time; of each kind, the first thousand found. Empty where the timeline is valid. */
    public static List<Violation> check(Tool tool, Timeline timeline) {
        Findings findings = new Findings();
        RouteCheck route = new RouteCheck(tool, findings);
        route.follow(timeline.transfers());
        for (int robot = 1; robot <= tool.clusterCount(); robot++) {
            new RobotCheck(tool, robot, findings).check(route.carries(robot));
        }
        route.stays().forEach((station, stays) -> new ModuleCheck(tool, station, findings).check(stays));
        new CleaningCheck(tool, route.stays(), findings).check(timeline.cleanings());
        return findings.byTime();
    }
}
