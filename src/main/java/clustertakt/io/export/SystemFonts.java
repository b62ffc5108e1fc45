package clustertakt.io.export;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** This computer's fonts, for the scripts that the bundled one lacks. Nothing is loaded until such a script turns up. */
final class SystemFonts {
    private static final float SIZE = 100;

    /** Shaped text, in ems, from the start of its baseline. */
    record Shaped(Shape outline, double width) {}

    private final Map<Integer, Optional<Font>> fonts = new HashMap<>();

    /** A font that has an outline for the character. */
    Optional<Font> fontFor(int codePoint) {
        return fonts.computeIfAbsent(codePoint, SystemFonts::search);
    }

    static Shaped shape(String text, Font font, boolean bold, boolean rightToLeft) {
        TextLayout layout = new TextLayout(
                text,
                Map.of(
                        TextAttribute.FONT,
                        font.deriveFont(bold ? Font.BOLD : Font.PLAIN, SIZE),
                        TextAttribute.RUN_DIRECTION,
                        rightToLeft ? TextAttribute.RUN_DIRECTION_RTL : TextAttribute.RUN_DIRECTION_LTR),
                new FontRenderContext(null, true, true));
        return new Shaped(
                layout.getOutline(AffineTransform.getScaleInstance(1 / SIZE, 1 / SIZE)), layout.getAdvance() / SIZE);
    }

    private static Optional<Font> search(int codePoint) {
        try {
            Font standard = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
            return draws(standard, codePoint)
                    ? Optional.of(standard)
                    : Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                    .getAllFonts())
                            .filter(font -> draws(font, codePoint))
                            .findFirst();
        } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
            // This is how Java reports a system with no fonts or no font library.
            return Optional.empty();
        }
    }

    /** A font of coloured bitmaps claims characters for which it has no outline. */
    private static boolean draws(Font font, int codePoint) {
        return font.canDisplay(codePoint)
                && !shape(Character.toString(codePoint), font, false, false)
                        .outline()
                        .getBounds2D()
                        .isEmpty();
    }
}
