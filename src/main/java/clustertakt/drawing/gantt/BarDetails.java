package clustertakt.drawing.gantt;

import static clustertakt.drawing.gantt.Details.between;
import static clustertakt.drawing.gantt.Details.time;

import clustertakt.analysis.Stay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.Transfer;
import java.util.List;

/** Puts each kind of bar into words and figures. */
final class BarDetails {
    private BarDetails() {}

    static Details of(Chart chart, Bar bar) {
        String place = chart.tool().nameOf(bar.place());
        if (bar instanceof Bar.OfStay it) {
            return ofStay(it.stay(), place);
        } else if (bar instanceof Bar.OfTransfer it) {
            return ofTransfer(it, place);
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
                    .and("Period", wafers(ruleOf(chart, bar).wafers()));
        }
        Cleaning cleaning = chart.tool().cleanings().get(bar.trigger().getAsInt());
        CleaningOutcome outcome =
                chart.index().run().outcomes().get(bar.trigger().getAsInt());
        Details details = bar instanceof Bar.OfSignal
                ? new Details("Cleaning signal of " + place, List.of(), outcome.note())
                : span(new Details("Cleaning of " + place, List.of(), outcome.note()), bar);
        details = details.and("Period d", wafers(cleaning.period()));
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

    private static Details ofStay(Stay stay, String place) {
        Details details = new Details("Wafer " + stay.wafer() + " in " + place, List.of(), "")
                .and("Stays from – to", between(stay.start(), stay.unloadAt()));
        if (!(stay.station() instanceof Chamber)) {
            return details.and("Waiting", time(stay.sojourn()));
        }
        double waiting = stay.unloadAt() - stay.doneAt();
        double limit = stay.deadline() - stay.doneAt();
        details = details.and("Processing α", time(stay.doneAt() - stay.start()))
                .and(Seconds.less(waiting, 0) ? "Taken too early by" : "Waiting after it", time(Math.abs(waiting)))
                .and("Residency limit δ", Double.isFinite(limit) ? time(limit) : "none");
        if (Seconds.less(stay.residencyMargin(), 0)) {
            return details.and("Limit exceeded by", time(-stay.residencyMargin()));
        }
        return Double.isFinite(limit) && Seconds.less(0, limit)
                ? details.and("Limit used", Details.percent(Math.max(0, waiting) / limit))
                : details;
    }

    private static Details ofTransfer(Bar.OfTransfer bar, String robot) {
        Transfer transfer = bar.transfer();
        Details details = new Details(robot + " carries wafer " + transfer.wafer(), List.of(), "")
                .and("Route", transfer.from().id() + " → " + transfer.to().id())
                .and(
                        Seconds.less(bar.waiting(), 0) ? "Arrives too late by" : "Wait before ω",
                        time(Math.abs(bar.waiting())))
                .and("Unload at", time(transfer.unloadAt()))
                .and("Load at", time(transfer.loadAt()));
        return Seconds.less(0, bar.hold()) ? details.and("Held on the arm γ", time(bar.hold())) : details;
    }
}
