package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Replays a timeline and lists the rules that it breaks. O(T log T) for T transfers. */
public final class Replay {
    private Replay() {}

    /** The violations by time; of each kind, the first thousand found. Empty where the timeline is valid. */
    public static List<Violation> check(Tool tool, Timeline timeline) {
        Findings findings = new Findings();
        Map<Station, List<Visit>> visits = new RouteCheck(tool, findings).follow(timeline.transfers());
        checkRobots(tool, timeline.transfers(), findings);
        visits.forEach((station, list) -> checkModule(tool, station, list, findings));
        new CleaningCheck(tool, visits, findings).check(timeline.cleanings());
        return findings.byTime();
    }

    private static void checkRobots(Tool tool, List<Transfer> transfers, Findings findings) {
        List<List<Transfer>> byRobot = new ArrayList<>();
        tool.clusters().forEach(cluster -> byRobot.add(new ArrayList<>()));
        for (Transfer transfer : transfers) {
            if (transfer.robot() >= 1 && transfer.robot() <= byRobot.size()) {
                byRobot.get(transfer.robot() - 1).add(transfer);
            }
        }
        for (int number = 1; number <= byRobot.size(); number++) {
            List<Transfer> work = byRobot.get(number - 1);
            work.sort((a, b) -> Double.compare(a.unloadAt() + a.loadAt(), b.unloadAt() + b.loadAt()));
            Robot robot = tool.cluster(number).robot();
            double ready = 0;
            for (Transfer transfer : work) {
                requireReady(transfer, "unload", transfer.from(), transfer.unloadAt(), ready, findings);
                ready = transfer.unloadAt() + robot.load() + robot.move();
                requireReady(transfer, "load", transfer.to(), transfer.loadAt(), ready, findings);
                ready = transfer.loadAt() + robot.load() + robot.move();
            }
        }
    }

    private static void requireReady(
            Transfer transfer, String verb, Station station, double time, double ready, Findings findings) {
        if (Seconds.less(time, ready)) {
            findings.add(
                    Violation.Kind.ROBOT_OVERLAP,
                    transfer.wafer(),
                    new Place.OfRobot(transfer.robot()),
                    time,
                    ready - time,
                    () -> "Robot " + transfer.robot() + " is to " + verb + " wafer " + transfer.wafer() + " at "
                            + station.id() + " at " + Seconds.text(time) + ", " + Seconds.text(ready - time)
                            + " before it can be there.");
        }
    }

    private static void checkModule(Tool tool, Station station, List<Visit> visits, Findings findings) {
        visits.sort((a, b) -> Double.compare(a.loadAt() + a.freeAt(), b.loadAt() + b.freeAt()));
        double shortest =
                station instanceof Chamber chamber ? tool.step(chamber.ofStep()).process() : 0;
        double longest = station instanceof Chamber chamber
                ? tool.step(chamber.ofStep()).longestStay()
                : Double.POSITIVE_INFINITY;
        for (int index = 0; index < visits.size(); index++) {
            Visit visit = visits.get(index);
            Visit before = index == 0 ? null : visits.get(index - 1);
            if (before != null && Seconds.less(visit.loadAt(), before.freeAt())) {
                double early = before.freeAt() - visit.loadAt();
                findings.add(
                        Violation.Kind.MODULE_OCCUPIED,
                        visit.wafer(),
                        station,
                        visit.loadAt(),
                        early,
                        () -> "Wafer " + visit.wafer() + " enters " + tool.nameOf(station) + " at "
                                + Seconds.text(visit.loadAt()) + ", " + Seconds.text(early) + " before wafer "
                                + before.wafer() + " has left.");
            }
            double done = visit.loadedAt() + shortest;
            if (Seconds.less(visit.unloadAt(), done)) {
                findings.add(
                        Violation.Kind.UNFINISHED,
                        visit.wafer(),
                        station,
                        visit.unloadAt(),
                        done - visit.unloadAt(),
                        () -> "Wafer " + visit.wafer() + " is taken from " + tool.nameOf(station) + " at "
                                + Seconds.text(visit.unloadAt()) + ", " + Seconds.text(done - visit.unloadAt())
                                + (station instanceof Chamber
                                        ? " before its process is finished."
                                        : " before it is there."));
            }
            double limit = visit.loadedAt() + longest;
            if (Seconds.less(limit, visit.unloadAt())) {
                findings.add(
                        Violation.Kind.RESIDENCY_EXCEEDED,
                        visit.wafer(),
                        station,
                        limit,
                        visit.unloadAt() - limit,
                        () -> "Wafer " + visit.wafer() + " stays in " + tool.nameOf(station) + " until "
                                + Seconds.text(visit.unloadAt()) + ", " + Seconds.text(visit.unloadAt() - limit)
                                + " past its residency limit.");
            }
        }
    }
}
