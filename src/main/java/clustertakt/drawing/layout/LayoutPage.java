package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.internal.Keyframes;
import clustertakt.engine.result.Plan;
import clustertakt.model.Station;
import java.util.Optional;

/** A whole tool at a zoom of 100 %, with its top left corner at the origin. */
final class LayoutPage {
    private static final double MARGIN = 10;

    private final LayoutPainter painter;
    private final Box bounds;

    LayoutPage(Plan plan, Palette palette) {
        painter = new LayoutPainter(new Floorplan(plan.tool(), 1), palette, Optional.of(plan));
        bounds = painter.floorplan().bounds().grown(MARGIN);
    }

    Picture picture(boolean movingParts) {
        Box page = new Box(0, 0, Math.ceil(bounds.width()), Math.ceil(bounds.height()));
        Camera camera = new Camera(-bounds.x(), -bounds.y(), 1);
        return new Picture(
                page.width(),
                page.height(),
                surface -> painter.paint(surface, camera, page, Optional.empty(), movingParts));
    }

    Keyframes keyframes(RunIndex index) {
        return new KeyframeRecorder(painter.floorplan(), painter.palette(), index)
                .record(Seat.at(-bounds.x(), -bounds.y()));
    }

    Seat seat(int robot, Station station, boolean loading) {
        Seat seat = painter.floorplan().seat(robot, station, loading);
        return new Seat(seat.baseX() - bounds.x(), seat.baseY() - bounds.y(), seat.angle(), seat.reach());
    }
}
