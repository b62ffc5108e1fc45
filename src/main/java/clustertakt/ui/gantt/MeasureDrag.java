package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Frame;

/** Marks a range of time, whose ends snap to the operations under the pointer. */
record MeasureDrag(GanttViewModel model, double from) implements Drag {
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
