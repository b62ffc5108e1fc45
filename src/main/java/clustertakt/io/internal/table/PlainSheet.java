package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A list under one row of known headings, in any order. A heading may give its unit, as in "Arrival (min)". */
final class PlainSheet {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[(\\[](.*)[)\\]]");

    private final Grid grid;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final List<String> unread = new ArrayList<>();

    /** @param known each column's spellings, of which the first is its name */
    PlainSheet(Grid grid, List<List<String>> known) {
        this.grid = grid;
        List<Cell> cells =
                grid.rows().isEmpty() ? List.of() : grid.rows().get(0).cells();
        for (int index = 0; index < cells.size(); index++) {
            String text = cells.get(index).text();
            Matcher parts = WITH_UNIT.matcher(text);
            String key = Column.key(parts.matches() ? parts.group(1) : text);
            Optional<String> name = known.stream()
                    .filter(spellings -> spellings.stream().map(Column::key).anyMatch(key::equals))
                    .map(spellings -> spellings.get(0))
                    .filter(it -> !has(it))
                    .findFirst();
            if (name.isPresent()) {
                columns.put(name.get(), index);
                units.put(name.get(), parts.matches() ? parts.group(2) : "s");
            } else if (!text.isEmpty()) {
                unread.add(Spelling.quoted(text));
            }
        }
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    List<Grid.Row> rows() {
        return grid.rows().stream().skip(1).toList();
    }

    Optional<String> noteOnUnread() {
        return Optional.of(unread)
                .filter(it -> !it.isEmpty())
                .map(it -> "These columns" + (grid.sheet().isEmpty() ? "" : " of " + Spelling.quoted(grid.sheet()))
                        + " were not read: " + Phrases.list(it) + ".");
    }

    /** Reads a cell's text, which is empty where the sheet lacks the column, and gives any refusal its place. */
    <T> T read(Grid.Row row, String column, Function<String, T> reader) throws TableFault {
        int index = columns.getOrDefault(column, -1);
        Cell cell = row.cell(index);
        String cause = cell.fault();
        try {
            if (cause.isEmpty()) {
                return reader.apply(cell.text());
            }
        } catch (NumberFormatException e) {
            cause = String.valueOf(e.getMessage());
        } catch (InvalidToolException e) {
            cause = e.getMessage() + ".";
        }
        throw new TableFault(
                grid.place(row) + (index < 0 ? "" : ", " + grid.column(index) + " (" + column + ")") + ": " + cause);
    }

    /** A time in seconds; empty where the text stands for none. */
    OptionalDouble time(String column, String text) {
        if (TableRow.saysNothing(text)) {
            return OptionalDouble.empty();
        }
        double unit = Times.parse("1 " + units.get(column), 1, false);
        return OptionalDouble.of(Math.min(Double.MAX_VALUE, Times.parse(text, unit, false)));
    }
}
