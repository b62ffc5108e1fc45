package clustertakt.ui.layout;

import javafx.geometry.Point2D;

/** What a pressed mouse button does as it moves. Points are in the canvas. A cancelled gesture is simply dropped. */
interface Gesture {
    void moveTo(Point2D point);

    default void finish() {}

    default void paint(Overlay overlay) {}

    /** Drags the picture. */
    final class Pan implements Gesture {
        private final Viewport viewport;
        private Point2D last;

        Pan(Viewport viewport, Point2D from) {
            this.viewport = viewport;
            last = from;
        }

        @Override
        public void moveTo(Point2D point) {
            viewport.pan(point.getX() - last.getX(), point.getY() - last.getY());
            last = point;
        }
    }
}
