package clustertakt.engine.replay;

import clustertakt.engine.result.Violation;
import clustertakt.model.Lot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;

/** Checks that no lot leaves the port before it has arrived or has its turn, and that its wafers keep their order. */
final class LotCheck {
    private final Tool tool;
    private final RouteCheck route;
    private final Findings findings;

    LotCheck(Tool tool, RouteCheck route, Findings findings) {
        this.tool = tool;
        this.route = route;
        this.findings = findings;
    }

    void check() {
        double earlierGroupsGone = 0;
        double lastRelease = 0;
        int first = 1;
        for (int index = 0; index < tool.lots().size(); index++) {
            Lot lot = tool.lots().get(index);
            if (!lot.alongside()) {
                earlierGroupsGone = lastRelease;
            }
            for (int wafer = first; wafer < first + lot.wafers(); wafer++) {
                List<Transfer> own = route.transfersOf(wafer);
                if (!own.isEmpty()) {
                    requireReleased(own.get(0), index, earlierGroupsGone);
                    lastRelease = Math.max(lastRelease, own.get(0).unloadAt());
                }
                if (wafer > first) {
                    requireBehind(own, route.transfersOf(wafer - 1));
                }
            }
            first += lot.wafers();
        }
    }

    private void requireReleased(Transfer release, int lot, double earlierGroupsGone) {
        double arrives = tool.lots().get(lot).arrives();
        double ready = Math.max(arrives, earlierGroupsGone);
        if (ready > 0 && Seconds.less(release.unloadAt(), ready)) {
            findings.add(
                    Violation.Kind.RELEASED_EARLY,
                    release.wafer(),
                    Station.LOAD_LOCK,
                    release.unloadAt(),
                    ready - release.unloadAt(),
                    () -> "Wafer " + release.wafer() + " of " + tool.lotName(lot) + " leaves the port at "
                            + Seconds.text(release.unloadAt()) + ", " + Seconds.text(ready - release.unloadAt())
                            + (arrives >= earlierGroupsGone
                                    ? " before its lot arrives."
                                    : " before the last wafer of the lots ahead of it."));
        }
    }

    /** Reports the first operation in which a wafer is ahead of the one before it in its lot. */
    private void requireBehind(List<Transfer> own, List<Transfer> ahead) {
        for (int leg = 0; leg < Math.min(own.size(), ahead.size()); leg++) {
            Transfer mine = own.get(leg);
            Transfer theirs = ahead.get(leg);
            if (Seconds.less(mine.unloadAt(), theirs.unloadAt())) {
                overtakes(mine.wafer(), "leaves", mine.from(), mine.unloadAt(), theirs.unloadAt());
                return;
            } else if (Seconds.less(mine.loadAt(), theirs.loadAt())) {
                overtakes(mine.wafer(), "enters", mine.to(), mine.loadAt(), theirs.loadAt());
                return;
            }
        }
    }

    private void overtakes(int wafer, String verb, Station station, double time, double turn) {
        findings.add(
                Violation.Kind.OVERTAKING,
                wafer,
                station,
                time,
                turn - time,
                () -> "Wafer " + wafer + " " + verb + " " + tool.nameOf(station) + " at " + Seconds.text(time) + ", "
                        + Seconds.text(turn - time) + " ahead of wafer " + (wafer - 1) + " of the same lot.");
    }
}
