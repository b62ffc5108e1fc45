package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Chamber;
import clustertakt.model.Tool;
import clustertakt.ui.fields.ToolOption;
import java.util.Comparator;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The switch on the rim of the chamber under the pointer, with which one click takes it down or brings it up. */
record PowerSwitch(Viewport viewport, Chamber chamber) {
    static final double RADIUS = 8;

    /** On a smaller chamber the switch would cover the middle, where a click selects. */
    private static final double LEAST_CHAMBER = 24;

    /** Empty away from any chamber, and for a step's only one, which must stay up. */
    static Optional<PowerSwitch> near(Viewport viewport, Point2D pointer) {
        Tool tool = viewport.floorplan().tool();
        return tool.processSteps().stream()
                .filter(step -> tool.step(step).chambers() > 1)
                .flatMap(step -> Places.chambers(tool, step).stream())
                .map(chamber -> new PowerSwitch(viewport, chamber))
                .filter(it -> it.box().width() >= LEAST_CHAMBER)
                .filter(it -> it.isUnder(pointer) || it.box().contains(pointer.getX(), pointer.getY()))
                .min(Comparator.comparing(it -> !it.isUnder(pointer)));
    }

    /** At the lower right, clear of the badge of a cleaning. */
    Point2D centre() {
        double offset = box().width() * Math.sqrt(2) / 4;
        return new Point2D(box().centreX() + offset, box().centreY() + offset);
    }

    boolean isUnder(Point2D pointer) {
        return centre().distance(pointer) <= RADIUS + 1;
    }

    Change change() {
        Tool tool = viewport.floorplan().tool();
        return Edits.toggle(tool, ToolOption.down(tool, chamber), chamber);
    }

    void paint(Overlay overlay, Point2D pointer) {
        overlay.power(centre(), isUnder(pointer));
        if (isUnder(pointer)) {
            overlay.note(change().text(), centre(), change().refused());
        }
    }

    private Box box() {
        return viewport.boxOf(chamber);
    }
}
