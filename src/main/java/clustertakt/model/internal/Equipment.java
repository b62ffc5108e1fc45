package clustertakt.model.internal;

import clustertakt.model.BufferStep;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/** A piece of a tool that the paper's model does not have. A spread and a margin are none: they only narrow a window. */
public record Equipment(Kind kind, Place place) {
    /** The sorts of piece. */
    public enum Kind {
        SECOND_ARM,
        UNLOAD_TIME,
        HOLD_LIMIT,
        HANDLING_TIMES,
        LOAD_LOCK,
        MODULES,
        SECOND_SLOT,
        TIMED_STAY
    }

    /** Empty for the paper's kind of tool. A time that is given but equals its default changes nothing. */
    public static List<Equipment> beyondThePaper(Tool tool) {
        List<Equipment> found = new ArrayList<>();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Robot robot = tool.cluster(cluster).robot();
            Place place = new Place.OfRobot(cluster);
            add(found, robot.arms() > 1, Kind.SECOND_ARM, place);
            add(found, robot.unload() != robot.load(), Kind.UNLOAD_TIME, place);
            add(found, robot.hasHoldLimit(), Kind.HOLD_LIMIT, place);
        }
        addHandling(found, tool, Visit.at(tool, Station.LOAD_LOCK, 1));
        tool.processSteps().forEach(step -> addHandling(found, tool, Visit.toStep(tool, step)));
        for (int cluster = 1; cluster < tool.clusterCount(); cluster++) {
            BufferStep buffer = tool.buffer(cluster);
            Place place = new Station.Buffer(cluster);
            add(found, buffer.lock().isPresent(), Kind.LOAD_LOCK, place);
            add(found, buffer.modules() > 1, Kind.MODULES, place);
            add(found, buffer.slots() > 1, Kind.SECOND_SLOT, place);
            for (Visit visit :
                    List.of(Visit.toBuffer(tool, cluster, cluster), Visit.toBuffer(tool, cluster, cluster + 1))) {
                add(found, visit.shortestStay() > 0 || visit.hasResidencyLimit(), Kind.TIMED_STAY, place);
                addHandling(found, tool, visit);
            }
        }
        return found.stream().distinct().toList();
    }

    private static void addHandling(List<Equipment> found, Tool tool, Visit visit) {
        boolean own = visit.load() != tool.cluster(visit.loadedBy()).robot().load()
                || visit.unload() != tool.cluster(visit.unloadedBy()).robot().unload();
        add(found, own, Kind.HANDLING_TIMES, visit.place());
    }

    private static void add(List<Equipment> found, boolean present, Kind kind, Place place) {
        if (present) {
            found.add(new Equipment(kind, place));
        }
    }
}
