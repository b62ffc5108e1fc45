/** The geometry and painting of the Gantt chart, shared by the window and the exports. */
@NullMarked
package clustertakt.drawing.gantt;

import org.jspecify.annotations.NullMarked;
