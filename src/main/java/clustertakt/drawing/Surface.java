package clustertakt.drawing;

/** What a painter draws on. Units are logical pixels, y grows downward, and strokes have round joins and butt ends. */
public interface Surface {
    void fill(Outline outline, Colour colour);

    void stroke(Outline outline, Pen pen);

    /** One line of text, whose baseline is at {@code y}. */
    void text(String text, double x, double y, TextStyle style);

    double textWidth(String text, TextStyle style);

    /** Runs the painting with everything outside the box cut off. */
    void clipped(Box box, Runnable painting);

    /** Runs the painting so that its point p lands at (dx, dy) + scale·p. */
    void transformed(double dx, double dy, double scale, Runnable painting);

    /** The screen snaps the edges to device pixels, so a thin box is the way to a crisp line. */
    default void fillBox(double x, double y, double width, double height, Colour colour) {
        fill(Outline.rectangle(new Box(x, y, width, height)), colour);
    }

    default void fillBox(Box box, Colour colour) {
        fillBox(box.x(), box.y(), box.width(), box.height(), colour);
    }

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        stroke(Outline.polyline(x1, y1, x2, y2), pen);
    }

    /** The text, cut short with "…" where it is wider than this. */
    default String fit(String text, TextStyle style, double width) {
        if (textWidth(text, style) <= width) {
            return text;
        }
        int low = 0;
        int high = text.codePointCount(0, text.length());
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (textWidth(text.substring(0, text.offsetByCodePoints(0, middle)) + "…", style) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low == 0 ? "" : text.substring(0, text.offsetByCodePoints(0, low)) + "…";
    }
}
