package clustertakt.io.export;

import java.math.BigDecimal;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text and numbers for SVG and HTML. */
final class Markup {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");
    private static final Pattern NOT_XML = Pattern.compile("[\\p{Cs}\\ufffe\\uffff]");

    private Markup() {}

    /** Safe in an element and in a quoted attribute. */
    static String escaped(String text) {
        return NOT_XML.matcher(CONTROL.matcher(text).replaceAll(" "))
                .replaceAll("\ufffd")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** To a hundredth, which is finer than any screen or printer. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Style rules that carry the bundled font, cut down to the characters in use. */
    static String fontFaces(Lettering lettering) {
        return Stream.of(false, true)
                .map(bold -> "@font-face{font-family:Inter;font-weight:" + (bold ? 700 : 400)
                        + ";src:url(data:font/ttf;base64,"
                        + Base64.getEncoder()
                                .encodeToString(lettering.face(bold).subset()) + ")}")
                .collect(Collectors.joining("\n"));
    }
}
