package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.Phrases;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an .xlsx workbook as their user sees them: formulas by result, times by format. */
public final class WorkbookReader {
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

    private WorkbookReader() {}

    public static List<Grid> read(byte[] bytes, Consumer<String> notes) throws BadInputException {
        try {
            WorkbookParts parts = new WorkbookParts(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Grid> grids = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        grid(sheet, parts, notes).ifPresent(grids::add);
                    }
                }
                return grids;
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The library reports damage by all kinds of unchecked exception.
            throw new BadInputException(
                    "the file is not a readable .xlsx workbook; it may be damaged or cut off. Save it again as .xlsx or .csv.",
                    e);
        }
    }

    /** Empty where the sheet has no header, however long it is. */
    private static Optional<Grid> grid(Sheet sheet, WorkbookParts parts, Consumer<String> notes)
            throws IOException, XMLStreamException, BadInputException {
        TreeMap<Integer, Grid.Row> rows = new TreeMap<>();
        boolean uncalculated = parts.awaitsCalculation();
        Set<String> textResults = parts.textResults(sheet.getId());
        Predicate<Cell> unsaved = formula -> formula.getValue() == null
                ? !textResults.contains(formula.getAddress().toString())
                : uncalculated && "0".equals(formula.getRawValue());
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> all = stream.iterator(); all.hasNext() && rows.size() <= Grid.MOST_ROWS; ) {
                Row row = all.next();
                Grid.Row cells = new Grid.Row(
                        row.getRowNum(),
                        row.stream()
                                .limit(Grid.MOST_COLUMNS)
                                .map(cell -> cell(cell, unsaved))
                                .collect(Collectors.toCollection(ArrayList::new)));
                if (!cells.isEmpty()) {
                    rows.put(cells.number(), cells);
                }
            }
        }
        Grid grid = new Grid(sheet.getName(), List.copyOf(rows.values()), false);
        if (Header.find(grid).isEmpty()) {
            return Optional.empty();
        } else if (rows.size() > Grid.MOST_ROWS) {
            throw Grid.tooLong();
        }
        parts.merges(sheet.getId()).forEach(range -> spread(rows, range));
        List<String> hidden = parts.hiddenRows(sheet.getId()).stream()
                .filter(rows::containsKey)
                .map(String::valueOf)
                .toList();
        if (!hidden.isEmpty()) {
            notes.accept("Hidden rows count like any other. In the sheet " + Spelling.quoted(grid.sheet())
                    + " they are: " + Phrases.list(hidden) + ".");
        }
        return Optional.of(grid);
    }

    /** Gives every cell of a merged range the value that the range shows. */
    private static void spread(NavigableMap<Integer, Grid.Row> rows, CellRangeAddress range) {
        Grid.Row top = rows.get(range.getFirstRow() + 1);
        if (top == null) {
            return;
        }
        Grid.Cell first = top.cell(range.getFirstColumn());
        Grid.Cell repeat = new Grid.Cell(first.text(), first.numeric(), true, first.fault());
        for (Grid.Row row :
                rows.subMap(top.number(), true, range.getLastRow() + 1, true).values()) {
            int from = range.getFirstColumn() + (row.number() == top.number() ? 1 : 0);
            for (int index = from; index <= range.getLastColumn() && index < Grid.MOST_COLUMNS; index++) {
                while (row.cells().size() <= index) {
                    row.cells().add(Grid.Cell.EMPTY);
                }
                row.cells().set(index, repeat);
            }
        }
    }

    private static Grid.Cell cell(@Nullable Cell cell, Predicate<Cell> unsaved) {
        if (cell == null) {
            return Grid.Cell.EMPTY;
        }
        Object value = cell.getValue();
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.ERROR
                || (cell.getFormula() != null && ERROR.matcher(raw).matches())) {
            return Grid.Cell.faulty("the cell shows the error " + Spelling.quoted(raw) + ".");
        } else if (cell.getFormula() != null && unsaved.test(cell)) {
            return Grid.Cell.faulty(
                    "the formula has no saved result. Open the workbook in a spreadsheet and save it again.");
        } else if (value instanceof BigDecimal number) {
            return number(
                    number,
                    Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0));
        }
        // Unlike text files, a workbook marks text as text, so an apostrophe in it is the user's own.
        return new Grid.Cell(CellText.trimmed(value == null ? "" : value.toString()), false, false, "");
    }

    private static Grid.Cell number(BigDecimal number, String format, int formatId) {
        String section = format.split(";", -1)[0].toLowerCase(Locale.ROOT);
        String code = LITERAL.matcher(section).replaceAll("").replaceAll("\\[(?![hms]+])[^]]*]|general|am/pm", "");
        if ((code.contains("s") && !code.contains("y")) || (formatId >= 45 && formatId <= 47)) {
            boolean showsAll = code.contains("h") || code.contains("[") || formatId == 46;
            return clock(number.multiply(BigDecimal.valueOf(86_400), new MathContext(12)), showsAll);
        } else if (code.matches(".*[dy].*") || (formatId >= 14 && formatId <= 17)) {
            return Grid.Cell.faulty(
                    "the spreadsheet has turned this cell into a date. Format it as a number and type it again.");
        } else if (code.matches(".*[hm].*")) {
            return Grid.Cell.faulty(
                    "the cell is ambiguous: the spreadsheet holds it as hours and minutes, but 2:34 means minutes and seconds here. Type it as seconds, or as 0:02:34.");
        } else if (code.contains("%")) {
            return Grid.Cell.faulty("the cell is a percentage. Format it as a number.");
        }
        String shown = LITERAL.matcher(section)
                .results()
                .map(part -> part.group().replaceAll("[^a-z]", ""))
                .collect(Collectors.joining())
                .replaceFirst("^minut.*", "min");
        String digits =
                BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
        return new Grid.Cell(Times.unit(shown).isPresent() ? digits + " " + shown : digits, true, false, "");
    }

    /** Whole minutes past an hour are what a spreadsheet makes of a typed 2:34, so they keep the form that gets a note. */
    private static Grid.Cell clock(BigDecimal seconds, boolean showsHours) {
        long minutes = seconds.longValue() / 60;
        if (minutes >= 60 && !showsHours) {
            return Grid.Cell.faulty(
                    "the cell holds " + minutes
                            + " minutes, but its format hides the hours. A spreadsheet takes a typed 2:34 for hours and minutes. Type it as 0:02:34.");
        }
        String text = minutes >= 60 && seconds.doubleValue() == 60.0 * minutes
                ? String.format(Locale.ROOT, "%d:%02d:00", minutes / 60, minutes % 60)
                : seconds.stripTrailingZeros() + " s";
        return new Grid.Cell(text, true, false, "");
    }
}
