package clustertakt.ui.canvas;

import clustertakt.drawing.TextStyle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/** The bundled font, so that the window and the exports look alike on every system. FX thread only. */
public final class Fonts {
    private static final int MOST_WIDTHS = 20_000;
    private static final double MEASURING_SIZE = 100;

    private record Key(String text, boolean bold) {}

    private record Face(double size, boolean bold) {}

    private static final Map<Face, Font> FONTS = new HashMap<>();
    private static final Map<Key, Double> WIDTHS = new HashMap<>();
    private static boolean loaded;

    private Fonts() {}

    /** Makes the family "Inter" known to style sheets. */
    public static void load() {
        if (loaded) {
            return;
        }
        loaded = true;
        for (String face : List.of("Regular", "Bold")) {
            try (InputStream in = Fonts.class.getResourceAsStream("/clustertakt/fonts/Inter-" + face + ".ttf")) {
                Font.loadFont(in, 12);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    static Font of(double size, boolean bold) {
        load();
        return FONTS.computeIfAbsent(
                new Face(Math.round(size * 4) / 4.0, bold),
                face -> Font.font("Inter", bold ? FontWeight.BOLD : FontWeight.NORMAL, face.size()));
    }

    static double width(String text, TextStyle style) {
        if (WIDTHS.size() > MOST_WIDTHS) {
            WIDTHS.clear();
        }
        return style.size() / MEASURING_SIZE * WIDTHS.computeIfAbsent(new Key(text, style.bold()), Fonts::measure);
    }

    private static double measure(Key key) {
        Text node = new Text(key.text());
        node.setFont(of(MEASURING_SIZE, key.bold()));
        return node.getLayoutBounds().getWidth();
    }
}
