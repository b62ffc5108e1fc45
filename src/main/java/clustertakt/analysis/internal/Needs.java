package clustertakt.analysis.internal;

import clustertakt.engine.result.Run;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Works out each part's {@link Load} from the routes of a tool's wafers. */
final class Needs {
    /** One visit of a route, and the share of the run's wafers that make it. */
    private record Call(Route route, int index, double share) {
        Visit visit() {
            return route.visit(index);
        }
    }

    private final Tool tool;
    private final Optional<Run> run;
    private final Map<Place, List<Call>> calls = new HashMap<>();

    /** @param run whose cleanings count; with none, the periodic rules count as they do in the long run */
    Needs(Tool tool, Optional<Run> run) {
        this.tool = tool;
        this.run = run;
        Job job = new Job(tool);
        double[] shares = new double[job.routes().size()];
        for (int lot = 0; lot < job.lots().size(); lot++) {
            shares[job.routeIndex(lot)] += job.lots().get(lot).wafers() / (double) job.wafers();
        }
        for (int index = 0; index < shares.length; index++) {
            Route route = job.routes().get(index);
            for (int visit = 1; visit <= route.legs(); visit++) {
                Call call = new Call(route, visit, shares[index]);
                for (Place place : List.of(
                        call.visit().place(), new Place.OfRobot(call.visit().loadedBy()))) {
                    calls.computeIfAbsent(place, unused -> new ArrayList<>()).add(call);
                }
            }
        }
    }

    /** For each cluster, its robot and then its steps, the buffer among them. */
    List<Load> all() {
        List<Load> loads = new ArrayList<>();
        for (Workload own : Workload.of(new Itinerary(tool))) {
            List<Call> there = calls.getOrDefault(own.place(), List.of());
            if (there.isEmpty()) {
                loads.add(new Load(own.place(), 0, 0, 0));
            } else if (own.place() instanceof Place.OfStep step) {
                loads.add(there.stream()
                        .map(it -> it.visit().stations())
                        .distinct()
                        .map(chambers -> ofChambers(step, there, chambers))
                        .reduce(
                                ofChambers(
                                        step,
                                        there,
                                        there.stream()
                                                .flatMap(it -> it.visit().stations().stream())
                                                .distinct()
                                                .toList()),
                                BinaryOperator.maxBy(Comparator.comparingDouble(Load::need))));
            } else if (own.place() instanceof Place.OfRobot) {
                loads.add(new Load(
                        own.place(),
                        0,
                        there.stream()
                                .mapToDouble(it -> it.share() * carrying(it))
                                .sum(),
                        0));
            } else {
                loads.add(ofBuffer(own, there));
            }
        }
        return loads;
    }

    /** The work that only these chambers can do. Where recipes choose chambers, the busiest such group stands for the step. */
    private Load ofChambers(Place.OfStep step, List<Call> there, List<Station> chambers) {
        double processing = 0;
        double handling = 0;
        double stays = 0;
        double empty = 0;
        for (Call call : there) {
            Visit visit = call.visit();
            if (chambers.containsAll(visit.stations())) {
                double exchange = call.route().emptyTime(call.index(), call.index());
                processing += call.share() * visit.shortestStay();
                handling += call.share() * (visit.load() + visit.unload() + exchange);
                stays += call.share();
                empty = Math.max(empty, exchange);
            }
        }
        int count = chambers.size();
        return new Load(step, processing / count, handling / count, cleaning(step, chambers, stays, empty) / count);
    }

    private double cleaning(Place.OfStep step, List<Station> chambers, double stays, double empty) {
        if (run.isEmpty()) {
            return tool.step(step)
                    .cleanEvery()
                    .map(rule -> stays * Math.max(0, rule.duration() - empty) / rule.wafers())
                    .orElse(0.0);
        }
        double end = run.get().makespan();
        return run.get().timeline().cleanings().stream()
                        .filter(span -> chambers.contains(span.chamber()))
                        .mapToDouble(span -> Math.max(0, Math.min(end, span.end()) - span.start() - empty))
                        .sum()
                / tool.wafers();
    }

    /** The move to the wafer, its unload, the move on and its load. Two arms swap in place of a move, but not at the port. */
    private static double carrying(Call call) {
        Route route = call.route();
        int load = Operations.loadInto(call.index());
        Robot robot = route.robotOf(load);
        return route.duration(load - 1)
                + route.duration(load)
                + robot.move()
                + (call.index() == route.legs() ? robot.move() : robot.swap());
    }

    /** A buffer's times are the same for every recipe, and each way in is matched by a way back. */
    private static Load ofBuffer(Workload own, List<Call> there) {
        double roundTrips = there.stream().mapToDouble(Call::share).sum() / 2;
        Call first = there.get(0);
        Visit in = first.visit();
        Visit back = there.get(1).visit();
        double stayIn = Math.max(in.shortestStay(), in.crossing());
        double stayBack = Math.max(back.shortestStay(), back.crossing());
        double stays = first.route().sharesSlot(first.index())
                ? stayIn + stayBack
                : Math.max(stayIn + in.reset(), stayBack + back.reset());
        double processing = Math.min(own.least(), stays / in.modules());
        return new Load(own.place(), roundTrips * processing, roundTrips * (own.least() - processing), 0);
    }
}
