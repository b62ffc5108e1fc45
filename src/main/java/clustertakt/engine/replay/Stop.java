package clustertakt.engine.replay;

import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Handling;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/**
 * One stop of the route as the tool describes it, read here with none of the planners' code.
 *
 * @param robot the one that brings the wafer
 * @param returning in a buffer, whether the wafer is on its way back
 * @param longest the greatest stay, with the spread and the margin taken off
 */
record Stop(int robot, Place place, boolean returning, double load, double unload, double shortest, double longest) {
    /** The load port, every stop, and the load port again. */
    static List<Stop> route(Tool tool) {
        Stop port = of(tool, Station.LOAD_LOCK, 1, 1, tool.port(), 0, Double.POSITIVE_INFINITY);
        List<Stop> stops = new ArrayList<>(List.of(port));
        add(tool, 1, stops);
        stops.add(port);
        return stops;
    }

    private static void add(Tool tool, int cluster, List<Stop> stops) {
        for (int number = 1; number <= tool.cluster(cluster).stepCount(); number++) {
            Step step = tool.cluster(cluster).step(number);
            if (step instanceof ProcessStep it) {
                stops.add(of(
                        tool,
                        new Place.OfStep(cluster, number),
                        cluster,
                        cluster,
                        it.handling(),
                        it.process() + it.spread(),
                        it.process() - it.spread() + it.residencyLimit()));
            } else if (step instanceof BufferStep it) {
                stops.add(passing(tool, it.out(), cluster, cluster + 1));
                add(tool, cluster + 1, stops);
                stops.add(passing(tool, it.back(), cluster + 1, cluster));
            }
        }
    }

    private static Stop passing(Tool tool, BufferStep.Passage passage, int brings, int takes) {
        return of(
                tool,
                new Station.Buffer(Math.min(brings, takes)),
                brings,
                takes,
                passage.handling(),
                passage.process(),
                passage.process() + passage.residencyLimit());
    }

    private static Stop of(
            Tool tool, Place place, int brings, int takes, Handling handling, double shortest, double longest) {
        return new Stop(
                brings,
                place,
                takes < brings,
                handling.load().orElse(tool.cluster(brings).robot().load()),
                handling.unload().orElse(tool.cluster(takes).robot().unload()),
                shortest,
                longest - tool.margin());
    }

    boolean accepts(Station station, Tool tool) {
        if (station instanceof Chamber chamber) {
            return place instanceof Place.OfStep step
                    && step.cluster() == chamber.cluster()
                    && step.step() == chamber.step()
                    && tool.has(chamber);
        } else if (station instanceof Station.Buffer module) {
            return module.whole().equals(place)
                    && tool.has(module)
                    && (module.module() > 0 || tool.buffer(module.cluster()).modules() == 1);
        }
        return station.equals(place);
    }
}
