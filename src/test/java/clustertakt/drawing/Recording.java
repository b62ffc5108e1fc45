package clustertakt.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A surface that counts what is drawn, keeps the texts, and refuses coordinates that no real surface could take. */
public final class Recording implements Surface, Outline.Tracer {
    private static final double FURTHEST = 1e8;

    private final List<String> texts = new ArrayList<>();
    private final Map<String, Double> pixels = new HashMap<>();
    private double scale = 1;
    private int operations;

    public static Recording of(Picture picture) {
        Recording recording = new Recording();
        picture.painter().accept(recording);
        return recording;
    }

    public List<String> texts() {
        return texts;
    }

    /** The smallest size at which each text is drawn. */
    public Map<String, Double> pixels() {
        return pixels;
    }

    public int operations() {
        return operations;
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        operations++;
        outline.trace(this);
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        fill(outline, pen.colour());
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        operations++;
        texts.add(text);
        pixels.merge(text, style.size() * scale, Math::min);
        moveTo(x, y);
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return 0.56 * style.size() * text.length();
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        painting.run();
    }

    @Override
    public void transformed(double dx, double dy, double by, Runnable painting) {
        scale *= by;
        painting.run();
        scale /= by;
    }

    @Override
    public void moveTo(double x, double y) {
        if (!(Math.abs(x) < FURTHEST && Math.abs(y) < FURTHEST)) {
            throw new AssertionError("Drawn at " + x + ", " + y);
        }
    }

    @Override
    public void lineTo(double x, double y) {
        moveTo(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        moveTo(x, y);
    }

    @Override
    public void close() {}
}
