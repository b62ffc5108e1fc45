package clustertakt.io.internal.table;

import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Lays a tool out as the recipe table that reads back to it. */
public final class RecipeWriter {
    private RecipeWriter() {}

    /** The cells under {@link #columns(Tool)}: numbers, or strings, which are empty where there is no value. */
    public static List<List<Object>> cells(Tool tool) {
        List<Map<Column, Object>> rows = rows(tool);
        List<Column> columns = columns(rows);
        return rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList())
                .toList();
    }

    /** The usual columns, and those others that the tool needs. */
    public static List<Column> columns(Tool tool) {
        return columns(rows(tool));
    }

    private static List<Column> columns(List<Map<Column, Object>> rows) {
        return Arrays.stream(Column.values())
                .filter(column -> column.isUsual()
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(column, "").equals("")))
                .toList();
    }

    private static List<Map<Column, Object>> rows(Tool tool) {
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
                Map<Column, Object> row = cluster.step(step) instanceof ProcessStep process
                        ? process(process, step)
                        : buffer((BufferStep) cluster.step(step));
                row.put(Column.CLUSTER, namesAreLabels && !cluster.name().isBlank() ? cluster.name() : number);
                rows.add(row);
            }
            rows.get(first).put(Column.CLUSTER_NAME, namesAreLabels ? "" : cluster.name());
            addFields(Owner.ROBOT, cluster.robot(), rows.get(first));
        }
        addSettings(tool, rows.get(0));
        addCleanings(tool.cleanings(), rows);
        return rows;
    }

    private static Map<Column, Object> process(ProcessStep step, int number) {
        Map<Column, Object> row = new EnumMap<>(Column.class);
        boolean label = isLabel(step.name());
        row.put(Column.STEP, label ? step.name() : number);
        row.put(Column.STEP_NAME, label ? "" : step.name());
        row.put(Column.DOWN, ChamberNumbers.text(step.down()));
        addFields(Owner.STEP, step, row);
        return row;
    }

    private static Map<Column, Object> buffer(BufferStep buffer) {
        Map<Column, Object> row = new EnumMap<>(Column.class);
        row.put(Column.STEP, "buffer");
        row.put(Column.STEP_NAME, buffer.name());
        addFields(Owner.BUFFER, buffer, row);
        return row;
    }

    private static void addSettings(Tool tool, Map<Column, Object> row) {
        row.put(Column.TOOL_NAME, tool.name());
        row.put(
                Column.METHOD,
                tool.hasLots()
                        ? tool.method().id()
                        : unless(Method.OPTIMAL.id(), tool.method().id()));
        row.put(Column.LOT, tool.lot() ? "yes" : "");
        addFields(Owner.TOOL, tool, row);
        row.put(Column.WAFERS, tool.hasLots() ? "" : unless(Tool.DEFAULT_WAFERS, tool.wafers()));
    }

    private static <T> void addFields(Owner<T> owner, T part, Map<Column, Object> row) {
        for (Column column : Column.of(owner)) {
            Field field = column.field().orElseThrow();
            field.givenIn(part).ifPresent(value -> row.put(column, field.isCount() ? (Object) (int) value : value));
        }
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

    /** An empty cell for the value that an empty cell means. */
    private static Object unless(Object usual, Object value) {
        return value.equals(usual) ? "" : value;
    }

    /** Whether the name can stand in the Cluster or Step column and be taken for nothing else. */
    private static boolean isLabel(String name) {
        String read = CellText.trimmed(name);
        return !read.isEmpty()
                && ClusterRows.number(read).isEmpty()
                && !Times.normalised(read).equals("buffer")
                && !Totals.isLabel(read)
                && !StandIns.isDitto(read);
    }
}
