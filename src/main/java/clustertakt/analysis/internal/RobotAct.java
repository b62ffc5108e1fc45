package clustertakt.analysis.internal;

import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A robot's pick or place in a run.
 *
 * @param idle how long the robot stands still before it, beyond its move or swap
 * @param carried how many wafers it has on its arms meanwhile
 */
public record RobotAct(Transfer transfer, boolean pick, double idle, int carried) {
    /** Those of all robots, by their start. Takes time in proportion to the run. */
    public static List<RobotAct> of(Tool tool, Timeline timeline) {
        List<RobotAct> acts = new ArrayList<>();
        for (Transfer transfer : timeline.transfers()) {
            acts.add(new RobotAct(transfer, true, 0, 0));
            acts.add(new RobotAct(transfer, false, 0, 0));
        }
        acts.sort(Comparator.comparingDouble(RobotAct::start));
        Map<Integer, RobotAct> latest = new HashMap<>();
        acts.replaceAll(act -> latest.merge(act.transfer.robot(), act, (before, next) -> next.after(before, tool)));
        return acts;
    }

    private RobotAct after(RobotAct before, Tool tool) {
        Robot robot = tool.cluster(transfer.robot()).robot();
        boolean swap =
                pick != before.pick && station().equals(before.station()) && !(station() instanceof Station.LoadLock);
        double spare = start() - before.end() - (swap ? robot.swap() : robot.move());
        return new RobotAct(
                transfer, pick, Seconds.less(0, spare) ? spare : 0, before.carried + (before.pick ? 1 : -1));
    }

    public Station station() {
        return pick ? transfer.from() : transfer.to();
    }

    public double start() {
        return pick ? transfer.unloadAt() : transfer.loadAt();
    }

    public double end() {
        return pick ? transfer.unloadedAt() : transfer.loadedAt();
    }
}
