package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Tool;

/** Shows the point p of a {@link Floorplan} at (dx, dy) + zoom·p. */
public record Camera(double dx, double dy, double zoom) {
    /** Shows all of a tool in the middle of an area, at no more than this zoom. */
    public static Camera fitting(Tool tool, Box area, double mostZoom) {
        double zoom = mostZoom;
        Box bounds = new Floorplan(tool, zoom).bounds();
        // Labels grow as the zoom falls, so the fit is approached in a few rounds.
        for (int round = 0; round < 5; round++) {
            double fit = Math.min(area.width() / bounds.width(), area.height() / bounds.height());
            zoom = Math.max(0.001, Math.min(zoom, fit));
            bounds = new Floorplan(tool, zoom).bounds();
        }
        return new Camera(area.centreX() - zoom * bounds.centreX(), area.centreY() - zoom * bounds.centreY(), zoom);
    }

    public double planX(double viewX) {
        return (viewX - dx) / zoom;
    }

    public double planY(double viewY) {
        return (viewY - dy) / zoom;
    }

    public Box toView(Box box) {
        return new Box(dx + zoom * box.x(), dy + zoom * box.y(), zoom * box.width(), zoom * box.height());
    }

    public Box toPlan(Box box) {
        return new Box(planX(box.x()), planY(box.y()), box.width() / zoom, box.height() / zoom);
    }
}
