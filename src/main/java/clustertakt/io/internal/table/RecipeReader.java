package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a tool of a recipe table. */
public final class RecipeReader {
    private static final Pattern CHAMBER = Pattern.compile("c(\\d{1,4})\\.s(\\d{1,4})\\.(\\d{1,4})");

    private RecipeReader() {}

    /** Reads the first of the grids that has a complete header, or else the first that has any. */
    public static Tool read(List<Grid> grids, Consumer<String> notes) throws BadInputException {
        List<Grid> recipes = grids.stream()
                .filter(grid -> Header.find(grid).isPresent())
                .sorted(Comparator.comparingLong(
                        grid -> -Header.known(grid.rows().get(Header.find(grid).orElseThrow()))))
                .toList();
        if (recipes.isEmpty()) {
            throw Header.missing();
        }
        Grid grid = recipes.get(0);
        if (recipes.size() > 1) {
            notes.accept("Several sheets look like recipes. The sheet " + Spelling.quoted(grid.sheet()) + " was read.");
        }
        List<TableRow> rows = new Header(grid, Header.find(grid).orElseThrow(), notes).body();
        Tool tool = new Tool("", Method.OPTIMAL, Tool.DEFAULT_WAFERS, clusters(rows, notes), List.of());
        for (TableRow row : rows) {
            tool = withCleaning(tool, row);
        }
        TableNotes.of(rows).forEach(notes);
        return withSettings(tool, rows);
    }

    private static List<Cluster> clusters(List<TableRow> rows, Consumer<String> notes) throws BadInputException {
        List<ClusterRows> groups = new ArrayList<>();
        int end = rows.size();
        while (end > 0 && (!hasRecipe(rows.get(end - 1)) || isFooter(rows.subList(0, end)))) {
            end--;
        }
        rows.subList(end, rows.size()).stream()
                .filter(row -> row.has(Column.CLUSTER))
                .findFirst()
                .ifPresent(row -> notes.accept("Row " + row.row().number() + ", "
                        + Spelling.quoted(row.cell(Column.CLUSTER).text()) + ", has no step and was not read."));
        for (TableRow row : rows.subList(0, end)) {
            String label = row.text(Column.CLUSTER);
            ClusterRows current = groups.isEmpty() ? null : groups.get(groups.size() - 1);
            if (current != null
                    && (label.isEmpty() || ClusterRows.key(label).equals(ClusterRows.key(current.label())))) {
                current.add(row);
            } else if (!label.isEmpty() || hasRecipe(row)) {
                checkOrder(groups, row, label);
                groups.add(new ClusterRows(row));
            }
        }
        if (groups.isEmpty()) {
            throw new BadInputException("the table has a header but no steps below it.");
        }
        List<Cluster> clusters = new ArrayList<>();
        for (ClusterRows group : groups) {
            clusters.add(
                    group.cluster(groups.stream().skip(clusters.size() + 1L).findFirst()));
        }
        return clusters;
    }

    /** A remark that is merged across the table is no part of the recipe. */
    private static boolean hasRecipe(TableRow row) {
        boolean remark = row.cell(Column.STEP).merged()
                && row.cell(Column.STEP).text().equals(row.cell(Column.CLUSTER).text());
        return !remark && (ClusterRows.isStep(row) || row.has(Column.LOAD) || row.has(Column.MOVE));
    }

    /** Whether the last row is one such as "Approved by | J. Doe": words that name no cluster above, and no figures. */
    private static boolean isFooter(List<TableRow> rows) {
        TableRow last = rows.get(rows.size() - 1);
        String label = ClusterRows.key(last.cell(Column.CLUSTER).text());
        return !label.isEmpty()
                && ClusterRows.number(label).isEmpty()
                && !ClusterRows.isBuffer(last)
                && Arrays.stream(Column.values())
                        .noneMatch(column -> column.kind() != Column.Kind.TEXT && last.has(column))
                && rows.stream()
                        .limit(rows.size() - 1L)
                        .noneMatch(row ->
                                ClusterRows.key(row.cell(Column.CLUSTER).text()).equals(label));
    }

    private static void checkOrder(List<ClusterRows> groups, TableRow row, String label) throws BadInputException {
        if (label.isEmpty()) {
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

    private static Tool withCleaning(Tool tool, TableRow row) throws BadInputException {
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

    private static Tool withSettings(Tool plain, List<TableRow> rows) throws BadInputException {
        Tool tool = plain;
        for (TableRow row : rows) {
            if (row.has(Column.TOOL_NAME) && tool.name().isEmpty()) {
                tool = tool.withName(row.text(Column.TOOL_NAME));
            }
        }
        Optional<TableRow> wafers = only(rows, Column.WAFERS);
        if (wafers.isPresent()) {
            tool = tool.withWafers(wafers.get().count(Column.WAFERS, Limits.WAFERS));
        }
        Optional<TableRow> method = only(rows, Column.METHOD);
        if (method.isPresent()) {
            String typed = method.get().text(Column.METHOD);
            tool = tool.withMethod(Arrays.stream(Method.values())
                    .filter(known -> Column.key(known.id()).equals(Column.key(typed)))
                    .findFirst()
                    .orElseThrow(() -> method.get()
                            .refusal(Column.METHOD, Spelling.quoted(typed) + " is not optimal or closed-form.")));
        }
        return tool;
    }

    /** The row that gives a value which the whole tool shares. */
    private static Optional<TableRow> only(List<TableRow> rows, Column column) throws BadInputException {
        List<TableRow> given = rows.stream().filter(row -> row.has(column)).toList();
        for (TableRow row : given) {
            if (!row.text(column).equalsIgnoreCase(given.get(0).text(column))) {
                throw row.refusal(
                        column, "this differs from row " + given.get(0).row().number() + ". A tool has only one.");
            }
        }
        return given.stream().findFirst();
    }
}
