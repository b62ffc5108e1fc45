package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Scenario;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Scenarios side by side, as texts with their units.
 *
 * @param names one for each column
 * @param figures what each scenario achieves by its own method
 * @param inputs only those in which the scenarios differ
 */
public record Comparison(List<String> names, List<Row> figures, List<Row> inputs) {
    private static final String NONE = "–";
    private static final int HOURS_A_WEEK = 168;

    /** One value for each scenario. */
    public record Row(String label, List<String> values) {
        public Row {
            values = List.copyOf(values);
        }
    }

    public Comparison {
        names = List.copyOf(names);
        figures = List.copyOf(figures);
        inputs = List.copyOf(inputs);
    }

    /** Plans every scenario, which can take long. */
    public static Comparison of(List<Scenario> scenarios) {
        List<Map<String, String>> results =
                scenarios.stream().map(it -> figuresOf(Planner.plan(it.tool()))).toList();
        Map<String, String> labels = new HashMap<>();
        List<Map<String, String>> inputs =
                scenarios.stream().map(it -> inputsOf(it.tool(), labels)).toList();
        return new Comparison(
                scenarios.stream().map(Scenario::name).toList(),
                rows(results, Map.of()).toList(),
                rows(inputs, labels)
                        .filter(row -> Set.copyOf(row.values()).size() > 1)
                        .toList());
    }

    private static Stream<Row> rows(List<Map<String, String>> columns, Map<String, String> labels) {
        return columns.stream()
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .map(key -> new Row(
                        labels.getOrDefault(key, key),
                        columns.stream()
                                .map(column -> column.getOrDefault(key, NONE))
                                .toList()));
    }

    private static Map<String, String> figuresOf(Plan plan) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("Verdict", Verdicts.headline(plan));
        Figures.of(plan).ifPresent(figures -> {
            cells.put("Net throughput, cleanings counted", Metric.THROUGHPUT.text(figures));
            cells.put("Wafers a week (168 h)", String.format(Locale.ROOT, "%,d wafers", (long)
                    (HOURS_A_WEEK * figures.throughput() + 1e-6)));
            cells.put("Lost time", Metric.LOST_TIME.text(figures));
            cells.put("Cycle time", Seconds.text(figures.cycleTime()));
            cells.put("Least residency margin", Metric.RESIDENCY_MARGIN.text(figures));
            Tool tool = plan.tool();
            double processing = tool.processSteps().stream()
                    .mapToDouble(place -> tool.step(place).process())
                    .sum();
            double carrying = tool.clusters().stream()
                    .mapToDouble(Cluster::robotWork)
                    .max()
                    .orElseThrow();
            cells.put("Utilisation of the chambers", share(processing / tool.chamberCount(), figures));
            cells.put("Utilisation of the busiest robot", share(carrying, figures));
        });
        return cells;
    }

    private static String share(double secondsPerWafer, Figures figures) {
        return String.format(Locale.ROOT, "%.1f %%", 100 * secondsPerWafer * figures.throughput() / 3600);
    }

    /** Inputs are matched by their place, and take their label from the first scenario that has them. */
    private static Map<String, String> inputsOf(Tool tool, Map<String, String> labels) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("Method", tool.method().title());
        cells.put("Wafers in the run", String.valueOf(tool.wafers()));
        cells.put("Clusters", String.valueOf(tool.clusterCount()));
        for (int index = 0; index < tool.cleanings().size(); index++) {
            Cleaning cleaning = tool.cleanings().get(index);
            cells.put(
                    "Cleaning " + (index + 1),
                    cleaning.chamber().id() + ", signal at its wafer " + cleaning.signalWafer());
        }
        for (Parameter parameter : Parameter.all(tool)) {
            labels.putIfAbsent(parameter.id(), parameter.title(tool));
            cells.put(parameter.id(), parameter.text(parameter.valueIn(tool)));
        }
        return cells;
    }
}
