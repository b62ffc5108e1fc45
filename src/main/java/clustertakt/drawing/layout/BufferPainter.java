package clustertakt.drawing.layout;

import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.model.Station;

/** Paints a buffer's modules, and the state of those that are load locks. */
record BufferPainter(Brush brush, Floorplan plan, BufferBay bay) {
    private static final double CORNER = 7;

    /** At rest a load lock's strip has its id. */
    void modules(PlanMarks marks, boolean atRest) {
        Palette palette = brush.palette();
        for (Station.Buffer module : plan.tool().bufferModules(bay.place().cluster())) {
            PlanMarks.Alert alert = marks.alert(module);
            brush.shape(
                    Outline.rounded(bay.box(module), CORNER),
                    palette.background(),
                    alert.colour(palette, brush.steel()),
                    alert == PlanMarks.Alert.NONE ? 1.6 : 3);
            if (bay.shape().step().slots() > 1) {
                brush.pedestal(bay.slot(module, true), "in", plan.textScale());
                brush.pedestal(bay.slot(module, false), "back", plan.textScale());
            } else {
                brush.pedestal(bay.slot(module, true), bay.shape().isLock() ? "" : module.id(), plan.textScale());
            }
            if (bay.shape().isLock() && atRest) {
                door(module, true, false);
                door(module, false, false);
                brush.surface().fill(Outline.rounded(bay.strip(module), 4), palette.grid());
                words(module, module.id(), palette.mutedText());
            }
        }
    }

    /**
     * A lock turns grey as it is pumped down, its strip fills, and the door that may open is green. Within one state every
     * figure is linear in {@code vacuum}, so a player gets any moment by blending two drawings.
     *
     * @param vacuum from 0 (vented) to 1
     */
    void pressure(Station.Buffer module, LockPressure.State state, double vacuum) {
        Palette palette = brush.palette();
        Surface surface = brush.surface();
        Box strip = bay.strip(module);
        boolean down = state == LockPressure.State.UNDER_VACUUM;
        surface.fill(
                Outline.rounded(bay.box(module).grown(-1), CORNER - 1),
                palette.robot().withOpacity(0.24 * vacuum));
        surface.fill(Outline.rounded(strip, 4), down ? palette.robot() : palette.grid());
        if (state == LockPressure.State.PUMPING || state == LockPressure.State.VENTING) {
            Box filled = new Box(strip.x(), strip.y(), 8 + (strip.width() - 8) * vacuum, strip.height());
            surface.fill(Outline.rounded(filled, 4), brush.tint(palette.accent(), 0.42));
        }
        words(module, down ? "Vacuum" : state.title(), down ? palette.onData() : palette.text());
        door(module, true, state == LockPressure.State.VENTED);
        door(module, false, down);
    }

    private void words(Station.Buffer module, String text, Colour colour) {
        Box strip = bay.strip(module);
        brush.squeeze(
                text,
                strip.centreX(),
                strip.centreY(),
                10.5 * Math.min(1.2, plan.textScale()),
                strip.width() - 4,
                colour);
    }

    private void door(Station.Buffer module, boolean outer, boolean mayOpen) {
        Box box = bay.box(module);
        double x = outer ? box.x() - 1 : box.right() + 1;
        Box leaf = new Box(x - 2.5, bay.slot(module, true).y() - 14, 5, 28);
        brush.shape(
                Outline.rounded(leaf, 2),
                mayOpen ? brush.palette().good() : brush.palette().robot(),
                brush.palette().background(),
                0.8);
    }
}
