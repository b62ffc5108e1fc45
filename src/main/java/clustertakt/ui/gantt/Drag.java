package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Frame;

/** One gesture with the mouse button held, in the chart's pixels. */
interface Drag {
    void moveTo(double x, double y);

    default void finish() {}

    /** Esc takes the gesture back. */
    default void cancel() {}

    /** Moves the chart with the pointer, in time and across the rows. */
    record Pan(ViewportViewModel viewport, Frame start, double fromX, double fromY) implements Drag {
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

    /** Marks a range of time, whose ends snap to the operations under the pointer. */
    record Measure(GanttViewModel model, double from) implements Drag {
        @Override
        public void moveTo(double x, double y) {
            model.viewport().frame().ifPresent(frame -> {
                double to = frame.snappedTimeAt(Math.max(Frame.LABEL_WIDTH, Math.min(frame.width(), x)), y);
                model.marks().measure(Math.max(0, from), Math.max(0, to));
            });
        }

        @Override
        public void cancel() {
            model.marks().measure(from, from);
        }
    }
}
