package clustertakt.io.internal.table.workbook;

import clustertakt.io.internal.Spelling;
import clustertakt.io.internal.table.Cell;
import clustertakt.io.internal.table.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads one sheet as its user sees it: formulas by their result, times by their format, and merged ranges filled. */
final class SheetReader {
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final Pattern ZERO = Pattern.compile("\\s*-?0(?:\\.0*)?\\s*");
    private static final String RECALCULATE =
            "open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.";
    private static final Pattern RANGE = Pattern.compile("\\$?([A-Z]+)\\$?(\\d{1,7}):\\$?([A-Z]+)\\$?(\\d{1,7})");
    private static final Pattern SUM = Pattern.compile(
            "(?:(?:SUM|AVERAGE)\\(|SUBTOTAL\\(\\d+, ?)\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+\\)|SUBTOTAL\\(\\d+, ?\\w*\\[[^@#\\[].*");

    private final List<RichText> strings;
    private final Styles styles;
    private final boolean uncalculated;

    /** A program that cannot calculate writes 0 for each formula's result, and marks the workbook as uncalculated. */
    SheetReader(List<RichText> strings, Styles styles, boolean uncalculated) {
        this.strings = strings;
        this.styles = styles;
        this.uncalculated = uncalculated;
    }

    /** Of a sheet that is too long for a recipe, only the start is read. */
    Grid read(String name, Part part) throws XMLStreamException {
        Grid.Builder grid = new Grid.Builder(name);
        NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
        int number = 0;
        String ruled = "";
        while (part.next()) {
            if (part.is("row") && part.depth() == 3) {
                number = Math.max(1, part.number("r", number + 1));
                boolean hidden = part.flag("hidden", false);
                List<Cell> cells = cells(part);
                if (!cells.isEmpty()) {
                    rows.put(number, cells);
                    if (!grid.add(new Grid.Row(number, cells, hidden))) {
                        break;
                    }
                }
            } else if (part.is("mergeCell")) {
                spread(rows, part.attribute("ref"));
            } else if (part.is("conditionalFormatting")) {
                ruled = part.attribute("sqref");
            } else if (part.is("cfRule")) {
                Optional<String> code = styles.conditionalCode(part.number("dxfId", -1));
                if (code.isPresent()) {
                    noteConditional(rows, ruled, code.get());
                }
            }
        }
        return grid.build(name, Optional.empty());
    }

