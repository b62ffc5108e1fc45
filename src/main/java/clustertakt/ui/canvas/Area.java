package clustertakt.ui.canvas;

import clustertakt.drawing.Box;

/** An upright rectangle by its edges, which may be empty or endless. */
record Area(double left, double top, double right, double bottom) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    static final Area ALL = new Area(-FAR, -FAR, FAR, FAR);
    static final Area NONE = new Area(FAR, FAR, -FAR, -FAR);

    boolean isEmpty() {
        return left > right || top > bottom;
    }

    Area with(Area other) {
        return new Area(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    Area with(double x, double y) {
        return with(new Area(x, y, x, y));
    }

    boolean touches(Area other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    Area grown(double by) {
        return new Area(left - by, top - by, right + by, bottom + by);
    }

    Area transformed(double dx, double dy, double scale) {
        return new Area(dx + scale * left, dy + scale * top, dx + scale * right, dy + scale * bottom);
    }

    /** The box around it with whole edges, which lie between the pixels of a canvas at any screen scale. */
    Box wholeUnits() {
        double x = Math.floor(left);
        double y = Math.floor(top);
        return new Box(x, y, Math.ceil(right) - x, Math.ceil(bottom) - y);
    }
}
