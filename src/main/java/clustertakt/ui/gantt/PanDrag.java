package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Frame;

/** Moves the chart with the pointer, in time and across the rows. */
record PanDrag(ViewportViewModel viewport, Frame start, double fromX, double fromY) implements Drag {
    @Override
    public void moveTo(double x, double y) {
        viewport.show(start.window().moved((fromX - x) * start.secondsPerPixel()));
        viewport.scrollTo(start.scroll() + fromY - y);
    }

    @Override
    public void cancel() {
        moveTo(fromX, fromY);
    }
}
