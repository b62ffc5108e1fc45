package clustertakt.io.export;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** One weight of the bundled font. It is read in pure Java, so text measures the same on every system. Lengths are ems. */
final class Face {
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final double em;
    private final Set<Integer> used = new TreeSet<>(List.of((int) ' '));

    Face(boolean bold) {
        String resource = "/clustertakt/fonts/Inter-" + (bold ? "Bold" : "Regular") + ".ttf";
        try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(resource))) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            // Ligatures would turn a name such as "A->B" into other text.
            font.setEnableGsub(false);
            glyphs = font.getUnicodeCmapLookup();
            em = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    TrueTypeFont font() {
        return font;
    }

    boolean has(int codePoint) {
        return Character.isBmpCodePoint(codePoint) && glyphs.getGlyphId(codePoint) != 0;
    }

    double width(String text) {
        return text.codePoints().mapToDouble(this::advance).sum();
    }

    /** The glyphs, from the start of their baseline, with y downward. */
    Shape outline(String text) {
        Path2D path = new Path2D.Double();
        double x = 0;
        try {
            for (int codePoint : text.codePoints().toArray()) {
                GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(codePoint));
                if (glyph != null) {
                    path.append(
                            glyph.getPath().getPathIterator(new AffineTransform(1 / em, 0, 0, -1 / em, x, 0)), false);
                }
                x += advance(codePoint);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return path;
    }

    /** Makes these characters part of the {@link #subset()}. */
    void use(String text) {
        text.codePoints().filter(this::has).forEach(used::add);
    }

    /** A font file with only the characters in use. */
    byte[] subset() {
        try {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font, List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx", "cmap", "name", "OS/2", "post"));
            subsetter.addAll(used);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            subsetter.writeToStream(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private double advance(int codePoint) {
        try {
            return font.getAdvanceWidth(glyphs.getGlyphId(codePoint)) / em;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
