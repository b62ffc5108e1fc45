package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;

/** Carries a part to the nearest spot, shows what a drop there would do, and edits only on the drop. */
final class PartDrag implements Gesture {
    /** How far from a spot a drop still counts, in units of the floor plan. */
    private static final double REACH = 130;
    /** Near the edge of a zoomed view, the picture slides to bring more of it in. */
    private static final double EDGE = 24;

    private final LayoutViewModel model;
    private final Viewport viewport;
    private final PartToPlace carried;
    private final Tool tool;
    private final List<DropSpot> spots;
    private Point2D pointer = Point2D.ZERO;
    private Optional<DropSpot> target = Optional.empty();

    PartDrag(LayoutViewModel model, Viewport viewport, PartToPlace carried) {
        this.model = model;
        this.viewport = viewport;
        this.carried = carried;
        tool = viewport.floorplan().tool();
        spots = carried.spots(tool);
    }

    @Override
    public void moveTo(Point2D point) {
        pointer = point;
        boolean inView = viewport.area().contains(point.getX(), point.getY());
        if (inView && viewport.overflows()) {
            viewport.reveal(new Box(point.getX(), viewport.area().centreY(), 0, 0).grown(EDGE));
        }
        target = inView ? underPointer().or(this::nearest) : Optional.empty();
    }

    /** A chamber dropped on any part of a step joins that step, though the door of another may be nearer. */
    private Optional<DropSpot> underPointer() {
        return viewport.placeAt(pointer.getX(), pointer.getY())
                .map(Places::whole)
                .filter(place -> carried == PartToPlace.New.CHAMBER && place instanceof Place.OfStep)
                .map(place -> new DropSpot.Parallel((Place.OfStep) place));
    }

    private Optional<DropSpot> nearest() {
        double reach = carried == PartToPlace.New.CLEANING
                ? REACH / 3
                : REACH * viewport.camera().zoom();
        return spots.stream()
                .min(Comparator.comparingDouble(this::distanceTo))
                .filter(spot -> spot instanceof DropSpot.Joint || distanceTo(spot) <= Math.max(EDGE, reach));
    }

    private double distanceTo(DropSpot spot) {
        Point2D at = viewport.pointOf(spot);
        return spot instanceof DropSpot.Joint ? Math.abs(at.getX() - pointer.getX()) : at.distance(pointer);
    }

    private Change change() {
        return target.map(spot -> carried.dropAt(tool, spot)).orElseGet(() -> Change.refusal(advice()));
    }

    private String advice() {
        return switch (carried instanceof PartToPlace.New part ? part : PartToPlace.New.thatFits(spots.get(0))) {
            case FRONT_END -> "A front end goes at the start of the line.";
            case CLUSTER -> "A cluster goes at either end of the line, or between two others.";
            case STEP -> "A step goes on the route around a robot.";
            case CHAMBER -> "A chamber goes beside those of a process step.";
            case CLEANING -> "Only a process chamber can be cleaned.";
        };
    }

    @Override
    public void finish() {
        model.apply(change());
    }

    @Override
    public void paint(Overlay overlay) {
        Change change = change();
        if (carried instanceof PartToPlace.Existing moved) {
            overlay.veil(viewport.boxOf(moved.place()));
        }
        if (carried != PartToPlace.New.CLEANING) {
            spots.forEach(spot -> overlay.candidate(viewport.pointOf(spot)));
        }
        target.ifPresent(spot -> overlay.target(spot, change.refused()));
        overlay.note(change.text(), pointer, change.refused());
    }
}
