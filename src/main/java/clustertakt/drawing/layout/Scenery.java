package clustertakt.drawing.layout;

import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.engine.result.Plan;
import clustertakt.model.Station;

/**
 * What a player outside the window needs to replay a run: the top view without robots and wafers, and where they go in
 * it. For each unload and each load a robot stretches from {@link #foldedReach()} to the seat and back, and the wafer
 * changes hands halfway; it then takes its move time to slide and turn to the next seat.
 */
public final class Scenery {
    private final Sheet sheet;

    public Scenery(Plan plan, Palette palette) {
        sheet = new Sheet(plan, palette);
    }

    public Picture backdrop() {
        return sheet.picture(false);
    }

    /** Where in the backdrop a robot loads or unloads a module. Only the load lock has a seat for each direction. */
    public Seat seat(int robot, Station station, boolean loading) {
        return sheet.seat(robot, station, loading);
    }

    public double waferRadius() {
        return Sizes.WAFER;
    }

    public double chamberRadius() {
        return Sizes.CHAMBER;
    }

    public double robotBaseRadius() {
        return Sizes.ROBOT_BASE;
    }

    /** How far from its base a robot holds a wafer while it turns. */
    public double foldedReach() {
        return Sizes.FOLDED_REACH;
    }
}
