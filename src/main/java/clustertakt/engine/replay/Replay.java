package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Replays a timeline and lists the rules that it breaks. O(T log T) for T transfers. */
public final class Replay {
    private Replay() {}

    /** The violations by time; of each kind, the first thousand found. Empty where the timeline is valid. */
    public static List<Violation> check(Tool tool, Timeline timeline) {
        Findings findings = new Findings();
        Work work = new Work(tool);
        RouteCheck route = new RouteCheck(tool, work, findings);
        route.follow(timeline.transfers());
        for (int robot = 1; robot <= tool.clusterCount(); robot++) {
            new RobotCheck(tool, robot, findings).check(route.carries(robot));
        }
        route.stays().forEach((station, stays) -> new ModuleCheck(tool, station, findings).check(stays));
        Map<Chamber, List<Timeline.CleaningSpan>> spans =
                timeline.cleanings().stream().collect(Collectors.groupingBy(Timeline.CleaningSpan::chamber));
        Map<Chamber, List<Cleaning>> signals =
                tool.cleanings().stream().collect(Collectors.groupingBy(Cleaning::chamber));
        route.stays().forEach((station, stays) -> {
            if (station instanceof Chamber chamber) {
                new CleaningCheck(tool, work, chamber, stays, findings)
                        .check(spans.getOrDefault(chamber, List.of()), signals.getOrDefault(chamber, List.of()));
            }
        });
        new LotCheck(tool, route, findings).check();
        return findings.byTime();
    }
}
