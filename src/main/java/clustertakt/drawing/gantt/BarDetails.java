package clustertakt.drawing.gantt;

import static clustertakt.drawing.gantt.Details.between;
import static clustertakt.drawing.gantt.Details.time;

import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.analysis.internal.run.Track;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Locale;

/** Puts each kind of bar into words and figures. */
final class BarDetails {
    private BarDetails() {}

    static Details of(Chart chart, Bar bar) {
        String place = chart.tool().nameOf(bar.place());
        if (bar instanceof Bar.OfStay it) {
            return ofStay(chart, it.stay());
        } else if (bar instanceof Bar.OfTransfer it) {
            return ofTransfer(chart, it.transfer());
        } else if (bar instanceof PressureBar it) {
            return new Details(place + " is " + it.span().state().title().toLowerCase(Locale.ROOT), List.of(), "")
                    .and("From – to", between(bar.start(), bar.end()))
                    .and("Lasts", time(bar.end() - bar.start()));
        } else if (bar instanceof Bar.OfViolation it) {
            return new Details(
                    "Violation at " + place, List.of(), it.violation().sentence());
        } else if (bar instanceof Bar.OfVirtual) {
            return new Details(
                            "Virtual wafer in " + place,
                            List.of(),
                            "The chamber stays empty for a turn, which makes room for a cleaning.")
                    .and("From – to", between(bar.start(), bar.end()));
        } else if (bar.trigger().isEmpty()) {
            return span(new Details("Periodic cleaning of " + place, List.of(), ""), bar)
                    .and("Clean every", wafers(ruleOf(chart, bar).wafers()));
        }
        Cleaning cleaning = chart.tool().cleanings().get(bar.trigger().getAsInt());
        CleaningOutcome outcome =
                chart.index().run().outcomes().get(bar.trigger().getAsInt());
        String note = Names.note(chart.index().plan(), bar.trigger().getAsInt());
        Details details = bar instanceof Bar.OfSignal
                ? new Details("Cleaning signal of " + place, List.of(), note)
                : span(new Details("Cleaning of " + place, List.of(), note), bar);
        details = details.and("Warning d", wafers(cleaning.period()));
        return outcome.signalAt().isPresent()
                ? details.and("Signal at", time(outcome.signalAt().getAsDouble()))
                : details;
    }

    private static CleaningRule ruleOf(Chart chart, Bar bar) {
        return chart.tool().step(((Chamber) bar.place()).ofStep()).cleanEvery().orElseThrow();
    }

    private static Details span(Details details, Bar bar) {
        return details.and("From – to", between(bar.start(), bar.end()))
                .and("Duration ρ", time(bar.end() - bar.start()));
    }

    private static String wafers(int count) {
        return count + (count == 1 ? " wafer" : " wafers");
    }

    private static Details ofStay(Chart chart, Stay stay) {
        Details details = new Details(
                        "Wafer " + stay.wafer() + " in "
                                + Track.of(chart.index(), stay).name(chart.tool()),
                        List.of(),
                        "")
                .and("Stays from – to", between(stay.start(), stay.unloadAt()));
        double waiting = stay.unloadAt() - stay.doneAt();
        double limit = stay.deadline() - stay.doneAt();
        double spread = stay.station() instanceof Chamber chamber
                ? chart.tool().step(chamber.ofStep()).spread()
                : 0;
        if (stay.doneAt() > stay.start()) {
            details = details.and(
                            !(stay.station() instanceof Chamber)
                                    ? "Must stay"
                                    : spread > 0 ? "Slowest process" : "Processing α",
                            time(stay.doneAt() - stay.start()))
                    .and(Seconds.less(waiting, 0) ? "Taken too early by" : "Waiting after it", time(Math.abs(waiting)));
        } else {
            details = details.and("Waiting", time(waiting));
        }
        if (stay.station() instanceof Chamber || Double.isFinite(limit)) {
            details = details.and(
                    spread > 0 ? "Limit δ less the spread" : "Residency limit δ",
                    Double.isFinite(limit) ? time(limit) : "none");
        }
        if (Seconds.less(stay.residencyMargin(), 0)) {
            return details.and("Limit exceeded by", time(-stay.residencyMargin()));
        }
        return Double.isFinite(limit) && Seconds.less(0, limit)
                ? details.and("Limit used", Details.percent(Math.max(0, waiting) / limit))
                : details;
    }

    private static Details ofTransfer(Chart chart, Transfer transfer) {
        Tool tool = chart.tool();
        Lane arm = chart.armOf(transfer);
        RobotWork.Approach fetch = arm.robot.toUnload(transfer);
        double waiting = transfer.unloadAt() - fetch.arrival();
        String note = (fetch.swapSince().isPresent() ? "Its unload completes a swap. " : "")
                + (arm.robot.toLoad(transfer).swapSince().isPresent() ? "Its load completes a swap." : "");
        String onArm = arm.track.part() == Track.Part.WHOLE
                ? ""
                : " on " + arm.track.part().title();
        Details details = new Details(
                        tool.nameOf(arm.place) + " carries wafer " + transfer.wafer() + onArm, List.of(), note.strip())
                .and("Route", Names.of(tool, transfer.from()) + " → " + Names.of(tool, transfer.to()))
                .and(Seconds.less(waiting, 0) ? "Arrives too late by" : "Wait before ω", time(Math.abs(waiting)))
                .and("Unload at", time(transfer.unloadAt()))
                .and("Load at", time(transfer.loadAt()));
        return Seconds.less(0, transfer.hold(tool))
                ? details.and("Held on the arm γ", time(transfer.hold(tool)))
                : details;
    }
}
