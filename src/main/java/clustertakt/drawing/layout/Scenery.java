package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.internal.Keyframes;
import clustertakt.drawing.layout.internal.Recordable;
import clustertakt.engine.result.Plan;
import clustertakt.model.Station;

/** What a player outside the window needs to replay a run: the top view without robots and wafers, and where they go. */
public final class Scenery extends Recordable {
    private final LayoutPage page;

    public Scenery(Plan plan, Palette palette) {
        page = new LayoutPage(plan, palette);
    }

    public Picture backdrop() {
        return page.picture(false);
    }

    @Override
    protected Keyframes keyframes(RunIndex index) {
        return page.keyframes(index);
    }

    /** Where in the backdrop a robot loads or unloads a module. The load port and two slots have a seat for each way. */
    public Seat seat(int robot, Station station, boolean loading) {
        return page.seat(robot, station, loading);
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
