package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.layout.Camera;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The part of the floor plan that is in view. It keeps all of the tool in view until the user zooms or pans. */
final class Viewport {
    private static final double MOST_ZOOM = 4;
    private static final double NOTCH = 1.4;
    /** A line that needs less than this to fit is a mere streak, so the editor shows a part of it. */
    private static final double LEAST_ZOOM = 0.2;

    private static final double PART_ZOOM = 0.5;

    /** Room beside the tool for the "+" that adds a cluster at the end. */
    private static final double PLUS_ROOM = 34;
    /** How much of the tool a pan must leave in view, in pixels. */
    private static final double LEAST_IN_VIEW = 120;

    private final boolean forEditing;
    private final Runnable changed;
    private Box area = new Box(0, 0, 900, 300);
    private Camera camera = new Camera(0, 0, 1);
    private Floorplan floorplan;
    private boolean fitted = true;

    Viewport(Tool tool, boolean forEditing, Runnable changed) {
        this.forEditing = forEditing;
        this.changed = changed;
        floorplan = new Floorplan(tool, 1);
    }

    Camera camera() {
        return camera;
    }

    Floorplan floorplan() {
        return floorplan;
    }

    Box area() {
        return area;
    }

    /** Follows the document and the size of the view. */
    void show(Tool tool, Box size) {
        if (!size.equals(area) || !tool.equals(floorplan.tool())) {
            area = size;
            floorplan = new Floorplan(tool, camera.zoom());
            look(fitted ? fitting() : camera);
        }
    }

    /** Starts afresh with another document. */
    void reset(Tool tool) {
        camera = new Camera(0, 0, 1);
        floorplan = new Floorplan(tool, 1);
        fit();
    }

    void fit() {
        fitted = true;
        look(fitting());
    }

    /** Zooms about a point of the view. Zooming out ends at the whole tool. */
    void zoom(double factor, double x, double y) {
        double zoom = Math.max(tooLong() ? LEAST_ZOOM : 0, Math.min(MOST_ZOOM, camera.zoom() * factor));
        if (factor < 1 && !tooLong() && zoom <= fitting().zoom()) {
            fit();
        } else {
            fitted = false;
            look(new Camera(x - zoom * camera.planX(x), y - zoom * camera.planY(y), zoom));
        }
    }

    /** Zooms in or out by notches, about the middle of the view. */
    void zoomBy(int notches) {
        zoom(Math.pow(NOTCH, notches), area.centreX(), area.centreY());
    }

    void pan(double right, double down) {
        fitted = false;
        look(new Camera(camera.dx() + right, camera.dy() + down, camera.zoom()));
    }

    /** Pans no further than it takes to bring a box into view. */
    void reveal(Box box) {
        double right = shift(box.x(), box.right(), area.width());
        double down = shift(box.y(), box.bottom(), area.height());
        if ((!fitted || tooLong()) && (right != 0 || down != 0)) {
            pan(right, down);
        }
    }

    private static double shift(double from, double to, double room) {
        if (to - from > room) {
            return to < 0 || from > room ? (room - from - to) / 2 : 0;
        }
        return from < 0 ? -from : Math.min(0, room - to);
    }

    Box boxOf(Place place) {
        return camera.toView(floorplan.boxOf(place));
    }

    Point2D pointOf(DropSpot spot) {
        return spot.in(floorplan).multiply(camera.zoom()).add(camera.dx(), camera.dy());
    }

    Optional<Place> placeAt(double x, double y) {
        return floorplan.placeAt(camera.planX(x), camera.planY(y));
    }

    /** Whether some of the line lies left or right of the view. */
    boolean overflows() {
        Box line = camera.toView(floorplan.bounds());
        return line.x() < -PLUS_ROOM || line.right() > area.width() + PLUS_ROOM;
    }

    private boolean tooLong() {
        return forEditing && floorplan.bounds().width() * LEAST_ZOOM > area.width();
    }

    private Camera fitting() {
        if (tooLong()) {
            double start = -PART_ZOOM * floorplan.bounds().x();
            return new Camera(
                    Math.min(start, camera.zoom() == PART_ZOOM ? camera.dx() : start), area.centreY(), PART_ZOOM);
        }
        Box room = forEditing
                ? new Box(0, 0, area.width() - PLUS_ROOM, area.height())
                : new Box(14, 4, area.width() - 28, area.height() - 16);
        return Camera.fitting(floorplan.tool(), room, forEditing ? 1.5 : MOST_ZOOM);
    }

    private void look(Camera wanted) {
        if (wanted.zoom() != floorplan.zoom()) {
            floorplan = new Floorplan(floorplan.tool(), wanted.zoom());
        }
        Box tool = wanted.toView(floorplan.bounds());
        camera = new Camera(
                wanted.dx() + keepInView(tool.x(), tool.right(), area.width()),
                wanted.dy() + keepInView(tool.y(), tool.bottom(), area.height()),
                wanted.zoom());
        changed.run();
    }

    private static double keepInView(double from, double to, double room) {
        double least = Math.min(LEAST_IN_VIEW, Math.min(to - from, room) / 2);
        return to < least ? least - to : Math.min(0, room - least - from);
    }
}
