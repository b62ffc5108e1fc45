package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;

/**
 * The label of a step. A wide one has two lines, and a narrow one three: name, time and load.
 *
 * @param firstRow how far from the middle of the line the first row of cards begins
 * @param textScale how much larger than usual its text is set, so that it can be read in a view that is zoomed out
 */
record Card(Box box, boolean wide, double firstRow, double textScale) {
    static final double LEAST_WIDTH = 80;
    static final double USUAL_WIDTH = 138;
    /** Cards that would be narrower than this, in units of their text, stand in two rows. */
    static final double CRAMPED_WIDTH = 58;

    private static final double WIDE_FROM = 112;
    /** A longer name makes no hub longer. */
    private static final double MOST_WIDTH_FOR_A_NAME = 170;

    /** About what a card needs to show a name whole in its smaller type. A floor plan has no font to measure with. */
    static double widthFor(String name) {
        double text = name.codePoints()
                .mapToDouble(letter -> Character.isIdeographic(letter) ? 12 : 6.6)
                .sum();
        return Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH_FOR_A_NAME, text + 14));
    }

    /** The second row stands one card further from the hub. */
    static Card at(Ring ring, double x, double width, boolean top, boolean secondRow, double textScale) {
        double firstRow = ring.rise() + ring.radius() + Sizes.BAND + 8;
        boolean wide = width >= WIDE_FROM * textScale;
        double height = (wide ? 37 : 50) * textScale;
        double away = firstRow + (secondRow ? height + 6 * textScale : 0);
        return new Card(new Box(x, top ? -away - height : away, width, height), wide, firstRow, textScale);
    }

    boolean top() {
        return box.y() < 0;
    }

    /** The line to it from the middle of its step. From the second row it runs between the cards of the first. */
    Outline leader(Seat from) {
        double edge = top() ? box.bottom() : box.y();
        double x = Math.abs(edge) > firstRow + 1
                ? box.centreX()
                : Math.max(box.x() + 8, Math.min(box.right() - 8, from.x()));
        return Outline.polyline(from.x(), from.y(), x, Math.signum(edge) * firstRow, x, edge);
    }

    Box name() {
        return new Box(box.x(), box.y(), wide ? box.width() * 0.5 : box.width(), 20 * textScale);
    }
}