    private List<Cell> cells(Part part) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>(0);
        int index = -1;
        for (int row = part.depth(); part.nextIn(row); ) {
            if (part.is("c")) {
                String address = part.attribute("r");
                index = address.isEmpty() ? index + 1 : column(address);
                Cell cell = cell(part, index);
                if (!cell.isEmpty() && index < Grid.MOST_COLUMNS) {
                    put(cells, index, cell);
                }
            }
        }
        return cells;
    }

    private Cell cell(Part part, int index) throws XMLStreamException {
        String type = part.attribute("t");
        int style = part.number("s", 0);
        String formula = null;
        String value = null;
        RichText inline = null;
        for (int cell = part.depth(); part.nextIn(cell); ) {
            if (part.is("f")) {
                formula = part.text();
            } else if (part.is("v")) {
                value = part.text();
            } else if (part.is("is")) {
                inline = RichText.read(part);
            }
        }
        if (inline != null) {
            return text(inline, style);
        } else if (formula == null) {
            return value == null || value.isBlank() ? Cell.EMPTY : cell(type, value, style);
        } else if (value == null || (value.isBlank() && !type.equals("str")) || (uncalculated && isZero(value))) {
            Cell unsaved = Cell.faulty("=" + formula, "the formula has no saved result. To get one, " + RECALCULATE);
            return marked(styles.isStruck(style) ? unsaved.with(Cell.Mark.STRUCK) : unsaved, formula, index);
        }
        Cell result = cell(ERROR.matcher(value).matches() ? "e" : type, value, style);
        if (isZero(value) && !type.equals("b")) {
            // LibreOffice saves 0 for a formula that came without a result and that it has not recalculated.
            result = result.noted("is a formula whose saved result is 0. If that is wrong, " + RECALCULATE);
        }
        return marked(result, formula, index);
    }

    private static boolean isZero(String value) {
        return ZERO.matcher(value).matches();
    }

    private static Cell marked(Cell cell, String formula, int index) {
        Matcher sum = SUM.matcher(formula);
        return sum.matches() && (sum.group(1) == null || column(sum.group(1)) == index)
                ? cell.with(Cell.Mark.SUM)
                : cell;
    }

    private Cell cell(String type, String value, int style) {
        if (type.equals("s")) {
            return text(strings.get(Integer.parseInt(value.strip())), style);
        } else if (type.equals("str") || type.equals("inlineStr")) {
            return text(RichText.of(value), style);
        }
        Cell cell = switch (type) {
            case "e" -> Cell.faulty(value, "the cell shows the error " + Spelling.quoted(value) + ".");
            case "b" -> Cell.of(String.valueOf(value.matches("1|true")));
            case "d" -> styles.format(style).iso(value.strip());
            default -> number(value, style);
        };
        return styles.isStruck(style) ? cell.with(Cell.Mark.STRUCK) : cell;
    }

    private Cell text(RichText text, int style) {
        return styles.format(style).text(text.cell(styles.isStruck(style)));
    }

    /** Some programs write NaN or INF. That spoils the cell, which may well be one that is not read. */
    private Cell number(String value, int style) {
        try {
            return styles.format(style).cell(Double.parseDouble(value));
        } catch (NumberFormatException e) {
            return Cell.faulty("?", "the cell should hold a number, but holds " + Spelling.quoted(value) + ".");
        }
    }

    /** Gives every cell of a merged range the value that the range shows. */
    private static void spread(NavigableMap<Integer, List<Cell>> rows, String written) {
        Matcher range = RANGE.matcher(written);
        if (!range.matches()) {
            return;
        }
        int top = Integer.parseInt(range.group(2));
        int left = column(range.group(1));
        int right = Math.min(column(range.group(3)), Grid.MOST_COLUMNS - 1);
        List<Cell> first = rows.getOrDefault(top, List.of());
        Cell repeat = left < first.size() ? first.get(left).with(Cell.Mark.MERGED) : Cell.EMPTY;
        rows.subMap(top, true, Integer.parseInt(range.group(4)), true).forEach((number, cells) -> {
            for (int index = left + (number == top ? 1 : 0); index <= right; index++) {
                put(cells, index, repeat);
            }
        });
    }

    /** Conditions are formulas, which are not worked out, so it is unknown which of its cells show the format. */
    private static void noteConditional(NavigableMap<Integer, List<Cell>> rows, String ranges, String code) {
        String note = "has a conditional format, " + Spelling.quoted(code) + ", which was passed over. Check its unit.";
        for (String written : ranges.split(" ", -1)) {
            Matcher range = RANGE.matcher(written.contains(":") ? written : written + ":" + written);
            if (!range.matches() || Integer.parseInt(range.group(2)) > Integer.parseInt(range.group(4))) {
                continue;
            }
            for (List<Cell> cells : rows.subMap(
                            Integer.parseInt(range.group(2)), true, Integer.parseInt(range.group(4)), true)
                    .values()) {
                for (int index = column(range.group(1));
                        index <= column(range.group(3)) && index < cells.size();
                        index++) {
                    if (cells.get(index).is(Cell.Mark.NUMERIC)
                            && cells.get(index).note().isEmpty()) {
                        cells.set(index, cells.get(index).noted(note));
                    }
                }
            }
        }
    }

    private static void put(List<Cell> cells, int index, Cell cell) {
        while (cells.size() <= index) {
            cells.add(Cell.EMPTY);
        }
        cells.set(index, cell);
    }

    /** The index of the column in an address such as AB12. */
    private static int column(String address) {
        int number = 0;
        for (int at = 0; at < Math.min(4, address.length()) && Character.isLetter(address.charAt(at)); at++) {
            number = 26 * number + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
        }
        return number - 1;
    }
}
