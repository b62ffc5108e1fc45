package clustertakt.model.internal;

import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Handling;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;

/**
 * One stop of a wafer's route, with every default filled in. A stay runs from the end of the load to the start of the
 * unload.
 *
 * @param place a process step, a buffer as a whole, or the load port
 * @param stations the chambers or buffer modules that may take the wafer; a chamber that is down is not among them
 * @param loadedBy the robot that brings the wafer
 * @param unloadedBy the robot that takes it on
 * @param shortestStay by then the slowest process is done
 * @param longestStay then the residency limit of the fastest runs out. The tool's margin is not taken off
 * @param crossing in a load lock, the pump or vent that takes this wafer across; otherwise 0
 * @param reset the vent or pump that brings the lock back
 */
public record Visit(
        Place place,
        List<Station> stations,
        int loadedBy,
        int unloadedBy,
        double load,
        double unload,
        double shortestStay,
        double longestStay,
        double crossing,
        double reset) {

    /** The visit to a station by a wafer that this robot has brought. */
    public static Visit at(Tool tool, Station station, int loadedBy) {
        if (station instanceof Chamber chamber) {
            return toStep(tool, chamber.ofStep());
        } else if (station instanceof Station.Buffer buffer) {
            return toBuffer(tool, buffer.cluster(), loadedBy);
        }
        Robot robot = tool.cluster(1).robot();
        Handling port = tool.port();
        return new Visit(
                station,
                List.of(station),
                1,
                1,
                port.load().orElse(robot.load()),
                port.unload().orElse(robot.unload()),
                0,
                ProcessStep.NO_LIMIT,
                0,
                0);
    }

    public static Visit toStep(Tool tool, Place.OfStep place) {
        return toStop(tool, new Recipe.Stop(place));
    }

    static Visit toStop(Tool tool, Recipe.Stop stop) {
        Place.OfStep place = stop.step();
        ProcessStep step = stop.appliedTo(tool.step(place));
        Robot robot = tool.cluster(place.cluster()).robot();
        return new Visit(
                place,
                stop.usableChambers(step).stream()
                        .<Station>map(number -> new Chamber(place.cluster(), place.step(), number))
                        .toList(),
                place.cluster(),
                place.cluster(),
                step.handling().load().orElse(robot.load()),
                step.handling().unload().orElse(robot.unload()),
                step.shortestStay(),
                step.longestStay(),
                0,
                0);
    }

    static Visit toBuffer(Tool tool, int cluster, int loadedBy) {
        BufferStep buffer = tool.buffer(cluster);
        boolean out = loadedBy == cluster;
        int unloadedBy = out ? cluster + 1 : cluster;
        BufferStep.Passage passage = out ? buffer.out() : buffer.back();
        double pump = buffer.lock().map(BufferStep.Lock::pump).orElse(0.0);
        double vent = buffer.lock().map(BufferStep.Lock::vent).orElse(0.0);
        return new Visit(
                new Station.Buffer(cluster),
                List.copyOf(tool.bufferModules(cluster)),
                loadedBy,
                unloadedBy,
                passage.handling().load().orElse(tool.cluster(loadedBy).robot().load()),
                passage.handling()
                        .unload()
                        .orElse(tool.cluster(unloadedBy).robot().unload()),
                passage.process(),
                passage.process() + passage.residencyLimit(),
                out ? pump : vent,
                out ? vent : pump);
    }

    public boolean isBuffer() {
        return loadedBy != unloadedBy;
    }

    public boolean isChamber() {
        return place instanceof Place.OfStep;
    }

    public boolean hasResidencyLimit() {
        return longestStay != ProcessStep.NO_LIMIT;
    }

    /** The least time from the start of the load to the end of the unload. */
    public double occupancy() {
        return load + Math.max(shortestStay, crossing) + unload;
    }

    /** How many chambers or buffer modules work in parallel. */
    public int modules() {
        return stations.size();
    }

    /** One of the modules, counted from 0. */
    public Station station(int module) {
        return stations.get(module);
    }
}
