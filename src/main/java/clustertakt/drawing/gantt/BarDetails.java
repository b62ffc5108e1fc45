package clustertakt.drawing.gantt;

import static clustertakt.drawing.gantt.Details.between;
import static clustertakt.drawing.gantt.Details.time;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.analysis.internal.run.Track;
import clustertakt.model.Chamber;
import clustertakt.model.Recipe;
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
        } else if (bar instanceof Bar.OfCleaning it) {
            return CleaningDetails.of(chart.index(), it);
        } else if (bar instanceof Bar.OfSignal it) {
            return CleaningDetails.of(chart.index(), it);
        }
        return new Details(
                        "Virtual wafer in " + place,
                        List.of(),
                        "The chamber stays empty for a turn, which makes room for a cleaning.")
                .and("From – to", between(bar.start(), bar.end()));
    }

    private static Details ofStay(Chart chart, Stay stay) {
        Details details = new Details(
                        "Wafer " + stay.wafer() + " in "
                                + Track.of(chart.index(), stay).name(chart.tool()),
                        List.of(),
                        "")
                .andLotOf(chart, stay.wafer());
        if (stay.station() instanceof Chamber) {
            Chart.Pass pass = chart.passOf(stay);
            details = pass.of() > 1 ? details.and("Pass", pass.number() + " of " + pass.of()) : details;
            int count = RunIndex.countUpTo(chart.index().stays(stay.station()), Stay::loadAt, stay.loadAt());
            details = details.and("In this chamber", "its " + RunWords.ordinal(count) + " wafer");
        }
        details = details.and("Stays from – to", between(stay.start(), stay.unloadAt()));
        double waiting = stay.unloadAt() - stay.doneAt();
        double limit = stay.deadline() - stay.doneAt();
        double spread = stay.station() instanceof Chamber chamber
                ? stopOf(chart, stay)
                        .spread()
                        .orElse(chart.tool().step(chamber.ofStep()).spread())
                : 0;
        if (stay.doneAt() > stay.start()) {
            details = details.and(
                            !(stay.station() instanceof Chamber)
                                    ? "Must stay"
                                    : spread > 0 ? "Slowest process" : "Processing",
                            time(stay.doneAt() - stay.start()))
                    .and(Seconds.less(waiting, 0) ? "Taken too early by" : "Waiting after it", time(Math.abs(waiting)));
        } else {
            details = details.and("Waiting", time(waiting));
        }
        if (stay.station() instanceof Chamber || Double.isFinite(limit)) {
            details = details.and(
                    spread > 0 ? "Limit less the spread" : "Residency limit",
                    Double.isFinite(limit) ? time(limit) : "none");
        }
        if (Seconds.less(stay.residencyMargin(), 0)) {
            return details.and("Limit exceeded by", time(-stay.residencyMargin()));
        }
        return Double.isFinite(limit) && Seconds.less(0, limit)
                ? details.and("Limit used", Details.percent(Math.max(0, waiting) / limit))
                : details;
    }

    /** The stop of its wafer's recipe that a stay in a chamber makes. */
    private static Recipe.Stop stopOf(Chart chart, Stay stay) {
        Tool tool = chart.tool();
        Recipe recipe =
                tool.hasLots() ? tool.recipeOf(tool.lots().get(chart.index().lotOf(stay.wafer()))) : tool.ownRecipe();
        long earlier = chart.index().transfersOfWafer(stay.wafer()).stream()
                .filter(leg -> leg.to() instanceof Chamber && leg.loadAt() < stay.loadAt())
                .count();
        return recipe.route().get((int) earlier);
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
                .andLotOf(chart, transfer.wafer())
                .and("Route", Names.of(tool, transfer.from()) + " → " + Names.of(tool, transfer.to()))
                .and(Seconds.less(waiting, 0) ? "Arrives too late by" : "Wait before", time(Math.abs(waiting)))
                .and("Unload at", time(transfer.unloadAt()))
                .and("Load at", time(transfer.loadAt()));
        return Seconds.less(0, transfer.hold(tool))
                ? details.and("Held on the arm", time(transfer.hold(tool)))
                : details;
    }
}
