package clustertakt.ui.lots;

import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Adds, repeats, removes and moves lots. Each is one undo step. */
public record LotEdits(Workspace workspace) {
    /** The wafers of a full carrier. */
    private static final int USUAL_LOT = 25;

    /** Below the selected rows or else at the end, with the recipe and the size of the lot above. */
    public void add(List<Integer> rows) {
        List<Lot> lots = lots();
        int at = rows.isEmpty() ? lots.size() : rows.get(rows.size() - 1) + 1;
        lots.add(
                at,
                at == 0
                        ? new Lot(USUAL_LOT)
                        : new Lot(lots.get(at - 1).wafers())
                                .withRecipe(lots.get(at - 1).recipe()));
        finish("Add lot", lots, at);
    }

    /** The copies follow the last of the rows. A copy of a named lot is numbered. */
    void repeat(List<Integer> rows, int times) {
        List<Lot> lots = lots();
        List<Lot> copies = new ArrayList<>();
        for (int round = 2; round <= times; round++) {
            for (int row : rows) {
                Lot lot = lots.get(row);
                copies.add(lot.name().isBlank() ? lot : lot.withName(lot.name() + " (" + round + ")"));
            }
        }
        int last = rows.get(rows.size() - 1);
        lots.addAll(last + 1, copies);
        finish("Repeat lots", lots, last + copies.size());
    }

    void remove(List<Integer> rows) throws RefusedTextException {
        if (rows.isEmpty()) {
            throw new RefusedTextException("Select the lots to remove.");
        }
        List<Lot> lots = lots();
        finish(
                "Remove " + Phrases.count(rows.size(), "lot"),
                IntStream.range(0, lots.size())
                        .filter(row -> !rows.contains(row))
                        .mapToObj(lots::get)
                        .toList(),
                rows.get(0));
    }

    void move(List<Integer> rows, int by) throws RefusedTextException {
        if (rows.size() != 1) {
            throw new RefusedTextException("Select one lot to move.");
        }
        List<Lot> lots = lots();
        int to = rows.get(0) + by;
        if (to >= 0 && to < lots.size()) {
            Collections.swap(lots, rows.get(0), to);
            finish("Move lot", lots, to);
        }
    }

    /** Only free order plans lots, so the first one switches to it. A lot that comes first has none to run alongside. */
    void finish(String name, List<Lot> wanted, int selected) {
        List<Lot> lots = new ArrayList<>(wanted);
        if (!lots.isEmpty()) {
            lots.set(0, lots.get(0).withAlongside(false));
        }
        Tool before = workspace.tool();
        boolean first = !before.hasLots() && !lots.isEmpty();
        workspace.edit(
                name,
                tool -> tool.withLots(lots).withMethod(first ? Method.FREE_ORDER : tool.method()),
                lots.isEmpty() ? Selection.none() : new Selection.OfLot(Math.min(selected, lots.size() - 1)));
        if (first) {
            workspace.tell("The run is now these lots"
                    + (before.method() == Method.FREE_ORDER ? "" : ", planned in Free order")
                    + ". Select a step in the layout to season or clean it between lots.");
        } else if (lots.isEmpty() && before.hasLots()) {
            workspace.tell("With no lots, the tool runs steady production again.");
        }
    }

    private List<Lot> lots() {
        return new ArrayList<>(workspace.tool().lots());
    }
}
