package clustertakt.io;

import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.RecipeWriter;
import clustertakt.model.Tool;
import java.util.List;

/**
 * A tool as the recipe table that reads back to it. A column that the tool does not need is left out.
 *
 * @param rows cells are strings, empty where there is no value, or numbers
 */
public record RecipeTable(List<String> headings, List<List<Object>> rows) {
    public RecipeTable {
        headings = List.copyOf(headings);
        rows = rows.stream().map(List::copyOf).toList();
    }

    public static RecipeTable of(Tool tool) {
        return new RecipeTable(
                RecipeWriter.columns(tool).stream().map(Column::heading).toList(), RecipeWriter.cells(tool));
    }
}
