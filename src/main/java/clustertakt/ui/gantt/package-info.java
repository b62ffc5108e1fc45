/** The Gantt chart in the window: its viewport, selection, gestures and controls. */
@NullMarked
package clustertakt.ui.gantt;

import org.jspecify.annotations.NullMarked;
