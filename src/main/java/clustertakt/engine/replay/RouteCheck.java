package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows each wafer from the load lock and back, and notes where it stays. */
final class RouteCheck {
    private record Stop(int robot, Place place) {
        boolean accepts(Station station, Tool tool) {
            return station instanceof Chamber chamber
                    ? place instanceof Place.OfStep step
                            && step.cluster() == chamber.cluster()
                            && step.step() == chamber.step()
                            && chamber.number() >= 1
                            && chamber.number() <= tool.step(step).chambers()
                    : station.equals(place);
        }
    }

    private final Tool tool;
    private final Findings findings;
    private final List<Stop> stops = new ArrayList<>();

    RouteCheck(Tool tool, Findings findings) {
        this.tool = tool;
        this.findings = findings;
        addStops(1, Station.LOAD_LOCK);
    }

    private void addStops(int cluster, Station home) {
        for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
            if (tool.cluster(cluster).step(step) instanceof BufferStep) {
                stops.add(new Stop(cluster, new Station.Buffer(cluster)));
                addStops(cluster + 1, new Station.Buffer(cluster));
            } else {
                stops.add(new Stop(cluster, new Place.OfStep(cluster, step)));
            }
        }
        stops.add(new Stop(cluster, home));
    }

    Map<Station, List<Visit>> follow(List<Transfer> transfers) {
        Map<Station, List<Visit>> visits = new LinkedHashMap<>();
        int[] done = new int[tool.wafers() + 1];
        @Nullable Transfer[] latest = new Transfer[tool.wafers() + 1];
        BitSet astray = new BitSet();
        for (Transfer transfer : transfers) {
            int wafer = transfer.wafer();
            if (wafer < 1 || wafer > tool.wafers()) {
                offRoute(wafer, transfer.from(), transfer.unloadAt(), "is not one of the run's wafers");
                continue;
            }
            Transfer before = latest[wafer];
            if (astray.get(wafer)) {
                continue;
            }
            if (!continuesRoute(transfer, before, done[wafer])) {
                astray.set(wafer);
                offRoute(
                        wafer,
                        transfer.to(),
                        transfer.unloadAt(),
                        "leaves its route at " + Seconds.text(transfer.unloadAt()) + ", when robot " + transfer.robot()
                                + " takes it from " + transfer.from().id() + " to "
                                + transfer.to().id());
                continue;
            }
            if (before != null) {
                visits.computeIfAbsent(transfer.from(), station -> new ArrayList<>())
                        .add(new Visit(
                                wafer,
                                before.loadAt(),
                                before.loadAt()
                                        + tool.cluster(before.robot()).robot().load(),
                                transfer.unloadAt(),
                                transfer.unloadAt()
                                        + tool.cluster(transfer.robot()).robot().load()));
            }
            latest[wafer] = transfer;
            done[wafer]++;
        }
        for (int wafer = 1; wafer <= tool.wafers(); wafer++) {
            Transfer last = latest[wafer];
            if (!astray.get(wafer) && done[wafer] < stops.size()) {
                Station where = last == null ? Station.LOAD_LOCK : last.to();
                offRoute(wafer, where, last == null ? 0 : last.loadAt(), "is never taken from " + where.id());
            }
        }
        return visits;
    }

    private boolean continuesRoute(Transfer transfer, @Nullable Transfer before, int done) {
        return done < stops.size()
                && Double.isFinite(transfer.unloadAt() + transfer.loadAt())
                && transfer.from().equals(before == null ? Station.LOAD_LOCK : before.to())
                && transfer.robot() == stops.get(done).robot()
                && stops.get(done).accepts(transfer.to(), tool);
    }

    private void offRoute(int wafer, Station station, double time, String what) {
        findings.add(Violation.Kind.OFF_ROUTE, wafer, station, time, 0, () -> "Wafer " + wafer + " " + what + ".");
    }
}
