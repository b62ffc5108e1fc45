package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Lot;
import clustertakt.model.Phrases;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A tool's lots as a table, with a row for each. */
public final class LotSheet {
    static final String NAME = "Lot list";

    private static final String LOT = "Lot";
    private static final String RECIPE = "Recipe";
    private static final String WAFERS = "Wafers";
    private static final String ARRIVAL = "Arrival";
    private static final String ALONGSIDE = "Alongside";
    private static final List<List<String>> HEADINGS = List.of(
            List.of(LOT, "name", "lot name", "lot id", "lot no"),
            List.of(RECIPE, "product"),
            List.of(WAFERS, "size", "lot size", "quantity", "qty"),
            List.of(ARRIVAL, "arrives", "arrival time"),
            List.of(ALONGSIDE, "alongside previous"));

    private final PlainSheet sheet;

    public LotSheet(Grid grid) {
        sheet = new PlainSheet(grid, HEADINGS);
    }

    static WorkSheets.Cells write(Tool tool) {
        return new WorkSheets.Cells(
                NAME,
                List.of(LOT, RECIPE, WAFERS, ARRIVAL + " (s)", ALONGSIDE),
                tool.lots().stream()
                        .map(lot -> List.<Object>of(
                                lot.name(),
                                lot.recipe().orElse(""),
                                lot.wafers(),
                                lot.arrives(),
                                lot.alongside() ? "yes" : ""))
                        .toList());
    }

    /** Whether its first row is the heading of a list of lots. */
    public boolean hasHeader() {
        return sheet.has(WAFERS);
    }

    /** Whether it has the columns of an exported list, and so is no list that the workbook holds for another purpose. */
    boolean isComplete() {
        return hasHeader() && sheet.has(RECIPE) && sheet.has(ALONGSIDE);
    }

    /** The tool with these lots in place of its own. */
    public Tool read(Tool tool, Consumer<String> notes) throws TableFault {
        List<Lot> lots = new ArrayList<>();
        for (Grid.Row row : sheet.rows()) {
            Lot sized = sheet.read(row, WAFERS, text -> new Lot(count(text)));
            lots.add(sheet.read(
                            row,
                            ARRIVAL,
                            text -> sized.withArrives(sheet.time(ARRIVAL, text).orElse(0)))
                    .withName(sheet.read(row, LOT, text -> text))
                    .withRecipe(sheet.read(row, RECIPE, text -> recipe(tool, text)))
                    .withAlongside(sheet.read(row, ALONGSIDE, LotSheet::isYes)));
        }
        sheet.noteOnUnread().ifPresent(notes);
        try {
            return tool.withLots(lots);
        } catch (InvalidToolException e) {
            throw new TableFault(e.getMessage() + ".");
        }
    }

    /**
     * The name of the recipe that a cell means; empty for the tool's own.
     *
     * @throws NumberFormatException with a sentence for the user
     */
    public static Optional<String> recipe(Tool tool, String text) {
        List<String> names = tool.recipes().stream().map(Recipe::name).toList();
        String key = StepNames.key(text);
        Optional<String> named = names.contains(text)
                ? Optional.of(text)
                : names.stream().filter(name -> StepNames.key(name).equals(key)).findFirst();
        if (named.isEmpty()
                && !key.isEmpty()
                && !key.equals(StepNames.key(tool.ownRecipe().name()))) {
            throw new NumberFormatException("The tool has no recipe " + Spelling.quoted(text) + ". Make it first"
                    + (names.isEmpty()
                            ? "."
                            : "; it has "
                                    + Phrases.list(
                                            names.stream().map(Spelling::quoted).toList()) + "."));
        }
        return named;
    }

    /**
     * Whether a cell says yes. An empty one says no.
     *
     * @throws NumberFormatException with a sentence for the user
     */
    public static boolean isYes(String text) {
        if (!text.matches("(?i)|y(?:es)?|true|1|x|no?|false|0|[-–]")) {
            throw new NumberFormatException("Write yes or no.");
        }
        return text.matches("(?i)[yt1x].*");
    }

    private static int count(String text) {
        return ClusterRows.number(text)
                .orElseThrow(() -> new NumberFormatException("A whole number of wafers is needed."));
    }
}
