package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.io.internal.table.Corrections.Role;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * One row under the header. It hands out its cells by type, and every refusal names row and column.
 *
 * @param chosen what the user has said that it is
 */
record TableRow(Header header, Grid.Row row, Optional<Role> chosen, boolean decimalCommas, Units units) {
    private static final Pattern DASHES = Pattern.compile("[-–—－]*");
    private static final Pattern UNLIMITED = Pattern.compile(
            "∞|inf|infinite|infinity|unlimited|no limit|unbegrenzt|keine?s?|нет|без ограничени[йя]|[无無]|无限制?|無制限|なし|없음|무제한");
    private static final Pattern BARE = Pattern.compile("[\\d\\s.,'’+e±/-]*\\d[.,]? ?%?");
    private static final Pattern ZERO = Pattern.compile("0(?:[.,]0*)? *s?");
    private static final Pattern BUFFER =
            Pattern.compile("(?s)(?:[bp]uffer|буфер)(?!\\p{IsLatin}).*|(?:缓冲|緩衝|バッファ|버퍼).*");

    /** Whether the text of a cell that should hold a number stands for none. */
    static boolean saysNothing(String text) {
        return DASHES.matcher(text).matches() || StandIns.isMissing(text);
    }

    TableRow with(Units known) {
        return new TableRow(header, row, chosen, decimalCommas, known);
    }

    /** With only what it says of its cluster. */
    TableRow withoutItsStep() {
        return new TableRow(header, row, Optional.of(Role.LEFT_OUT), decimalCommas, units);
    }

    boolean isLeftOut() {
        return chosen.equals(Optional.of(Role.LEFT_OUT));
    }

    /** A label that is merged across the row, such as "buffer", leaves the other cells empty. */
    Cell cell(Column column) {
        Cell cell = row.cell(header.index(column));
        boolean label = column != Column.CLUSTER
                && column != Column.STEP
                && cell.merged()
                && cell.text().equals(row.cell(header.index(Column.STEP)).text())
                && ClusterRows.number(cell.text()).isEmpty();
        return label || (isLeftOut() && column.scope() != Column.Scope.CLUSTER) ? Cell.EMPTY : cell;
    }

    String text(Column column) throws TableFault {
        Cell cell = cell(column);
        if (!cell.fault().isEmpty()) {
            throw refusal(column, cell.fault());
        }
        return cell.text();
    }

    /** The cell as a label, equal for those that differ only in how they are written. */
    String key(Column column) {
        return ClusterRows.key(cell(column).text());
    }

    /** Whether the cell says anything. In a column of numbers, a dash or "none" does not. */
    boolean has(Column column) {
        Cell cell = cell(column);
        return !cell.isEmpty() && (column.kind() == Column.Kind.TEXT || !saysNothing(cell.text()));
    }

    boolean hasOtherThanZero(Column column) {
        return has(column) && !ZERO.matcher(cell(column).text()).matches();
    }

    boolean hasLimit(Column column) {
        return has(column) && !UNLIMITED.matcher(cell(column).plain()).matches();
    }

    /** Whether the cell is a number other than 0 with no unit of its own. */
    boolean isBare(Column column) {
        return hasOtherThanZero(column) && BARE.matcher(cell(column).plain()).matches();
    }

    /** A row may also only name the cluster and give its robot, or be the lower half of merged cells. */
    boolean isStep() {
        return isChosenBuffer()
                || header.columns().stream()
                        .anyMatch(column -> column.scope() == Column.Scope.STEP
                                && column.isUsual()
                                && has(column)
                                && !cell(column).merged());
    }

    /** With no process time, "Buffer 1", a numbered step that is named so, or one that pumps and vents can mean nothing else. */
    boolean isBuffer() {
        return isChosenBuffer()
                || cell(Column.STEP).plain().equals("buffer")
                || (!hasOtherThanZero(Column.PROCESS)
                        && (isNamedBuffer(Column.STEP)
                                || isNamedBuffer(Column.STEP_NAME)
                                || (has(Column.PUMP) && has(Column.VENT))));
    }

    boolean isNamedBuffer(Column column) {
        return BUFFER.matcher(cell(column).plain()).matches();
    }

