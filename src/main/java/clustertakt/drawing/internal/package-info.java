/** What the Gantt chart and the top view draw alike. */
@NullMarked
package clustertakt.drawing.internal;

import org.jspecify.annotations.NullMarked;
