package clustertakt.ui.grid;

import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.ui.fields.RefusedTextException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lays a range over a sheet from its first cell on. Rows that lack its values, as a buffer lacks a process time, are
 * skipped, unless the range leaves a gap for each of them.
 */
record PastedRange(Sheet sheet, Tool tool, List<List<String>> range, Spot first) {
    SortedMap<Spot, String> cells() throws RefusedTextException {
        requireRoom(range.get(0).size(), sheet.headings().size() - first.column(), "column");
        List<Integer> all =
                IntStream.range(first.row(), sheet.rowCount()).boxed().toList();
        List<Integer> partial = IntStream.range(
                        first.column(), first.column() + range.get(0).size())
                .filter(column -> IntStream.range(0, sheet.rowCount()).anyMatch(row -> sheet.lacks(row, column)))
                .boxed()
                .toList();
        List<Integer> taking = all.stream()
                .filter(row -> partial.isEmpty() || !partial.stream().allMatch(column -> sheet.lacks(row, column)))
                .toList();
        List<Integer> gaps = all.stream()
                .limit(range.size())
                .filter(row -> !taking.contains(row))
                .toList();
        boolean leavesGaps = range.size() <= all.size()
                && gaps.stream().allMatch(row -> partial.stream().allMatch(column -> isGap(row, column)));
        if (!leavesGaps) {
            requireRoom(range.size(), taking.size(), "row");
            return over(taking);
        } else if (!gaps.isEmpty() && range.size() == taking.size() && isAccepted(over(taking))) {
            throw new RefusedTextException(
                    "The empty cell in row " + (gaps.get(0) + 1)
                            + " may be a gap for that row, or the next row's value. Write \"no limit\" or 0 for a value, or paste a part at a time.");
        }
        return over(all);
    }

    /** The tool with all the texts typed in. */
    static Tool written(Sheet sheet, Tool tool, SortedMap<Spot, String> texts) throws RefusedTextException {
        Tool changed = tool;
        boolean taken = false;
        for (Map.Entry<Spot, String> text : texts.entrySet()) {
            Spot spot = text.getKey();
            Entry entry = sheet.entry(spot.row(), spot.column());
            if (entry.input().isPresent()) {
                taken = true;
                try {
                    changed = entry.input().get().apply(changed, text.getValue());
                } catch (RefusedTextException e) {
                    throw new RefusedTextException("Row " + (spot.row() + 1) + ", "
                            + sheet.headings().get(spot.column()).title() + ": " + e.sentence());
                }
            }
        }
        if (!taken) {
            throw new RefusedTextException("These cells cannot be changed.");
        }
        return changed;
    }

    private boolean isGap(int row, int column) {
        SortedMap<Spot, String> cell = new TreeMap<>(Spot.READING_ORDER);
        cell.put(new Spot(row, column), range.get(row - first.row()).get(column - first.column()));
        return isAccepted(cell);
    }

    private boolean isAccepted(SortedMap<Spot, String> texts) {
        try {
            written(sheet, tool, texts);
            return true;
        } catch (RefusedTextException e) {
            return false;
        }
    }

    private SortedMap<Spot, String> over(List<Integer> rows) {
        SortedMap<Spot, String> texts = new TreeMap<>(Spot.READING_ORDER);
        for (int row = 0; row < range.size(); row++) {
            for (int column = 0; column < range.get(row).size(); column++) {
                texts.put(
                        new Spot(rows.get(row), first.column() + column),
                        range.get(row).get(column));
            }
        }
        return texts;
    }

    private static void requireRoom(int needed, int room, String noun) throws RefusedTextException {
        if (needed > room) {
            throw new RefusedTextException("The range has " + Phrases.count(needed, noun) + ", and the table has "
                    + Phrases.count(room, noun) + " for it from the selected cell on.");
        }
    }
}
