package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The header row of a recipe table: where each column is, and in what unit. */
final class Header {
    private static final int LEAST_KNOWN = 3;
    private static final int ROWS_SEARCHED = 100;
    private static final Pattern BRACKETS =
            Pattern.compile("(.+?)\\s*[(\\[]\\s*(?:in )?(.*?)\\.?\\s*[)\\]][*:]?", Pattern.DOTALL);
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: in)?[\\s_/,]+(\\w+)", Pattern.DOTALL);
    private static final Pattern COUNTED = Pattern.compile("wafers?|chambers?|count|number|no|pcs|[#nmd-]");
    private static final Pattern CLOCK = Pattern.compile("(?:h+:)?m+(?:in)?:s+(?:ec)?");

    private record Heading(Column column, String unit) {}

    private final Grid grid;
    private final Grid.Row row;
    private final Map<Column, Integer> indices = new EnumMap<>(Column.class);
    private final Map<Column, Double> units = new EnumMap<>(Column.class);
    private final List<String> others = new ArrayList<>();
    private final StrayUnits strayUnits;
    private int firstBodyRow;

    /** Reads the header at this position among the grid's rows. */
    Header(Grid grid, int position, Consumer<String> notes) throws BadInputException {
        this.grid = grid;
        this.row = grid.rows().get(position);
        for (int index = 0; index < row.cells().size(); index++) {
            Grid.Cell cell = row.cell(index);
            Optional<Heading> heading = heading(cell.text());
            if (heading.isPresent()) {
                add(heading.get(), index, cell.merged());
            } else if (!cell.isEmpty()) {
                others.add(cell.text());
            }
        }
        firstBodyRow = position + 1;
        skipSecondLine();
        checkComplete();
        strayUnits = new StrayUnits(grid, position, indices);
        if (!others.isEmpty()) {
            notes.accept("These columns were not read: "
                    + others.stream().limit(10).map(Spelling::quoted).collect(Collectors.joining(", "))
                    + (others.size() > 10 ? " and more." : "."));
        }
    }

    /** The position of the first row that names the most columns, if any names enough to be a header. */
    static OptionalInt find(Grid grid) {
        OptionalInt best = OptionalInt.empty();
        long most = LEAST_KNOWN - 1;
        for (int position = 0;
                position < Math.min(grid.rows().size(), ROWS_SEARCHED) && most < Column.REQUIRED.size();
                position++) {
            long known = known(grid.rows().get(position));
            if (known > most) {
                most = known;
                best = OptionalInt.of(position);
            }
        }
        return best;
    }

    /** How many of the required columns the row names. */
    static long known(Grid.Row row) {
        return row.cells().stream()
                .flatMap(cell -> heading(cell.text()).stream())
                .map(Heading::column)
                .filter(Column.REQUIRED::contains)
                .distinct()
                .count();
    }

    static boolean isKnown(Grid.Cell cell) {
        return heading(cell.text()).isPresent();
    }

    static boolean isOverTimes(Grid.Cell cell) {
        return heading(cell.text())
                .filter(heading -> heading.column().kind() == Column.Kind.TIME)
                .isPresent();
    }

    static BadInputException missing() {
        return new BadInputException(
                "no header row was found. A recipe table needs the columns Cluster, Step, Chambers,"
                        + " Process, Residency, Load and Move, with one row for each step below them.");
    }

    private static Optional<Heading> heading(String cell) {
        String text = Times.normalised(cell);
        if (text.isEmpty() || text.length() > 60) {
            return Optional.empty();
        }
        Matcher brackets = BRACKETS.matcher(text);
        Matcher word = LAST_WORD.matcher(text);
        if (brackets.matches()) {
            return Column.named(brackets.group(1))
                    .or(() -> heading(brackets.group(1))
                            .filter(inner -> COUNTED.matcher(inner.unit()).matches())
                            .map(Heading::column))
                    .map(column -> new Heading(column, brackets.group(2)));
        }
        Optional<Heading> whole = Column.named(text).map(column -> new Heading(column, ""));
        return whole.isEmpty() && word.matches()
                ? Column.named(word.group(1))
                        .filter(column -> isUnit(column, word.group(2)))
                        .map(column -> new Heading(column, word.group(2)))
                : whole;
    }

    private static boolean isUnit(Column column, String unit) {
        return switch (column.kind()) {
            case TIME -> Times.unit(unit).isPresent() || CLOCK.matcher(unit).matches();
            case COUNT -> COUNTED.matcher(unit).matches();
            case TEXT -> false;
        };
    }

    private void add(Heading heading, int index, boolean merged) throws BadInputException {
        Column column = heading.column();
        Integer earlier = indices.putIfAbsent(column, index);
        String place = grid.place(row) + ", column " + Grid.letters(index) + ": ";
        if (earlier != null && !merged) {
            throw new BadInputException(place + "the column " + column.title() + " is repeated; it is also column "
                    + Grid.letters(earlier) + ". Rename or remove one of them.");
        } else if (column.kind() != Column.Kind.TEXT
                && !Column.key(heading.unit()).isEmpty()
                && !isUnit(column, heading.unit())) {
            throw new BadInputException(place + Spelling.quoted(heading.unit()) + " is not a unit for " + column.title()
                    + (column.kind() == Column.Kind.TIME ? ". Use s, min or h." : ", which is a count."));
        } else if (heading.unit().equals("min") && hasMaximum(row.cell(index))) {
            throw new BadInputException(
                    place + "beside a \"max\" column, \"min\" may mean minimum or minutes. Head this one \""
                            + column.heading() + "\" or \"" + column.title() + " (minutes)\".");
        }
        Times.unit(heading.unit()).ifPresent(seconds -> units.put(column, seconds));
    }

    private boolean hasMaximum(Grid.Cell minimum) {
        String maximum = Column.key(minimum.text()).replace("min", "max");
        return row.cells().stream().anyMatch(cell -> Column.key(cell.text()).equals(maximum));
    }

    /** Passes a row of units under the headings, and the lower half of headings that are merged downward. */
    private void skipSecondLine() {
        if (firstBodyRow == grid.rows().size()) {
            return;
        }
        Grid.Row next = grid.rows().get(firstBodyRow);
        Map<Column, Double> found = new EnumMap<>(Column.class);
        for (Map.Entry<Column, Integer> entry : indices.entrySet()) {
            Grid.Cell cell = next.cell(entry.getValue());
            String unit = Times.normalised(cell.text()).replaceAll("[()\\[\\]]", "");
            if (!cell.isEmpty() && !cell.merged() && !unit.equals("-") && !isUnit(entry.getKey(), unit)) {
                return;
            }
            Times.unit(unit).ifPresent(seconds -> found.put(entry.getKey(), seconds));
        }
        if (found.keySet().stream()
                .allMatch(column ->
                        !units.containsKey(column) || units.get(column).equals(found.get(column)))) {
            units.putAll(found);
            firstBodyRow++;
        }
    }

    private void checkComplete() throws BadInputException {
        for (Column column : Column.values()) {
            if (has(column)) {
                continue;
            }
            Optional<String> near = others.stream()
                    .filter(other -> Spelling.distance(
                                    Column.key(Spelling.shortened(other).replaceAll("[(\\[].*", "")),
                                    Column.key(column.title()))
                            <= 2)
                    .findFirst();
            boolean cleaning = column == Column.CLEAN_EVERY || column == Column.CLEAN_TIME;
            if (Column.REQUIRED.contains(column) || (cleaning && near.isPresent())) {
                throw new BadInputException(grid.place(row) + ": the header has no column " + column.title() + "."
                        + near.map(other -> " Is " + Spelling.quoted(other) + " meant to be it?")
                                .orElse("")
                        + (column == Column.RESIDENCY && near.isEmpty()
                                ? " Add it, and leave it empty where there is no limit."
                                : ""));
            }
        }
    }

    boolean has(Column column) {
        return indices.containsKey(column);
    }

    OptionalInt index(Column column) {
        Integer index = indices.get(column);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** The seconds that a bare 1 in this column stands for. */
    double unit(Column column) {
        return units.getOrDefault(column, 1.0);
    }

    /** What, if anything, suggests that a bare number here is not the seconds that it would be taken for. */
    Optional<String> doubtOnUnit(Grid.Row line, Column column) {
        return units.containsKey(column) ? Optional.empty() : strayUnits.bearingOn(line);
    }

    boolean hasHeadingAt(int index) {
        return !row.cell(index).isEmpty();
    }

    /** The rows below the header, without the repeats of it that a printed table has. */
    List<TableRow> body() {
        List<String> headings = row.cells().stream().map(Grid.Cell::text).toList();
        return grid.rows().subList(firstBodyRow, grid.rows().size()).stream()
                .filter(line ->
                        !line.cells().stream().map(Grid.Cell::text).toList().equals(headings))
                .map(line -> new TableRow(grid, this, line))
                .toList();
    }
}
