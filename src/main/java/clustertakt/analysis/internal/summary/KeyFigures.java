package clustertakt.analysis.internal.summary;

import clustertakt.analysis.Figures;
import clustertakt.analysis.internal.Amounts;
import clustertakt.analysis.internal.Loads;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Words the four figures of a {@link Summary}. A remark is short enough for half the card's width. */
final class KeyFigures {
    /** Lots that leave the tool empty for this share of the run limit it more than any of its parts does. */
    private static final double STARVED = 0.2;

    private KeyFigures() {}

    static List<Summary.Figure> of(Plan plan, Figures figures) {
        return List.of(
                throughput(plan.tool(), figures), cost(plan.tool(), figures), limit(plan, figures), margin(figures));
    }

    private static Summary.Figure throughput(Tool tool, Figures figures) {
        String remark = figures.oneRun()
                ? Phrases.count(tool.wafers(), "wafer") + " in " + Amounts.duration(figures.runEnd())
                : tool.hasPeriodicRules()
                        ? "with periodic cleaning"
                        : "a wafer every " + Phrases.time(figures.cycleTime());
        return new Summary.Figure("Throughput", Phrases.rate(figures.rate()), remark);
    }

    /** A periodic rule costs output for ever, and a triggered cleaning costs time once. */
    private static Summary.Figure cost(Tool tool, Figures figures) {
        String label = "Cleaning costs";
        double once = figures.triggeredLostTime();
        if (tool.cleanings().isEmpty()
                && !tool.hasPeriodicRules()
                && (!tool.hasLots() || tool.withoutCleaning().equals(tool))) {
            return new Summary.Figure(label, "nothing", "no cleaning is set");
        } else if (figures.oneRun() && Seconds.less(0, figures.lostTime())) {
            return new Summary.Figure(
                    label,
                    Phrases.time(figures.lostTime()),
                    Amounts.percent(figures.lostTime(), figures.runEnd()) + " of this run");
        } else if (!figures.oneRun() && figures.lostTimePerWafer() > 0) {
            return new Summary.Figure(
                    label,
                    Amounts.rate(figures.lostWafersPerHour()),
                    once > 0
                            ? "plus " + Phrases.time(once) + " once, triggered"
                            : Amounts.percent(figures.lostWafersPerHour(), 3600 / figures.cycleTime())
                                    + " of the output");
        } else if (!figures.oneRun() && once > 0) {
            return new Summary.Figure(
                    label, Phrases.time(once), "or " + Amounts.wafers(figures.triggeredLostWafers()) + ", once");
        }
        return new Summary.Figure(label, "nothing", "no output is lost");
    }

    private static Summary.Figure limit(Plan plan, Figures figures) {
        String label = "Limited by";
        double empty = timeEmpty(plan);
        if (empty > STARVED * figures.runEnd()) {
            return new Summary.Figure(label, "Lot arrivals", "empty for " + Amounts.duration(empty));
        }
        Loads loads = Loads.of(plan);
        Place busiest = Collections.max(loads.bottleneck(), Comparator.comparingDouble(loads::share));
        boolean cleaned = loads.at(busiest).filter(it -> it.cleaning() > 0).isPresent();
        return new Summary.Figure(
                label,
                plan.tool().namesOf(loads.bottleneck()),
                loads.percent(busiest) + " busy" + (cleaned ? ", with cleaning" : ""));
    }

    /** For how long the tool holds no wafer because the next lot has not come. */
    private static double timeEmpty(Plan plan) {
        double empty = 0;
        double end = 0;
        for (Plan.LotTimes times : plan.lots().stream()
                .sorted(Comparator.comparingDouble(Plan.LotTimes::start))
                .toList()) {
            empty += Math.max(0, times.lot().arrives() - end);
            end = Math.max(end, times.end());
        }
        return empty;
    }

    private static Summary.Figure margin(Figures figures) {
        double margin = figures.margin();
        return new Summary.Figure(
                "Least margin",
                Phrases.time(margin),
                Double.isInfinite(margin)
                        ? "wafers may stay any time"
                        : margin == 0 ? "a wafer leaves at its limit" : "before a wafer overstays");
    }
}
