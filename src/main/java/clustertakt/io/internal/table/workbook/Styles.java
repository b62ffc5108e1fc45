package clustertakt.io.internal.table.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** What a workbook's styles say of a cell's meaning: its number format, and whether it is struck out. */
final class Styles {
    private static final int MOST = 500_000;
    private static final Style PLAIN = new Style(0, 0);

    private record Style(int format, int font) {}

    private final Map<Integer, String> codes = new HashMap<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final Map<Integer, String> conditionalCodes = new HashMap<>();
    private final Set<Integer> struckFonts = new HashSet<>();
    private final List<Style> styles = new ArrayList<>();

    void read(Part part) throws XMLStreamException {
        String section = "";
        int font = -1;
        int conditional = -1;
        while (part.next()) {
            if (part.depth() == 2) {
                section = Stream.of("numFmts", "fonts", "cellXfs", "dxfs")
                        .filter(part::is)
                        .findFirst()
                        .orElse("");
            } else if (section.equals("numFmts") && part.is("numFmt")) {
                codes.put(part.number("numFmtId", -1), RichText.unescaped(part.attribute("formatCode")));
            } else if (section.equals("fonts") && part.is("font")) {
                font++;
            } else if (section.equals("fonts") && part.is("strike") && part.flag("val", true)) {
                struckFonts.add(font);
            } else if (section.equals("cellXfs") && part.is("xf")) {
                styles.add(new Style(part.number("numFmtId", 0), part.number("fontId", 0)));
            } else if (section.equals("dxfs") && part.is("dxf")) {
                conditional++;
            } else if (section.equals("dxfs") && part.is("numFmt")) {
                conditionalCodes.put(conditional, RichText.unescaped(part.attribute("formatCode")));
            }
            if (styles.size() + codes.size() + conditionalCodes.size() + struckFonts.size() > MOST) {
                throw Archive.tooLarge("has more than 500,000 styles");
            }
        }
    }

    NumberFormat format(int style) {
        return formats.computeIfAbsent(
                style(style).format(),
                id -> codes.containsKey(id) ? NumberFormat.of(codes.get(id)) : NumberFormat.builtIn(id));
    }

    /** The number format that a conditional format with this style gives its cells, if it gives one. */
    Optional<String> conditionalCode(int style) {
        return Optional.ofNullable(conditionalCodes.get(style));
    }

    boolean isStruck(int style) {
        return struckFonts.contains(style(style).font());
    }

    private Style style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : PLAIN;
    }
}
