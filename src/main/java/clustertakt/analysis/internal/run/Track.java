package clustertakt.analysis.internal.run;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of a tool that does one thing at a time: a row of the Gantt chart, and a thread of the trace.
 *
 * @param place a robot, a chamber or a buffer's module
 */
public record Track(Place place, Track.Part part) {
    /** Which part of the place. A robot with one arm, a chamber and a module with one slot are {@code WHOLE}. */
    public enum Part {
        WHOLE(""),
        FIRST_ARM("arm 1"),
        SECOND_ARM("arm 2"),
        SLOT_IN("in"),
        SLOT_BACK("back"),
        PRESSURE("pressure");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        /** Empty for the whole. */
        public String title() {
            return title;
        }
    }

    /** The robot's arms, and then the modules in the order of the route. */
    public static List<Track> ofCluster(Tool tool, int cluster) {
        List<Track> tracks = new ArrayList<>();
        for (int arm = 1; arm <= tool.cluster(cluster).robot().arms(); arm++) {
            tracks.add(ofArm(tool, cluster, arm));
        }
        for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
            if (tool.cluster(cluster).step(step) instanceof ProcessStep process) {
                for (int number = 1; number <= process.chambers(); number++) {
                    tracks.add(new Track(new Chamber(cluster, step, number), Part.WHOLE));
                }
            } else {
                for (Station.Buffer module : tool.bufferModules(cluster)) {
                    partsOf(tool.buffer(cluster)).forEach(part -> tracks.add(new Track(module, part)));
                }
            }
        }
        return tracks;
    }

    private static List<Part> partsOf(BufferStep buffer) {
        List<Part> parts =
                new ArrayList<>(buffer.slots() == 1 ? List.of(Part.WHOLE) : List.of(Part.SLOT_IN, Part.SLOT_BACK));
        buffer.lock().ifPresent(lock -> parts.add(Part.PRESSURE));
        return parts;
    }

    /** Arms count from 1. */
    public static Track ofArm(Tool tool, int cluster, int arm) {
        Part part =
                tool.cluster(cluster).robot().arms() == 1 ? Part.WHOLE : arm == 2 ? Part.SECOND_ARM : Part.FIRST_ARM;
        return new Track(new Place.OfRobot(cluster), part);
    }

    /** Where a transfer puts its wafer. */
    public static Track loadedBy(Tool tool, Transfer transfer) {
        if (transfer.to() instanceof Station.Buffer module
                && tool.buffer(module.cluster()).slots() > 1) {
            return new Track(module, transfer.robot() == module.cluster() ? Part.SLOT_IN : Part.SLOT_BACK);
        }
        return new Track(transfer.to(), Part.WHOLE);
    }

    /** Where a stay of this run takes place. */
    public static Track of(RunIndex index, Stay stay) {
        List<Transfer> route = index.transfersOfWafer(stay.wafer());
        // A stay that a caller has made may not know its visit.
        return route.subList(Math.min(route.size(), Math.max(0, stay.visit() - 1)), route.size()).stream()
                .filter(transfer ->
                        transfer.loadAt() == stay.loadAt() && transfer.to().equals(stay.station()))
                .findFirst()
                .map(transfer -> loadedBy(index.tool(), transfer))
                .orElseGet(() -> new Track(stay.station(), Part.WHOLE));
    }

    /** The stays here, by time. */
    public List<Stay> stays(RunIndex index) {
        List<Stay> all = place instanceof Station station ? index.stays(station) : List.of();
        return part == Part.WHOLE
                ? all
                : all.stream().filter(stay -> of(index, stay).equals(this)).toList();
    }

    /** Whether this is a chamber that takes no wafer. */
    public boolean isDown(Tool tool) {
        return place instanceof Chamber chamber
                && tool.step(chamber.ofStep()).down().contains(chamber.number());
    }

    /** "Robot 2, arm 1", "Load lock B1.2, back". */
    public String name(Tool tool) {
        return tool.nameOf(place) + (part == Part.WHOLE ? "" : ", " + part.title);
    }
}
