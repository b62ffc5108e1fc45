package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.Limits;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** One row under the header. It hands out its cells by type, and every refusal names row and column. */
record TableRow(Grid grid, Header header, Grid.Row row) {
    private static final Pattern NOTHING = Pattern.compile("|[-–—]+|n/?a|none");
    private static final Pattern UNLIMITED = Pattern.compile("∞|inf|infinite|infinity|unlimited|no limit");
    private static final Pattern BARE = Pattern.compile("[^:]*\\d");
    private static final Pattern ZERO = Pattern.compile("0(?:[.,]0*)? *s?");

    /** A label that is merged across the row, such as "buffer", leaves the other cells empty. */
    Grid.Cell cell(Column column) {
        Grid.Cell cell = shown(column);
        boolean label = column != Column.CLUSTER
                && column != Column.STEP
                && cell.merged()
                && cell.text().equals(shown(Column.STEP).text())
                && ClusterRows.number(cell.text()).isEmpty();
        return label ? Grid.Cell.EMPTY : cell;
    }

    private Grid.Cell shown(Column column) {
        OptionalInt index = header.index(column);
        return index.isPresent() ? row.cell(index.getAsInt()) : Grid.Cell.EMPTY;
    }

    String text(Column column) throws BadInputException {
        Grid.Cell cell = cell(column);
        if (!cell.fault().isEmpty()) {
            throw refusal(column, cell.fault());
        }
        return cell.text();
    }

    /** Whether the cell says anything. In a column of numbers, a dash or "none" does not. */
    boolean has(Column column) {
        String text = cell(column).text();
        return column.kind() == Column.Kind.TEXT
                ? !text.isEmpty()
                : !NOTHING.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    boolean hasOtherThanZero(Column column) {
        return has(column) && !ZERO.matcher(cell(column).text()).matches();
    }

    boolean hasLimit() {
        return has(Column.RESIDENCY)
                && !UNLIMITED
                        .matcher(Times.normalised(cell(Column.RESIDENCY).text()))
                        .matches();
    }

    double time(Column column) throws BadInputException {
        double seconds;
        try {
            seconds = Times.parse(required(column), header.unit(column), decimalCommas(column));
        } catch (NumberFormatException e) {
            throw refusal(column, String.valueOf(e.getMessage()));
        }
        if (!(seconds >= 0 && seconds <= Limits.SECONDS)) {
            throw refusal(
                    column, "a time must be from 0 to 1,000,000 s, but is " + Spelling.quoted(text(column)) + ".");
        }
        Optional<String> doubt = header.doubtOnUnit(row, column);
        if (doubt.isPresent() && seconds > 0 && BARE.matcher(text(column)).matches()) {
            throw refusal(
                    column,
                    Spelling.quoted(text(column)) + " has no unit and would be read as seconds, but " + doubt.get()
                            + ". Put the unit in the heading: \"" + column.heading() + "\" or \"" + column.title()
                            + " (min)\".");
        }
        return seconds;
    }

    int count(Column column, int greatest) throws BadInputException {
        String text = required(column);
        Optional<BigDecimal> number;
        try {
            number = Times.number(
                    Times.normalised(text).replaceFirst(" *(wafers?|chambers?)$", ""), decimalCommas(column));
        } catch (NumberFormatException e) {
            throw refusal(column, Spelling.quoted(text) + " is ambiguous. Write the count with no comma or point.");
        }
        double value = number.map(BigDecimal::doubleValue).orElse(0.0);
        if (value != Math.rint(value) || value < 1 || value > greatest) {
            throw refusal(
                    column,
                    String.format(
                            Locale.ROOT,
                            "it must be a whole number from 1 to %,d, but is %s.",
                            greatest,
                            Spelling.quoted(text)));
        }
        return (int) value;
    }

    private boolean decimalCommas(Column column) {
        return grid.decimalCommas() && !cell(column).numeric();
    }

    private String required(Column column) throws BadInputException {
        if (!has(column)) {
            throw refusal(column, "a value is needed here.");
        }
        return text(column);
    }

    BadInputException refusal(Column column, String cause) {
        OptionalInt index = header.index(column);
        return index.isEmpty()
                ? new BadInputException(
                        grid.place(row) + ": this row needs a column " + column.title() + ", which the header lacks.")
                : new BadInputException(grid.place(row) + ", column " + Grid.letters(index.getAsInt()) + " ("
                        + column.title() + "): " + cause);
    }
}
