package clustertakt.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells a second recipe under the first from the repeated header of a printed table. */
final class StackedRecipes {
    private static final Pattern RECIPE =
            Pattern.compile("(?:recipe|rezept|рецепт|配方|レシピ|레시피|product|tool)(?: ?(?:name|id|no\\.?))?");

    private final List<TableRow> rows;
    private final List<TableRow> steps = new ArrayList<>();
    private String cluster = "";
    private boolean leadsOn;
    private boolean spaced;

    private StackedRecipes(List<TableRow> rows) {
        this.rows = rows;
    }

    /** The rows of the first recipe. All others are left out. */
    static List<TableRow> first(List<TableRow> rows, RowUses uses) {
        List<Grid.Row> repeats = new ArrayList<>();
        int end = new StackedRecipes(rows).end(repeats, uses);
        uses.leaveOut(repeats, "Header again", "the header is repeated there, and the recipe goes on below.");
        uses.leaveOut(
                rows.stream().skip(end).map(TableRow::row).toList(),
                "Second recipe",
                "a second recipe starts there. Only the first was read.");
        return uses.kept(rows);
    }

    private int end(List<Grid.Row> repeats, RowUses uses) {
        int afterLastStep = 0;
        for (int at = 0; at < rows.size(); at++) {
            TableRow row = rows.get(at);
            if (row.chosen().isEmpty() && isHeader(row)) {
                if (!steps.isEmpty() && startsAnew(at, afterLastStep)) {
                    return afterLastStep;
                }
                repeats.add(row.row());
            } else if (row.isStep()) {
                boolean gap =
                        !steps.isEmpty() && row.row().number() > last().row().number() + 1;
                if (row.chosen().isEmpty() && namesTheFirstCluster(row)) {
                    boolean setOff = gap && !spaced;
                    boolean labelReturns = !last().key(Column.CLUSTER).equals(row.key(Column.CLUSTER));
                    boolean robotReturns = row.has(Column.LOAD) && !last().has(Column.LOAD);
                    if (namesAnother(row) || (repeats(at, 0) && (setOff || labelReturns)) || (setOff && robotReturns)) {
                        return afterLastStep;
                    } else if (steps.size() > 1
                            && ((labelReturns && robotReturns)
                                    || (repeats(at, 0) && repeats(at + 1, 1) && !repeats(at, 1)))) {
                        uses.doubt(
                                row,
                                "begins as the table does, and was read as a further step. If a second recipe starts there, remove it.");
                    }
                }
                spaced |= gap && steps.size() == 1;
                enter(row);
                leadsOn |= row.isBuffer();
                steps.add(row);
                afterLastStep = at + 1;
            } else if (row.has(Column.CLUSTER) && leadsOn) {
                enter(row);
            }
        }
        return rows.size();
    }

    private void enter(TableRow row) {
        if (row.has(Column.CLUSTER) && !row.key(Column.CLUSTER).equals(cluster)) {
            cluster = row.key(Column.CLUSTER);
            leadsOn = false;
        }
    }

    private TableRow last() {
        return steps.get(steps.size() - 1);
    }

    private static boolean isHeader(TableRow row) {
        return isSameHeader(row) || Header.isHeader(row.row());
    }

    private static boolean isSameHeader(TableRow row) {
        Header header = row.header();
        return !header.columns().isEmpty()
                && header.columns().stream()
                        .map(header::index)
                        .allMatch(index -> Column.key(row.row().cell(index).text())
                                .equals(Column.key(header.row().cell(index).text())));
    }

    /** A table goes on under a repeated header only with the same columns, and where the steps so far allow it. */
    private boolean startsAnew(int header, int afterLastStep) {
        Optional<TableRow> next =
                rows.stream().skip(header + 1L).filter(TableRow::isStep).findFirst();
        if (!isSameHeader(rows.get(header)) || next.isEmpty()) {
            return next.isPresent();
        }
        TableRow row = next.get();
        boolean setOff = header > afterLastStep
                || rows.get(header).row().number() > last().row().number() + 1;
        return !leadsOn
                && ((row.has(Column.CLUSTER) && !row.key(Column.CLUSTER).equals(cluster))
                        || (row.has(Column.STEP)
                                && row.key(Column.STEP).equals(steps.get(0).key(Column.STEP)))
                        || namesAnother(row)
                        || (setOff && row.has(Column.LOAD) && !(steps.size() > 1 && last().has(Column.LOAD))));
    }

    /** Whether a row names the first cluster once more, after a recipe that is whole. */
    private boolean namesTheFirstCluster(TableRow row) {
        return !steps.isEmpty()
                && !leadsOn
                && row.has(Column.CLUSTER)
                && row.key(Column.CLUSTER).equals(steps.get(0).key(Column.CLUSTER));
    }

    /** Whether the row at this position has the name of one of the first steps. */
    private boolean repeats(int at, int step) {
        return at < rows.size()
                && rows.get(at).has(Column.STEP)
                && rows.get(at).key(Column.STEP).equals(steps.get(step).key(Column.STEP));
    }

    /** Whether a column such as "Recipe" has another name here than on the first row. */
    private boolean namesAnother(TableRow row) {
        Grid.Row headings = row.header().row();
        return IntStream.range(0, headings.cells().size())
                .filter(index -> RECIPE.matcher(headings.cell(index).plain()).matches())
                .anyMatch(index -> !row.row().cell(index).isEmpty()
                        && !row.row()
                                .cell(index)
                                .text()
                                .equals(steps.get(0).row().cell(index).text())
                        && steps.size() > 1
                        && steps.stream()
                                        .map(step -> step.row().cell(index).text())
                                        .filter(name -> !name.isEmpty())
                                        .distinct()
                                        .count()
                                == 1
                        && (row.key(Column.STEP).equals(steps.get(0).key(Column.STEP)) || !last().has(Column.LOAD)));
    }
}
