package clustertakt.io.export;

import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.List;
import java.util.function.Consumer;

/**
 * A band across a page, which is never split. It paints itself from the origin.
 *
 * @param keepWithNext whether it must not be the last on its page
 */
record Strip(double height, boolean keepWithNext, Consumer<Surface> painter) {
    /** The width of a page between its margins. */
    static final double WIDTH = 1018;

    private static final double LEADING = 1.4;

    static Strip gap(double height) {
        return new Strip(height, false, surface -> {});
    }

    static Strip text(List<String> lines, TextStyle style, double below, boolean keepWithNext) {
        return new Strip(height(lines, style) + below, keepWithNext, surface -> write(surface, lines, 0, 0, style));
    }

    static double height(List<String> lines, TextStyle style) {
        return lines.size() * LEADING * style.size();
    }

    static void write(Surface surface, List<String> lines, double x, double top, TextStyle style) {
        for (int line = 0; line < lines.size(); line++) {
            surface.text(lines.get(line), x, style.baselineAround(top + (line + 0.5) * LEADING * style.size()), style);
        }
    }
}
