package clustertakt.analysis;

import clustertakt.analysis.internal.Amounts;
import clustertakt.analysis.internal.Names;
import clustertakt.model.Cleaning;
import clustertakt.model.Lot;
import clustertakt.model.Phrases;
import clustertakt.model.Recipe;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Scenarios side by side, as texts with their units.
 *
 * @param names one for each column
 * @param figures what each scenario achieves by its own method
 * @param inputs only those in which the scenarios differ
 * @param measures the figures as numbers
 */
public record Comparison(List<String> names, List<Row> figures, List<Row> inputs, List<Measure> measures) {
    private static final String NONE = "–";

    /** One value for each scenario. */
    public record Row(String label, List<String> values) {
        public Row {
            values = List.copyOf(values);
        }
    }

    /** One number for each scenario: NaN where it has no plan, and infinite for a margin where it has no limit. */
    public record Measure(String label, String unit, List<Double> values) {
        public Measure {
            values = List.copyOf(values);
        }

        private String text(double value) {
            if (Double.isNaN(value)) {
                return NONE;
            }
            return switch (unit) {
                case "s" -> Phrases.time(value);
                case "wafers/h" -> label.equals(Metric.THROUGHPUT.title()) ? Phrases.rate(value) : Amounts.rate(value);
                default -> digits(value) + " " + unit;
            };
        }

        private String digits(double value) {
            return unit.equals("s")
                    ? Phrases.number(value)
                    : String.format(
                            Locale.ROOT,
                            unit.equals("wafers") && values.stream().anyMatch(it -> it >= 100) ? "%,.0f" : "%.1f",
                            value);
        }

        private String against(int baseline, int column) {
            double difference = label.equals(Metric.THROUGHPUT.title())
                            && Double.isFinite(values.get(column) + values.get(baseline))
                    ? Amounts.rateGain(values.get(baseline), values.get(column))
                    : values.get(column) - values.get(baseline);
            String amount = Double.isFinite(difference) ? digits(Math.abs(difference)) : "0";
            return text(values.get(column))
                    + (amount.matches("[0.]+") ? "" : (difference > 0 ? " (+" : " (−") + amount + ")");
        }
    }

    public Comparison {
        names = List.copyOf(names);
        figures = List.copyOf(figures);
        inputs = List.copyOf(inputs);
        measures = List.copyOf(measures);
    }

    public Comparison(List<String> names, List<Row> figures, List<Row> inputs) {
        this(names, figures, inputs, List.of());
    }

    /** Plans every scenario, which can take long. */
    public static Comparison of(List<Scenario> scenarios) {
        List<Achievement> results =
                scenarios.stream().map(it -> Achievement.of(it.tool())).toList();
        List<Measure> measures = Achievement.measures(results);
        List<Row> figures = new ArrayList<>(List.of(
                new Row("Verdict", results.stream().map(Achievement::verdict).toList())));
        measures.forEach(it -> figures.add(
                new Row(it.label(), it.values().stream().map(it::text).toList())));
        return new Comparison(
                scenarios.stream().map(Scenario::name).toList(),
                figures,
                inputsOf(scenarios.stream().map(Scenario::tool).toList()),
                measures);
    }

    /** The figures, each with its difference from the scenario in this column: "53.4 wafers/h (+1.4)". */
    public List<Row> figuresAgainst(int baseline) {
        return figures.stream()
                .map(row -> measures.stream()
                        .filter(it -> it.label().equals(row.label()))
                        .findFirst()
                        .map(it -> new Row(
                                row.label(),
                                IntStream.range(0, names.size())
                                        .mapToObj(column -> it.against(baseline, column))
                                        .toList()))
                        .orElse(row))
                .toList();
    }

    /** Inputs are matched by their place, and take their label from the first scenario that sets them. */
    private static List<Row> inputsOf(List<Tool> tools) {
        Map<String, String> labels = new HashMap<>();
        tools.forEach(tool -> Parameter.all(tool).forEach(it -> labels.putIfAbsent(it.id(), it.title(tool))));
        List<Map<String, String>> columns =
                tools.stream().map(tool -> cellsOf(tool, labels.keySet())).toList();
        return columns.stream()
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .map(key -> new Row(
                        labels.getOrDefault(key, key),
                        columns.stream()
                                .map(column -> column.getOrDefault(key, NONE))
                                .toList()))
                .filter(row -> Set.copyOf(row.values()).size() > 1)
                .toList();
    }

    private static Map<String, String> cellsOf(Tool tool, Set<String> wanted) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("Method", tool.method().title());
        cells.put("Wafers in the run", String.valueOf(tool.wafers()));
        cells.put("Run as one lot", tool.lot() ? "yes" : "no");
        cells.put("Clusters", String.valueOf(tool.clusterCount()));
        for (int index = 0; index < tool.cleanings().size(); index++) {
            Cleaning cleaning = tool.cleanings().get(index);
            cells.put(
                    "Cleaning " + (index + 1),
                    Names.of(tool, cleaning.chamber()) + ", signal at its wafer " + cleaning.signalWafer());
        }
        for (int index = 0; index < tool.lots().size(); index++) {
            Lot lot = tool.lots().get(index);
            cells.put(
                    "Lot in place " + (index + 1),
                    tool.lotName(index) + ": " + tool.recipeOf(lot).name() + (lot.alongside() ? ", alongside" : ""));
        }
        for (Recipe recipe : tool.recipes()) {
            cells.put(
                    "Route of " + recipe.name(),
                    recipe.route().stream()
                            .map(stop ->
                                    tool.nameOf(stop.step()) + (stop.chambers().isEmpty() ? "" : " " + stop.chambers()))
                            .collect(Collectors.joining(" → ")));
        }
        for (Parameter parameter : Parameter.possible(tool)) {
            if (wanted.contains(parameter.id())) {
                cells.put(parameter.id(), parameter.text(parameter.valueIn(tool)));
            }
        }
        return cells;
    }
}
