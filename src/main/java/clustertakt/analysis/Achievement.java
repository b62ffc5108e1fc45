package clustertakt.analysis;

import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.model.Lot;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What one scenario of a {@link Comparison} achieves. It keeps no timeline, as that of a long run is large. */
record Achievement(Tool tool, String verdict, Optional<Figures> figures, Loads loads) {
    private static final int HOURS_A_WEEK = 168;

    static Achievement of(Tool tool) {
        Results results = Results.of(tool);
        return new Achievement(tool, Verdicts.headline(results), results.figures(), Loads.of(results.chosen()));
    }

    /** A figure is listed where it means something for some scenario. */
    static List<Comparison.Measure> measures(List<Achievement> all) {
        List<Comparison.Measure> measures = new ArrayList<>();
        if (all.stream().allMatch(it -> it.figures.isEmpty())) {
            return measures;
        }
        boolean steady = all.stream().anyMatch(it -> !Yardstick.isOneRun(it.tool));
        measures.add(measure(all, Metric.THROUGHPUT.title(), "wafers/h", (one, it) -> it.rate()));
        if (all.stream().anyMatch(it -> Yardstick.isOneRun(it.tool))) {
            measures.add(measure(all, "This run ends at", "s", (one, it) -> it.runEnd()));
            measures.add(measure(all, "Cleaning costs this run", "s", (one, it) -> it.lostTime()));
        }
        if (steady) {
            measures.add(measure(
                    all,
                    "Wafers a week (168 h)",
                    "wafers",
                    (one, it) -> it.oneRun() ? Double.NaN : Math.floor(HOURS_A_WEEK * it.rate() + 1e-6)));
        }
        if (steady && all.stream().anyMatch(it -> it.tool.hasPeriodicRules())) {
            measures.add(measure(
                    all,
                    "Periodic cleaning costs",
                    "wafers/h",
                    (one, it) -> it.oneRun() ? Double.NaN : it.lostWafersPerHour()));
            measures.add(measure(
                    all,
                    "Periodic cleaning, for each wafer",
                    "s",
                    (one, it) -> it.oneRun() ? Double.NaN : it.lostTimePerWafer()));
        }
        if (all.stream().anyMatch(it -> !it.tool.cleanings().isEmpty())) {
            measures.add(measure(all, "Triggered cleanings, time lost once", "s", (one, it) -> it.triggeredLostTime()));
            measures.add(measure(
                    all, "Triggered cleanings, output lost once", "wafers", (one, it) -> it.triggeredLostWafers()));
        }
        if (all.stream().anyMatch(it -> !it.tool.hasLots())) {
            measures.add(measure(all, "Cycle time", "s", (one, it) -> it.cycleTime()));
        }
        measures.add(measure(all, "Least residency margin", "s", (one, it) -> it.margin()));
        measures.add(measure(all, "Utilisation of the chambers", "%", (one, it) -> 100 * one.chamberUse()));
        measures.add(measure(all, "Utilisation of the busiest robot", "%", (one, it) -> 100 * one.robotUse()));
        return measures;
    }

    private static Comparison.Measure measure(
            List<Achievement> all, String label, String unit, BiFunction<Achievement, Figures, Double> value) {
        return new Comparison.Measure(
                label,
                unit,
                all.stream()
                        .map(one -> one.figures.map(it -> value.apply(one, it)).orElse(Double.NaN))
                        .toList());
    }

    /** The share of all chambers' time in which they process, with no allowance for a spread. */
    private double chamberUse() {
        Job job = new Job(tool);
        double seconds = 0;
        for (Lot lot : job.lots()) {
            seconds += lot.wafers()
                    * tool.recipeOf(lot).route().stream()
                            .mapToDouble(stop ->
                                    stop.appliedTo(tool.step(stop.step())).process())
                            .sum();
        }
        return seconds / tool.wafers() / tool.chamberCount() / loads.pace();
    }

    private double robotUse() {
        return IntStream.rangeClosed(1, tool.clusterCount())
                .mapToDouble(cluster -> loads.share(new Place.OfRobot(cluster)))
                .max()
                .orElseThrow();
    }
}
