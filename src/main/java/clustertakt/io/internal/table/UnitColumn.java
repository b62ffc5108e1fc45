package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A column that gives the unit of each row's time.
 *
 * @param named the time column that its heading names, as "Process unit" does
 * @param usual the unit for a row that leaves it empty, where all other rows agree
 */
record UnitColumn(int index, Optional<Column> named, Optional<Unit> usual, boolean onlySeconds) {
    private static final Pattern HEADING = Pattern.compile("(?<![a-z])(?:" + Mention.UNIT_WORD + ")(?![a-z])|einheit");

    /** Those headed so that hold a unit, and those that hold nothing else. */
    static List<UnitColumn> all(Header header, List<TableRow> rows) {
        List<UnitColumn> found = new ArrayList<>();
        int width = header.grid().width();
        for (int index = 0; index < width; index++) {
            if (header.columnAt(index).isEmpty()) {
                at(header, rows, index).ifPresent(found::add);
            }
        }
        return found;
    }

    private static Optional<UnitColumn> at(Header header, List<TableRow> rows, int index) {
        List<String> texts = rows.stream()
                .filter(TableRow::isStep)
                .map(row -> row.row().cell(index).text())
                .filter(text -> !TableRow.saysNothing(text) && !StandIns.isDitto(text))
                .distinct()
                .limit(Limits.CLUSTERS * Limits.STEPS)
                .toList();
        List<Unit> units =
                texts.stream().flatMap(text -> Unit.named(text).stream()).toList();
        Cell heading = header.row().cell(index);
        boolean headed = HEADING.matcher(heading.plain()).find();
        boolean unheaded = heading.isEmpty() || heading.merged();
        boolean words = texts.stream().anyMatch(text -> !text.matches("[A-Za-z]{1,2}"));
        if (units.isEmpty() || !(headed || (units.size() == texts.size() && (unheaded || words)))) {
            return Optional.empty();
        }
        return Optional.of(new UnitColumn(
                index,
                Heading.of(Cell.of(HEADING.matcher(heading.plain()).replaceAll(" ")))
                        .map(Heading::column)
                        .filter(header.timeColumns()::contains),
                Optional.of(units.get(0))
                        .filter(unit -> (headed || unheaded) && units.stream().allMatch(unit::equals)),
                units.stream().allMatch(Unit.SECONDS::equals)));
    }

    /** The unit of this row's time in the column that this one serves. */
    Unit in(TableRow row) throws TableFault {
        String text = row.row().cell(index).text();
        boolean empty = TableRow.saysNothing(text) || StandIns.isDitto(text);
        return (empty ? usual : Unit.named(text))
                .orElseThrow(() -> new TableFault(
                        row.header().grid(),
                        row.row(),
                        index,
                        (empty
                                        ? "other rows give a unit here, so this one needs it too."
                                        : Spelling.quoted(text) + " is not a unit of time.")
                                + " Use s, min or h."));
    }
}
