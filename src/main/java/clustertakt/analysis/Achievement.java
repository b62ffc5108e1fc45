package clustertakt.analysis;

import clustertakt.engine.result.Plan;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** What one scenario of a {@link Comparison} achieves. It keeps no timeline, as that of a long run is large. */
record Achievement(Tool tool, String verdict, Optional<Figures> figures) {
    private static final int HOURS_A_WEEK = 168;

    static Achievement of(Plan plan) {
        return new Achievement(plan.tool(), Verdicts.headline(plan), Figures.of(plan));
    }

    /** The cost of a kind of cleaning is listed where some scenario has that kind. */
    static List<Comparison.Measure> measures(List<Achievement> all) {
        List<Comparison.Measure> measures = new ArrayList<>();
        if (all.stream().allMatch(it -> it.figures.isEmpty())) {
            return measures;
        }
        measures.add(measure(all, "Throughput", "wafers/h", (tool, it) -> it.wafersPerHour()));
        measures.add(measure(
                all,
                "Wafers a week (168 h)",
                "wafers",
                (tool, it) -> Math.floor(HOURS_A_WEEK * it.wafersPerHour() + 1e-6)));
        if (all.stream().anyMatch(it -> it.tool.hasPeriodicRules())) {
            measures.add(measure(all, "Periodic cleaning, for each wafer", "s", (tool, it) -> it.lostTimePerWafer()));
        }
        if (all.stream().anyMatch(it -> !it.tool.cleanings().isEmpty())) {
            measures.add(
                    measure(all, "Triggered cleanings, time lost once", "s", (tool, it) -> it.triggeredLostTime()));
            measures.add(measure(
                    all, "Triggered cleanings, output lost once", "wafers", (tool, it) -> it.triggeredLostWafers()));
        }
        measures.add(measure(all, "Cycle time", "s", (tool, it) -> it.cycleTime()));
        measures.add(measure(all, "Least residency margin", "s", (tool, it) -> it.longRunMargin()));
        measures.add(measure(all, "Utilisation of the chambers", "%", (tool, it) -> percent(processing(tool), it)));
        measures.add(measure(all, "Utilisation of the busiest robot", "%", (tool, it) -> percent(carrying(tool), it)));
        return measures;
    }

    private static Comparison.Measure measure(
            List<Achievement> all, String label, String unit, BiFunction<Tool, Figures, Double> value) {
        return new Comparison.Measure(
                label,
                unit,
                all.stream()
                        .map(one ->
                                one.figures.map(it -> value.apply(one.tool, it)).orElse(Double.NaN))
                        .toList());
    }

    private static double processing(Tool tool) {
        return tool.processSteps().stream()
                        .mapToDouble(place -> tool.step(place).process())
                        .sum()
                / tool.chamberCount();
    }

    private static double carrying(Tool tool) {
        Itinerary itinerary = new Itinerary(tool);
        return IntStream.rangeClosed(1, tool.clusterCount())
                .mapToDouble(cluster -> Workload.ofRobot(itinerary, cluster).least())
                .max()
                .orElseThrow();
    }

    private static double percent(double secondsPerWafer, Figures figures) {
        return 100 * secondsPerWafer * figures.wafersPerHour() / 3600;
    }
}
