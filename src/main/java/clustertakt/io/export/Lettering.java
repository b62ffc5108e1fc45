package clustertakt.io.export;

import clustertakt.drawing.TextStyle;
import java.awt.Font;
import java.awt.Shape;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets the text of one export: in the bundled font where it has the glyphs, else in a system font, else as boxes. */
final class Lettering {
    private static final String BOX = "□";
    private static final int MOST_LISTED = 12;
    private static final Pattern BLANK = Pattern.compile("[\\p{Cc}\\p{Z}]");
    private static final String BETWEEN = " \u200c\u200d";

    /** What has no glyph, except the joiners between two letters of a script such as Persian, where they choose a form. */
    private static final Pattern INVISIBLE =
            Pattern.compile("(?!(?<=[\\u0600-\\u0dff])[\\u200c\\u200d][\\u0600-\\u0dff])[\\p{Cf}\\ufe00-\\ufe0f]");

    /**
     * A stretch of text in one font.
     *
     * @param width in ems
     * @param foreign its outline, unless the bundled font has its glyphs
     * @param boxes whether that outline only stands in for glyphs that no font has
     */
    record Span(String text, double width, Optional<Shape> foreign, boolean boxes) {}

    /** Where a character's glyph comes from: the bundled font, a system font, or nowhere. */
    private record Source(boolean bundled, Optional<Font> font) {}

    private final Face regular = new Face(false);
    private final Face bold = new Face(true);
    private final SystemFonts system = new SystemFonts();
    private final Set<Integer> missing = new LinkedHashSet<>();

    Face face(boolean inBold) {
        return inBold ? bold : regular;
    }

    double width(String text, TextStyle style) {
        return style.size()
                * split(text, style.bold()).stream().mapToDouble(Span::width).sum();
    }

    /** Hands each span to the painter with the x at which it starts. */
    void set(String text, double x, TextStyle style, ObjDoubleConsumer<Span> painter) {
        double left = switch (style.align()) {
            case LEFT -> x;
            case CENTRE -> x - width(text, style) / 2;
            case RIGHT -> x - width(text, style);
        };
        for (Span span : split(text, style.bold())) {
            if (span.boxes()) {
                span.text().codePoints().forEach(missing::add);
            }
            painter.accept(span, left);
            left += span.width() * style.size();
        }
    }

    /** A sentence on the characters that were set as boxes, if any were. */
    List<String> notes() {
        if (missing.isEmpty()) {
            return List.of();
        }
        String listed = missing.stream()
                .limit(MOST_LISTED)
                .map(codePoint -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(codePoint), codePoint))
                .collect(Collectors.joining(", "));
        return List.of("No font on this computer has a glyph for " + listed
                + (missing.size() > MOST_LISTED ? " and more" : "") + ". A box stands in for each.");
    }

    /** The spans from left to right. */
    private List<Span> split(String text, boolean inBold) {
        List<Span> spans = new ArrayList<>();
        for (Directions.Stretch stretch : Directions.of(BLANK.matcher(text).replaceAll(" "))) {
            boolean rightToLeft = stretch.rightToLeft();
            String plain = INVISIBLE.matcher(stretch.text()).replaceAll("");
            int[] characters = Normalizer.normalize(plain, Normalizer.Form.NFC)
                    .codePoints()
                    .toArray();
            int start = spans.size();
            for (int from = 0, to; from < characters.length; from = to) {
                Source source = source(characters[from], rightToLeft);
                to = from + 1;
                while (to < characters.length && continues(source, characters, to, rightToLeft)) {
                    to++;
                }
                spans.add(
                        rightToLeft ? start : spans.size(),
                        span(new String(characters, from, to - from), source, inBold, rightToLeft));
            }
        }
        return spans;
    }

    /** A space or a joiner stays between the characters of a system font, which shapes them together. */
    private boolean continues(Source source, int[] characters, int at, boolean rightToLeft) {
        boolean joins = source.font().isPresent() && BETWEEN.indexOf(characters[at]) >= 0 && at + 1 < characters.length;
        return source(characters[joins ? at + 1 : at], rightToLeft).equals(source);
    }

    /** From right to left a system font comes first, as it turns brackets round and the bundled one does not. */
    private Source source(int codePoint, boolean rightToLeft) {
        boolean has = regular.has(codePoint) && bold.has(codePoint);
        Optional<Font> font = has && !rightToLeft ? Optional.empty() : system.fontFor(codePoint);
        return new Source(has && font.isEmpty(), font);
    }

    private Span span(String text, Source source, boolean inBold, boolean rightToLeft) {
        Face face = face(inBold);
        if (source.bundled()) {
            String shown = rightToLeft ? new StringBuilder(text).reverse().toString() : text;
            return new Span(shown, face.width(shown), Optional.empty(), false);
        } else if (source.font().isPresent()) {
            SystemFonts.Shaped shaped = SystemFonts.shape(text, source.font().get(), inBold, rightToLeft);
            return new Span(text, shaped.width(), Optional.of(shaped.outline()), false);
        }
        String boxes = BOX.repeat(text.codePointCount(0, text.length()));
        return new Span(text, face.width(boxes), Optional.of(face.outline(boxes)), true);
    }
}
