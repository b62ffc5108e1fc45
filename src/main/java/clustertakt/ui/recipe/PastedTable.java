package clustertakt.ui.recipe;

import clustertakt.io.BadInputException;
import clustertakt.io.Opened;
import clustertakt.io.internal.opening.Contents;
import clustertakt.io.internal.opening.Opener;
import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.DelimitedText;
import clustertakt.model.Handling;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A whole recipe table on the clipboard, which is read as a file would be. */
final class PastedTable {
    private PastedTable() {}

    /** False where the text has no headings. A setting of the tool that the table has no column for stays as it is. */
    static boolean replaceRecipe(Workspace workspace, String text) throws RefusedTextException {
        if (!DelimitedText.hasHeader(text)) {
            return false;
        }
        Contents contents;
        Opened opened;
        try {
            contents = Opener.open(
                    "The pasted table", text.getBytes(StandardCharsets.UTF_8), Optional.of(StandardCharsets.UTF_8));
            opened = contents.opened();
        } catch (BadInputException e) {
            throw new RefusedTextException(String.valueOf(e.getMessage()));
        }
        Predicate<Column> given = contents instanceof Contents.OfTable table ? table.reading()::has : column -> true;
        Tool old = workspace.tool();
        List<String> lost = Equipment.usedBy(old).stream()
                .filter(column -> column.scope() != Column.Scope.TOOL && !given.test(column))
                .map(Column::title)
                .toList();
        workspace.tell("");
        workspace.edit("Paste recipe", tool -> merged(tool, opened.document().tool(), given), Selection.none());
        List<String> sentences = new ArrayList<>(List.of("The recipe was replaced."));
        if (!lost.isEmpty()) {
            sentences.add("The table has no " + Phrases.list(lost) + ", so those values are gone.");
        }
        sentences.addAll(opened.notes());
        // The edit tells of the cleanings that it has removed.
        sentences.add(workspace.messageProperty().get());
        workspace.tell(String.join(" ", sentences).strip());
        return true;
    }

    private static Tool merged(Tool old, Tool pasted, Predicate<Column> given) {
        Function<Column, Tool> source = column -> given.test(column) ? pasted : old;
        return pasted.withName(source.apply(Column.TOOL_NAME).name())
                .withMethod(source.apply(Column.METHOD).method())
                .withWafers(source.apply(Column.WAFERS).wafers())
                .withMargin(source.apply(Column.MARGIN).margin())
                .withLot(source.apply(Column.LOT).lot())
                .withPort(new Handling(
                        source.apply(Column.PORT_LOAD).port().load(),
                        source.apply(Column.PORT_UNLOAD).port().unload()))
                .withCleanings(source.apply(Column.TRIGGER_CHAMBER).cleanings().stream()
                        .filter(cleaning -> pasted.has(cleaning.chamber()))
                        .toList());
    }
}