    private boolean isChosenBuffer() {
        return chosen.equals(Optional.of(Role.BUFFER));
    }

    /** A remark that is merged across the table is no part of the recipe. */
    boolean hasRecipe() {
        boolean remark = cell(Column.STEP).merged()
                && cell(Column.STEP).text().equals(cell(Column.CLUSTER).text());
        return !remark && (isStep() || has(Column.LOAD) || has(Column.MOVE));
    }

    /** Whether it gives a value of the whole tool, or a triggered cleaning. */
    boolean hasSetting() {
        return header.columns().stream().anyMatch(column -> column.scope() == Column.Scope.TOOL && has(column));
    }

    /** The name in its own column, or else the label, unless that is a number. */
    String name(Column label, Column name) throws TableFault {
        return has(name) || ClusterRows.number(text(label)).isPresent() ? text(name) : text(label);
    }

    double time(Column column) throws TableFault {
        Spread time = timeWithSpread(column);
        if (time.spread().isPresent()) {
            throw refusal(column, "only a process time can have a ±. Write the time that the plan must allow for.");
        }
        return time.process();
    }

    OptionalDouble optionalTime(Column column) throws TableFault {
        return has(column) ? OptionalDouble.of(time(column)) : OptionalDouble.empty();
    }

    double limit(Column column) throws TableFault {
        return hasLimit(column) ? time(column) : ProcessStep.NO_LIMIT;
    }

    Spread timeWithSpread(Column column) throws TableFault {
        String text = required(column);
        Unit unit =
                isBare(column) ? units.of(this, column) : units.shared(column).orElse(Unit.SECONDS);
        Spread time;
        try {
            time = Spread.parse(text, unit.seconds(), decimalCommas(column));
        } catch (NumberFormatException e) {
            throw refusal(column, String.valueOf(e.getMessage()));
        }
        if (!(time.process() >= 0 && time.process() <= Limits.SECONDS)) {
            throw refusal(column, "a time must be from 0 to 1,000,000 s, but is " + Spelling.quoted(text) + ".");
        }
        return time;
    }

    /** Empty where the cell holds no valid time. */
    OptionalDouble timeIfAny(Column column) {
        try {
            return has(column) ? OptionalDouble.of(timeWithSpread(column).process()) : OptionalDouble.empty();
        } catch (TableFault e) {
            return OptionalDouble.empty();
        }
    }

    int count(Column column, int greatest) throws TableFault {
        String text = required(column);
        Optional<BigDecimal> number;
        try {
            number = Times.number(
                    Times.normalised(text).replaceFirst(" *(wafers?|chambers?)$", ""), decimalCommas(column));
        } catch (NumberFormatException e) {
            throw refusal(column, Spelling.quoted(text) + " is ambiguous. Write the count with no comma or point.");
        }
        double value = Times.wholeIfNearly(number.map(BigDecimal::doubleValue).orElse(0.0));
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

    /** Empty where the cell names none. */
    List<Integer> chambers(Column column, int ofStep) throws TableFault {
        try {
            return saysNothing(text(column)) || !hasOtherThanZero(column)
                    ? List.of()
                    : ChamberNumbers.parse(text(column), ofStep);
        } catch (NumberFormatException e) {
            throw refusal(column, String.valueOf(e.getMessage()));
        }
    }

    private boolean decimalCommas(Column column) {
        return decimalCommas && !cell(column).is(Cell.Mark.NUMERIC);
    }

    private String required(Column column) throws TableFault {
        if (!has(column)) {
            throw refusal(column, "a value is needed here.");
        }
        return text(column);
    }

    /** "row 4". */
    String name() {
        return header.grid().name(row);
    }

    TableFault refusal(Column column, String cause) {
        Grid grid = header.grid();
        int index = header.index(column);
        String note =
                cell(column).note().isEmpty() ? "" : " The cell " + cell(column).note();
        return new TableFault(
                grid.place(row)
                        + (header.has(column)
                                ? ", " + grid.column(index) + " (" + column.title() + "): " + cause + note
                                : column.kind() == Column.Kind.TEXT && column.scope() != Column.Scope.TOOL
                                        ? ": " + cause
                                        : ": this row needs a column " + column.title() + ", which the header lacks."),
                row.number(),
                index);
    }
}
