package clustertakt.io.internal.table;

import clustertakt.io.RecipeTable;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Lays a tool out as the recipe table that reads back to it. */
public final class RecipeWriter {
    private RecipeWriter() {}

    public static RecipeTable write(Tool tool) {
        List<Map<Column, Object>> rows = new ArrayList<>();
        List<String> names = tool.clusters().stream()
                .map(Cluster::name)
                .filter(name -> !name.isBlank())
                .toList();
        boolean namesAreLabels = names.stream().allMatch(RecipeWriter::isLabel)
                && names.stream()
                                .map(name -> ClusterRows.key(CellText.trimmed(name)))
                                .distinct()
                                .count()
                        == names.size();
        for (int number = 1; number <= tool.clusterCount(); number++) {
            Cluster cluster = tool.cluster(number);
            int first = rows.size();
            for (int step = 1; step <= cluster.stepCount(); step++) {
                Map<Column, Object> row = step(cluster.step(step), step);
                row.put(Column.CLUSTER, namesAreLabels && !cluster.name().isBlank() ? cluster.name() : number);
                rows.add(row);
            }
            rows.get(first)
                    .putAll(Map.of(
                            Column.LOAD, cluster.robot().load(),
                            Column.MOVE, cluster.robot().move(),
                            Column.CLUSTER_NAME, namesAreLabels ? "" : cluster.name()));
        }
        rows.get(0)
                .putAll(Map.of(
                        Column.TOOL_NAME, tool.name(),
                        Column.METHOD,
                                tool.method() == Method.OPTIMAL
                                        ? ""
                                        : tool.method().id(),
                        Column.WAFERS, tool.wafers() == Tool.DEFAULT_WAFERS ? "" : tool.wafers()));
        addCleanings(tool.cleanings(), rows);
        List<Column> columns = Arrays.stream(Column.values())
                .filter(column -> column.compareTo(Column.CLEAN_TIME) <= 0
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(column, "").equals("")))
                .toList();
        return new RecipeTable(
                columns.stream().map(Column::heading).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> row.getOrDefault(column, ""))
                                .toList())
                        .toList());
    }

    private static Map<Column, Object> step(Step step, int number) {
        Map<Column, Object> row = new EnumMap<>(Column.class);
        if (step instanceof ProcessStep process) {
            boolean label = isLabel(step.name());
            row.put(Column.STEP, label ? step.name() : number);
            row.put(Column.STEP_NAME, label ? "" : step.name());
            row.put(Column.CHAMBERS, process.chambers());
            row.put(Column.PROCESS, process.process());
            row.put(Column.RESIDENCY, process.hasResidencyLimit() ? process.residencyLimit() : "");
            process.cleanEvery()
                    .ifPresent(rule ->
                            row.putAll(Map.of(Column.CLEAN_EVERY, rule.wafers(), Column.CLEAN_TIME, rule.duration())));
        } else {
            row.putAll(Map.of(Column.STEP, "buffer", Column.STEP_NAME, step.name()));
        }
        return row;
    }

    /** The triggered cleanings are a list of their own beside the steps, so that they keep their order. */
    private static void addCleanings(List<Cleaning> cleanings, List<Map<Column, Object>> rows) {
        for (int index = 0; index < cleanings.size(); index++) {
            if (index == rows.size()) {
                rows.add(new EnumMap<>(Column.class));
            }
            Cleaning cleaning = cleanings.get(index);
            rows.get(index)
                    .putAll(Map.of(
                            Column.TRIGGER_CHAMBER, cleaning.chamber().id(),
                            Column.TRIGGER_WAFER, cleaning.signalWafer(),
                            Column.TRIGGER_PERIOD, cleaning.period(),
                            Column.TRIGGER_DURATION, cleaning.duration()));
        }
    }

    /** Whether the name can stand in the Cluster or Step column without being taken for a number or the buffer. */
    private static boolean isLabel(String name) {
        String read = CellText.trimmed(name);
        return !read.isEmpty() && ClusterRows.number(read).isEmpty() && !ClusterRows.isBuffer(read);
    }
}
