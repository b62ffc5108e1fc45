package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;

/**
 * The label of a step. A wide one has name and time on one line, a narrow one stacks them.
 *
 * @param textScale how much larger than usual its text is set, so that it can be read in a view that is zoomed out
 */
record Card(Box box, boolean wide, double textScale) {
    static final double LEAST_WIDTH = 80;
    static final double MOST_WIDTH = 138;
    /** Cards that would be narrower than this, in units of their text, stand in two rows. */
    static final double CRAMPED_WIDTH = 58;

    private static final double WIDE_FROM = 112;
    private static final double FROM_RAIL = Sizes.RING + Sizes.BAND + 6;

    /** The second row stands one card further from the hub. */
    static Card at(double x, double width, boolean top, boolean secondRow, double textScale) {
        boolean wide = width >= WIDE_FROM * textScale;
        double height = (wide ? 37 : 50) * textScale;
        double away = FROM_RAIL + (secondRow ? height + 6 * textScale : 0);
        return new Card(new Box(x, top ? -away - height : away, width, height), wide, textScale);
    }

    boolean top() {
        return box.y() < 0;
    }

    /** The line to it from the middle of its step. From the second row it runs between the cards of the first. */
    Outline leader(Seat from) {
        double edge = top() ? box.bottom() : box.y();
        double x = Math.abs(edge) > FROM_RAIL + 1
                ? box.centreX()
                : Math.max(box.x() + 8, Math.min(box.right() - 8, from.x()));
        return Outline.polyline(from.x(), from.y(), x, Math.signum(edge) * FROM_RAIL, x, edge);
    }

    Box name() {
        return new Box(box.x(), box.y(), wide ? box.width() * 0.5 : box.width(), 20 * textScale);
    }
}
