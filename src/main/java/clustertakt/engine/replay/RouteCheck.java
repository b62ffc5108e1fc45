package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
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

/** Follows each wafer from the load port and back, and notes where it stays and who carries it. */
final class RouteCheck {
    private final Tool tool;
    private final Findings findings;
    private final List<Stop> stops;
    private final Map<Station, List<Stay>> stays = new LinkedHashMap<>();
    private final List<List<Carry>> carries = new ArrayList<>();

    RouteCheck(Tool tool, Findings findings) {
        this.tool = tool;
        this.findings = findings;
        stops = Stop.route(tool);
        tool.clusters().forEach(cluster -> carries.add(new ArrayList<>()));
    }

    Map<Station, List<Stay>> stays() {
        return stays;
    }

    List<Carry> carries(int robot) {
        return carries.get(robot - 1);
    }

    void follow(List<Transfer> transfers) {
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
            Stop from = stops.get(done[wafer]);
            double unloadedAt = transfer.unloadAt() + from.unload();
            carries(transfer.robot())
                    .add(new Carry(
                            transfer,
                            unloadedAt,
                            transfer.loadAt() + stops.get(done[wafer] + 1).load()));
            if (before != null) {
                stays.computeIfAbsent(transfer.from(), station -> new ArrayList<>())
                        .add(new Stay(
                                wafer,
                                from,
                                before.loadAt(),
                                before.loadAt() + from.load(),
                                transfer.unloadAt(),
                                unloadedAt));
            }
            latest[wafer] = transfer;
            done[wafer]++;
        }
        for (int wafer = 1; wafer <= tool.wafers(); wafer++) {
            Transfer last = latest[wafer];
            if (!astray.get(wafer) && done[wafer] + 1 < stops.size()) {
                Station where = last == null ? Station.LOAD_LOCK : last.to();
                offRoute(wafer, where, last == null ? 0 : last.loadAt(), "is never taken from " + where.id());
            }
        }
    }

    private boolean continuesRoute(Transfer transfer, @Nullable Transfer before, int done) {
        return done + 1 < stops.size()
                && Double.isFinite(transfer.unloadAt() + transfer.loadAt())
                && transfer.from().equals(before == null ? Station.LOAD_LOCK : before.to())
                && transfer.robot() == stops.get(done + 1).robot()
                && stops.get(done + 1).accepts(transfer.to(), tool);
    }

    private void offRoute(int wafer, Station station, double time, String what) {
        findings.add(Violation.Kind.OFF_ROUTE, wafer, station, time, 0, () -> "Wafer " + wafer + " " + what + ".");
    }
}
