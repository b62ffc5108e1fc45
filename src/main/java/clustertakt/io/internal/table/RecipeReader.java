package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Handling;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a tool of the rows that are read. */
final class RecipeReader {
    private static final Pattern CHAMBER = Pattern.compile("c(\\d{1,4})\\.s(\\d{1,4})\\.(\\d{1,4})");

    private RecipeReader() {}

    static Tool read(List<TableRow> rows) throws TableFault {
        Tool tool = new Tool("", Method.OPTIMAL, Tool.DEFAULT_WAFERS, clusters(rows), List.of());
        for (TableRow row : rows) {
            tool = withCleaning(tool, row);
        }
        return withSettings(tool, rows);
    }

    private static List<Cluster> clusters(List<TableRow> rows) throws TableFault {
        List<ClusterRows> groups = new ArrayList<>();
        int end = rows.size();
        while (end > 0 && !rows.get(end - 1).hasRecipe()) {
            end--;
        }
        for (TableRow row : rows.subList(0, end)) {
            String label = row.text(Column.CLUSTER);
            ClusterRows current = groups.isEmpty() ? null : groups.get(groups.size() - 1);
            if (current != null
                    && (label.isEmpty() || ClusterRows.key(label).equals(ClusterRows.key(current.label())))) {
                current.add(row);
            } else if (!label.isEmpty() || row.hasRecipe()) {
                checkOrder(groups, row, label);
                groups.add(new ClusterRows(row));
            }
        }
        if (groups.isEmpty()) {
            throw new TableFault("the table has a header but no steps below it.");
        }
        List<Cluster> clusters = new ArrayList<>();
        for (ClusterRows group : groups) {
            clusters.add(
                    group.cluster(groups.stream().skip(clusters.size() + 1L).findFirst()));
        }
        return clusters;
    }

    private static void checkOrder(List<ClusterRows> groups, TableRow row, String label) throws TableFault {
        if (label.isEmpty() && row.header().has(Column.CLUSTER)) {
            throw row.refusal(Column.CLUSTER, "the first row must name or number its cluster.");
        } else if (groups.size() == Limits.CLUSTERS) {
            throw row.refusal(Column.CLUSTER, "a tool has at most " + Limits.CLUSTERS + " clusters.");
        }
        for (ClusterRows earlier : groups) {
            if (ClusterRows.key(label).equals(ClusterRows.key(earlier.label()))
                    || ClusterRows.number(label).orElse(Integer.MAX_VALUE)
                            < ClusterRows.number(earlier.label()).orElse(0)) {
                throw row.refusal(
                        Column.CLUSTER,
                        "cluster " + Spelling.quoted(label) + " is out of order. Keep each"
                                + " cluster's rows together, and list the clusters from the load lock outward.");
            }
        }
    }

    private static Tool withCleaning(Tool tool, TableRow row) throws TableFault {
        if (Stream.of(Column.TRIGGER_CHAMBER, Column.TRIGGER_WAFER, Column.TRIGGER_PERIOD, Column.TRIGGER_DURATION)
                .noneMatch(row::has)) {
            return tool;
        }
        Matcher id = CHAMBER.matcher(Times.normalised(row.text(Column.TRIGGER_CHAMBER)));
        if (!id.matches()) {
            throw row.refusal(Column.TRIGGER_CHAMBER, "name the chamber by cluster, step and number, as in C2.S4.1.");
        }
        Cleaning cleaning = new Cleaning(
                new Chamber(
                        Integer.parseInt(id.group(1)), Integer.parseInt(id.group(2)), Integer.parseInt(id.group(3))),
                row.has(Column.TRIGGER_WAFER) ? row.count(Column.TRIGGER_WAFER, Limits.WAFERS) : 1,
                row.count(Column.TRIGGER_PERIOD, Limits.WAFERS),
                row.time(Column.TRIGGER_DURATION));
        try {
            return tool.withCleanings(Stream.concat(tool.cleanings().stream(), Stream.of(cleaning))
                    .toList());
        } catch (InvalidToolException e) {
            throw row.refusal(Column.TRIGGER_CHAMBER, e.getMessage() + ".");
        }
    }

    private static Tool withSettings(Tool plain, List<TableRow> rows) throws TableFault {
        Tool tool = plain;
        for (TableRow row : rows) {
            if (row.has(Column.TOOL_NAME) && tool.name().isEmpty()) {
                tool = tool.withName(row.text(Column.TOOL_NAME));
            }
        }
        Shared settings = new Shared(rows, "A tool");
        Optional<TableRow> method = settings.source(Column.METHOD);
        Optional<TableRow> lot = settings.source(Column.LOT);
        return tool.withWafers(settings.count(Column.WAFERS, Limits.WAFERS, Tool.DEFAULT_WAFERS))
                .withMethod(method.isPresent() ? method(method.get()) : Method.OPTIMAL)
                .withLot(lot.isPresent() && isYes(lot.get(), Column.LOT))
                .withMargin(settings.time(Column.MARGIN).orElse(0))
                .withPort(new Handling(settings.time(Column.PORT_LOAD), settings.time(Column.PORT_UNLOAD)));
    }

    private static Method method(TableRow row) throws TableFault {
        String typed = row.text(Column.METHOD);
        return Arrays.stream(Method.values())
                .filter(known ->
                        Stream.of(known.id(), known.title()).map(Column::key).anyMatch(Column.key(typed)::equals))
                .findFirst()
                .orElseThrow(() -> row.refusal(
                        Column.METHOD, Spelling.quoted(typed) + " is not optimal, free-order or closed-form."));
    }

    private static boolean isYes(TableRow row, Column column) throws TableFault {
        String word = row.cell(column).plain();
        if (!word.matches("yes|true|1|x|no|false|0|-")) {
            throw row.refusal(column, Spelling.quoted(row.text(column)) + " is not yes or no.");
        }
        return word.matches("yes|true|1|x");
    }
}
