package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The two sheets that carry a tool's recipes and lots beside its recipe table. They are known by their names. */
public final class WorkSheets {
    /** A sheet to be written. Its cells are strings, empty where there is no value, or numbers. */
    public record Cells(String name, List<String> headings, List<List<Object>> rows) {}

    private WorkSheets() {}

    /** Only those that the tool needs. */
    public static List<Cells> write(Tool tool) {
        return Stream.of(RouteSheet.write(tool), LotSheet.write(tool))
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList();
    }

    /** What to tell of an export that has the recipe table alone. */
    public static Optional<String> leftOut(Tool tool) {
        List<String> parts = new ArrayList<>();
        if (!tool.recipes().isEmpty()) {
            parts.add(Phrases.count(tool.recipes().size(), "recipe"));
        }
        if (tool.hasLots()) {
            parts.add(Phrases.count(tool.lots().size(), "lot"));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("One table cannot hold the tool's " + Phrases.list(parts)
                        + ". A workbook (.xlsx) or the tool file has everything.");
    }

    static boolean isOne(Grid grid) {
        return isRoutes(grid) || isLots(grid);
    }

    /** Adds the recipes and the lots of a workbook's sheets to the tool of its recipe table. */
    static Tool read(Tool bare, List<Grid> sheets, Consumer<String> notes) throws TableFault {
        for (Grid grid : sheets) {
            if (isOne(grid) && !grid.excess().isEmpty()) {
                throw new TableFault(
                        "the sheet " + Spelling.quoted(grid.sheet()) + " is too long to read. Use a tool file.");
            } else if (!isOne(grid) && (isNamed(grid, RouteSheet.NAME) || isNamed(grid, LotSheet.NAME))) {
                notes.accept("The sheet " + Spelling.quoted(grid.sheet())
                        + " was not read, as its first row lacks a heading that an exported one has.");
            }
        }
        Optional<Grid> routes = sheets.stream().filter(WorkSheets::isRoutes).findFirst();
        Optional<Grid> lots = sheets.stream().filter(WorkSheets::isLots).findFirst();
        Tool tool = routes.isPresent() ? new RouteSheet(routes.get()).read(bare, notes) : bare;
        return lots.isPresent() ? new LotSheet(lots.get()).read(tool, notes) : tool;
    }

    private static boolean isRoutes(Grid grid) {
        return isNamed(grid, RouteSheet.NAME) && new RouteSheet(grid).isComplete();
    }

    private static boolean isLots(Grid grid) {
        return isNamed(grid, LotSheet.NAME) && new LotSheet(grid).isComplete();
    }

    private static boolean isNamed(Grid grid, String name) {
        return grid.sheet().strip().equalsIgnoreCase(name);
    }
}
