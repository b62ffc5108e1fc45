package clustertakt.ui.recipe;

import clustertakt.io.BadInputException;
import clustertakt.io.Opened;
import clustertakt.io.ToolFiles;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** A whole recipe table on the clipboard, which is read as a file would be. */
final class PastedTable {
    private static final int MOST_TITLE_ROWS = 20;
    private static final Pattern CHAMBERS = Pattern.compile("(?im)(^|[\t;,])\\W*chambers?\\b");
    private static final Pattern PROCESS = Pattern.compile("(?im)(^|[\t;,])\\W*process");

    private PastedTable() {}

    /** False where the text has no row of headings. What the table does not speak of stays as it is. */
    static boolean replaceRecipe(Workspace workspace, String text) throws RefusedTextException {
        if (text.lines()
                .limit(MOST_TITLE_ROWS)
                .noneMatch(line ->
                        CHAMBERS.matcher(line).find() && PROCESS.matcher(line).find())) {
            return false;
        }
        Opened opened;
        try {
            opened = ToolFiles.open(
                    "The pasted table", text.getBytes(StandardCharsets.UTF_8), Optional.of(StandardCharsets.UTF_8));
        } catch (BadInputException e) {
            throw new RefusedTextException(String.valueOf(e.getMessage()));
        }
        Tool pasted = opened.document().tool();
        workspace.tell(("The recipe was replaced. " + String.join(" ", opened.notes())).strip());
        workspace.edit(
                "Paste recipe",
                old -> new Tool(
                        pasted.name().isEmpty() ? old.name() : pasted.name(),
                        pasted.method() == Method.OPTIMAL ? old.method() : pasted.method(),
                        pasted.wafers() == Tool.DEFAULT_WAFERS ? old.wafers() : pasted.wafers(),
                        pasted.clusters(),
                        pasted.cleanings().isEmpty()
                                ? old.cleanings().stream()
                                        .filter(cleaning -> pasted.has(cleaning.chamber()))
                                        .toList()
                                : pasted.cleanings()),
                Selection.none());
        return true;
    }
}
