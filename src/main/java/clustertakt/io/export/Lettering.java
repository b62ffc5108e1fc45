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
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\ufe00-\\ufe0f]");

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

    private List<Span> split(String text, boolean inBold) {
        String plain = INVISIBLE.matcher(BLANK.matcher(text).replaceAll(" ")).replaceAll("");
        int[] characters =
                Normalizer.normalize(plain, Normalizer.Form.NFC).codePoints().toArray();
        List<Span> spans = new ArrayList<>();
        for (int from = 0, to; from < characters.length; from = to) {
            Source source = source(characters[from]);
            to = from + 1;
            while (to < characters.length && continues(source, characters, to)) {
                to++;
            }
            spans.add(span(new String(characters, from, to - from), source, inBold));
        }
        return spans;
    }

    /** A space stays between the words of a system font, so that words written from right to left keep their order. */
    private boolean continues(Source source, int[] characters, int at) {
        boolean joins = source.font().isPresent() && characters[at] == ' ' && at + 1 < characters.length;
        return source(characters[joins ? at + 1 : at]).equals(source);
    }

    private Source source(int codePoint) {
        boolean bundled = regular.has(codePoint) && bold.has(codePoint);
        return new Source(bundled, bundled ? Optional.empty() : system.fontFor(codePoint));
    }

    private Span span(String text, Source source, boolean inBold) {
        Face face = face(inBold);
        if (source.bundled()) {
            return new Span(text, face.width(text), Optional.empty(), false);
        } else if (source.font().isPresent()) {
            SystemFonts.Shaped shaped = SystemFonts.shape(text, source.font().get(), inBold);
            return new Span(text, shaped.width(), Optional.of(shaped.outline()), false);
        }
        String boxes = BOX.repeat(text.codePointCount(0, text.length()));
        return new Span(text, face.width(boxes), Optional.of(face.outline(boxes)), true);
    }
}
