package clustertakt.io.internal.table;

import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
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
            addRobot(cluster.robot(), rows.get(first));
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
        row.put(Column.CHAMBERS, step.chambers());
        row.put(Column.PROCESS, step.process());
        row.put(Column.RESIDENCY, unless(ProcessStep.NO_LIMIT, step.residencyLimit()));
        row.put(Column.SPREAD, unless(0.0, step.spread()));
        addHandling(step.handling(), Column.STEP_LOAD, Column.STEP_UNLOAD, row);
        step.cleanEvery()
                .ifPresent(rule ->
                        row.putAll(Map.of(Column.CLEAN_EVERY, rule.wafers(), Column.CLEAN_TIME, rule.duration())));
        return row;
    }

    private static Map<Column, Object> buffer(BufferStep buffer) {
        Map<Column, Object> row = new EnumMap<>(Column.class);
        row.put(Column.STEP, "buffer");
        row.put(Column.STEP_NAME, buffer.name());
        row.put(Column.MODULES, unless(1, buffer.modules()));
        row.put(Column.SLOTS, unless(1, buffer.slots()));
        buffer.lock().ifPresent(lock -> row.putAll(Map.of(Column.PUMP, lock.pump(), Column.VENT, lock.vent())));
        row.put(Column.OUT_PROCESS, unless(0.0, buffer.out().process()));
        row.put(Column.OUT_RESIDENCY, unless(ProcessStep.NO_LIMIT, buffer.out().residencyLimit()));
        addHandling(buffer.out().handling(), Column.OUT_LOAD, Column.OUT_UNLOAD, row);
        row.put(Column.BACK_PROCESS, unless(0.0, buffer.back().process()));
        row.put(
                Column.BACK_RESIDENCY,
                unless(ProcessStep.NO_LIMIT, buffer.back().residencyLimit()));
        addHandling(buffer.back().handling(), Column.BACK_LOAD, Column.BACK_UNLOAD, row);
        return row;
    }

    private static void addRobot(Robot robot, Map<Column, Object> row) {
        row.put(Column.LOAD, robot.load());
        row.put(Column.MOVE, robot.move());
        robot.ownUnload().ifPresent(time -> row.put(Column.UNLOAD, time));
        row.put(Column.ARMS, unless(1, robot.arms()));
        robot.ownSwap().ifPresent(time -> row.put(Column.SWAP, time));
        row.put(Column.HOLD_LIMIT, unless(ProcessStep.NO_LIMIT, robot.holdLimit()));
    }

    private static void addSettings(Tool tool, Map<Column, Object> row) {
        row.put(Column.TOOL_NAME, tool.name());
        row.put(Column.METHOD, unless(Method.OPTIMAL.id(), tool.method().id()));
        row.put(Column.WAFERS, unless(Tool.DEFAULT_WAFERS, tool.wafers()));
        row.put(Column.MARGIN, unless(0.0, tool.margin()));
        row.put(Column.LOT, tool.lot() ? "yes" : "");
        addHandling(tool.port(), Column.PORT_LOAD, Column.PORT_UNLOAD, row);
    }

    private static void addHandling(Handling handling, Column load, Column unload, Map<Column, Object> row) {
        handling.load().ifPresent(time -> row.put(load, time));
        handling.unload().ifPresent(time -> row.put(unload, time));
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
