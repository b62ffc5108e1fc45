package clustertakt.engine.replay;

import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Handling;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One stop of the route as the tool describes it, read here with none of the planners' code.
 *
 * @param robot the one that brings the wafer
 * @param returning in a buffer, whether the wafer is on its way back
 * @param longest the greatest stay, with the spread and the margin taken off
 * @param chambers those that it may use, if they are up; empty for all
 */
record Stop(
        int robot,
        Place place,
        boolean returning,
        double load,
        double unload,
        double shortest,
        double longest,
        List<Integer> chambers) {
    /** The load port, every stop of this recipe or else of the tool's own with the buffers between, and the port again. */
    static List<Stop> route(Tool tool, Optional<String> recipe) {
        Stop port = of(tool, Station.LOAD_LOCK, 1, 1, tool.port(), 0, Double.POSITIVE_INFINITY, List.of());
        List<Stop> stops = new ArrayList<>(List.of(port));
        int cluster = 1;
        for (Recipe.Stop stop : listed(tool, recipe)) {
            cross(tool, cluster, stop.step().cluster(), stops);
            cluster = stop.step().cluster();
            ProcessStep step = tool.step(stop.step());
            double process = stop.process().orElse(step.process());
            double spread = stop.spread().orElse(step.spread());
            double longest = process - spread + stop.residencyLimit().orElse(step.residencyLimit());
            stops.add(of(
                    tool, stop.step(), cluster, cluster, step.handling(), process + spread, longest, stop.chambers()));
        }
        cross(tool, cluster, 1, stops);
        stops.add(port);
        return stops;
    }

    private static List<Recipe.Stop> listed(Tool tool, Optional<String> recipe) {
        for (Recipe named : tool.recipes()) {
            if (recipe.equals(Optional.of(named.name()))) {
                return named.route();
            }
        }
        List<Recipe.Stop> own = new ArrayList<>();
        for (int cluster = tool.clusterCount(); cluster >= 1; cluster--) {
            List<Recipe.Stop> deeper = own;
            own = new ArrayList<>();
            for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
                own.addAll(
                        tool.cluster(cluster).step(step) instanceof BufferStep
                                ? deeper
                                : List.of(new Recipe.Stop(new Place.OfStep(cluster, step))));
            }
        }
        return own;
    }

    private static void cross(Tool tool, int from, int to, List<Stop> stops) {
        for (int cluster = from; cluster < to; cluster++) {
            stops.add(passing(tool, tool.buffer(cluster).out(), cluster, cluster + 1));
        }
        for (int cluster = from; cluster > to; cluster--) {
            stops.add(passing(tool, tool.buffer(cluster - 1).back(), cluster, cluster - 1));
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
                passage.process() + passage.residencyLimit(),
                List.of());
    }

    private static Stop of(
            Tool tool,
            Place place,
            int brings,
            int takes,
            Handling handling,
            double shortest,
            double longest,
            List<Integer> chambers) {
        return new Stop(
                brings,
                place,
                takes < brings,
                handling.load().orElse(tool.cluster(brings).robot().load()),
                handling.unload().orElse(tool.cluster(takes).robot().unload()),
                shortest,
                longest - tool.margin(),
                chambers);
    }

    static boolean isDown(Station station, Tool tool) {
        return station instanceof Chamber chamber
                && tool.has(chamber)
                && tool.step(chamber.ofStep()).down().contains(chamber.number());
    }

    boolean accepts(Station station, Tool tool) {
        if (station instanceof Chamber chamber) {
            return place instanceof Place.OfStep step
                    && step.cluster() == chamber.cluster()
                    && step.step() == chamber.step()
                    && tool.has(chamber)
                    && !isDown(chamber, tool)
                    && (chambers.isEmpty() || chambers.contains(chamber.number()));
        } else if (station instanceof Station.Buffer module) {
            return module.whole().equals(place)
                    && tool.has(module)
                    && (module.module() > 0 || tool.buffer(module.cluster()).modules() == 1);
        }
        return station.equals(place);
    }
}
