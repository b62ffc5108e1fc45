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
    private static final int NOT_STATED = -1;

    private final Tool tool;
    private final Findings findings;
    private final Work work;
    private final Map<Station, List<Stay>> stays = new LinkedHashMap<>();
    private final List<List<Carry>> carries = new ArrayList<>();
    private final List<List<Transfer>> followed = new ArrayList<>();

    RouteCheck(Tool tool, Work work, Findings findings) {
        this.tool = tool;
        this.work = work;
        this.findings = findings;
        tool.clusters().forEach(cluster -> carries.add(new ArrayList<>()));
        for (int wafer = 1; wafer <= tool.wafers(); wafer++) {
            followed.add(new ArrayList<>(work.routeOf(wafer).size() - 1));
        }
    }

    Map<Station, List<Stay>> stays() {
        return stays;
    }

    List<Carry> carries(int robot) {
        return carries.get(robot - 1);
    }

    /** As far as the wafer keeps to its route. */
    List<Transfer> transfersOf(int wafer) {
        return followed.get(wafer - 1);
    }

    void follow(List<Transfer> transfers) {
        BitSet astray = new BitSet();
        for (Transfer transfer : transfers) {
            int wafer = transfer.wafer();
            if (wafer < 1 || wafer > tool.wafers()) {
                offRoute(wafer, transfer.from(), transfer.unloadAt(), "is not one of the run's wafers");
            } else if (!astray.get(wafer) && continuesRoute(transfer)) {
                note(transfer);
            } else if (!astray.get(wafer)) {
                astray.set(wafer);
                offRoute(
                        wafer,
                        transfer.to(),
                        transfer.unloadAt(),
                        "leaves its route at " + Seconds.text(transfer.unloadAt()) + ", when robot " + transfer.robot()
                                + " takes it from " + transfer.from().id() + " to "
                                + transfer.to().id() + (Stop.isDown(transfer.to(), tool) ? ", which is down" : ""));
            }
        }
        for (int wafer = 1; wafer <= tool.wafers(); wafer++) {
            Transfer last = latestOf(wafer);
            if (!astray.get(wafer)
                    && transfersOf(wafer).size() + 1 < work.routeOf(wafer).size()) {
                Station where = last == null ? Station.LOAD_LOCK : last.to();
                offRoute(wafer, where, last == null ? 0 : last.loadAt(), "is never taken from " + where.id());
            }
        }
    }

    private @Nullable Transfer latestOf(int wafer) {
        List<Transfer> own = transfersOf(wafer);
        return own.isEmpty() ? null : own.get(own.size() - 1);
    }

    private boolean continuesRoute(Transfer transfer) {
        List<Stop> stops = work.routeOf(transfer.wafer());
        Transfer before = latestOf(transfer.wafer());
        int next = transfersOf(transfer.wafer()).size() + 1;
        return next < stops.size()
                && Double.isFinite(transfer.unloadAt() + transfer.loadAt())
                && transfer.from().equals(before == null ? Station.LOAD_LOCK : before.to())
                && transfer.robot() == stops.get(next).robot()
                && stops.get(next).accepts(transfer.to(), tool);
    }

    private void note(Transfer transfer) {
        int wafer = transfer.wafer();
        int leg = transfersOf(wafer).size();
        Stop from = work.routeOf(wafer).get(leg);
        Stop to = work.routeOf(wafer).get(leg + 1);
        double unloadedAt = transfer.unloadAt() + from.unload();
        carries(transfer.robot()).add(new Carry(transfer, unloadedAt, transfer.loadAt() + to.load()));
        Transfer before = latestOf(wafer);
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
        transfersOf(wafer).add(transfer);
        if (transfer.leg() != NOT_STATED && transfer.leg() != leg) {
            findings.add(
                    Violation.Kind.MISSTATED,
                    wafer,
                    transfer.from(),
                    transfer.unloadAt(),
                    0,
                    () -> "Wafer " + wafer + " is on leg " + leg + " of its route at "
                            + Seconds.text(transfer.unloadAt()) + ", but leg " + transfer.leg() + " is stated.");
        }
    }

    private void offRoute(int wafer, Station station, double time, String what) {
        findings.add(Violation.Kind.OFF_ROUTE, wafer, station, time, 0, () -> "Wafer " + wafer + " " + what + ".");
    }
}
