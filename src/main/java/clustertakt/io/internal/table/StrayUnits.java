package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Units other than seconds that a table gives away from its headings, where it is unclear which times they are for. */
final class StrayUnits {
    private static final Pattern REMARK =
            Pattern.compile("\\b(?:times?|durations?|values|all|units?)\\b.{0,20}?(?:\\bin |[(\\[:=] ?)([a-z]+)");

    private final Set<Integer> read;
    private final Optional<String> remark;

    /** Looks for a title above the header's position, or a remark in a row that has no process time. */
    StrayUnits(Grid grid, int header, Map<Column, Integer> indices) {
        read = Set.copyOf(indices.values());
        int process = Objects.requireNonNull(indices.get(Column.PROCESS));
        remark = IntStream.range(0, grid.rows().size())
                .filter(position -> {
                    Grid.Cell cell = grid.rows().get(position).cell(process);
                    return position < header || (position > header && (cell.isEmpty() || cell.merged()));
                })
                .mapToObj(grid.rows()::get)
                .flatMap(row ->
                        row.cells().stream().filter(StrayUnits::speaksOfUnit).map(cell -> says(row, cell)))
                .findFirst();
    }

    /** A clause that quotes the remark, or a unit in one of the row's cells that are not read. */
    Optional<String> bearingOn(Grid.Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(index -> !read.contains(index) && read.contains(index - 1))
                .mapToObj(row::cell)
                .filter(cell -> isOtherUnit(Times.normalised(cell.text())))
                .map(cell -> says(row, cell))
                .findFirst()
                .or(() -> remark);
    }

    private static boolean speaksOfUnit(Grid.Cell cell) {
        return REMARK.matcher(Times.normalised(cell.text()))
                .results()
                .anyMatch(found -> isOtherUnit(found.group(1)));
    }

    private static boolean isOtherUnit(String word) {
        return Times.unit(word).orElse(1) != 1;
    }

    private static String says(Grid.Row row, Grid.Cell cell) {
        return "row " + row.number() + " says " + Spelling.quoted(cell.text());
    }
}
