package clustertakt.ui.gantt;

/** One gesture with the mouse button held, in the chart's pixels. */
interface Drag {
    void moveTo(double x, double y);

    default void finish() {}

    /** Esc takes the gesture back. */
    default void cancel() {}
}
