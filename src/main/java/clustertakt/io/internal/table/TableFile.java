package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The sheets of a workbook, or the one grid of a text table, before any meaning is given to them.
 *
 * @param sheets at least one
 * @param notes what was assumed in getting at the cells, such as a code page
 */
public record TableFile(List<Grid> sheets, List<String> notes) {
    /** Chambers, Process, Load and Move. */
    private static final int LEAST_COLUMNS = 4;

    /** Reads the first sheet with the fullest header. One whose steps stand side by side comes after the others. */
    public Reading read() {
        List<Long> known = sheets.stream()
                .map(grid -> WorkSheets.isOne(grid) ? 0 : Header.known(grid))
                .toList();
        long most = Collections.max(known);
        if (most < Column.REQUIRED.size()) {
            for (int sheet = 0; sheet < sheets.size(); sheet++) {
                if (Header.known(sheets.get(sheet).turn()) > Math.max(most, Column.REQUIRED.size() - 2)) {
                    return read(
                            sheet,
                            true,
                            Corrections.NONE,
                            "The steps stand side by side, so each column was read as one.");
                }
            }
        }
        int best = known.indexOf(most);
        return known.stream().filter(count -> count > 0).count() > 1
                ? read(
                        best,
                        false,
                        Corrections.NONE,
                        "Several sheets look like recipes. The sheet "
                                + Spelling.quoted(sheets.get(best).sheet()) + " was read.")
                : read(best, false, Corrections.NONE);
    }

    /** Whether a sheet has the size of a recipe, so that a user's corrections could make one of it. */
    public boolean mayHoldRecipe() {
        return sheets.stream()
                .anyMatch(grid -> grid.excess().isEmpty()
                        && grid.width() > 1
                        && Math.max(grid.width(), grid.rows().size()) >= LEAST_COLUMNS);
    }

    /** Reads a sheet as the user says. */
    public Reading read(int sheet, boolean turned, Corrections corrections, String... remarks) {
        Grid grid = sheets.get(sheet);
        return new Reading(
                sheet,
                turned ? grid.turn() : grid,
                corrections,
                sheets,
                Stream.concat(notes.stream(), Stream.of(remarks)).toList());
    }
}
