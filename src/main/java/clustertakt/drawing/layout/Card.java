package clustertakt.drawing.layout;

import clustertakt.drawing.Box;

/**
 * The label of a step. A wide one has name and time on one line, a narrow one stacks them.
 *
 * @param textScale how much larger than usual its text is set, so that it can be read in a view that is zoomed out
 */
record Card(Box box, boolean wide, double textScale) {
    static final double LEAST_WIDTH = 80;
    static final double MOST_WIDTH = 138;

    private static final double WIDE_FROM = 112;
    private static final double FROM_RAIL = Sizes.RING + Sizes.BAND + 6;

    static Card at(double x, double width, boolean top, double textScale) {
        boolean wide = width >= WIDE_FROM * textScale;
        double height = (wide ? 37 : 50) * textScale;
        return new Card(new Box(x, top ? -FROM_RAIL - height : FROM_RAIL, width, height), wide, textScale);
    }

    boolean top() {
        return box.y() < 0;
    }

    Box name() {
        return new Box(box.x(), box.y(), wide ? box.width() * 0.58 : box.width(), 20 * textScale);
    }
}
