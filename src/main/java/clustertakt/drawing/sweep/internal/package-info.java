/** The axes and scales of the what-if charts, and the charts of a cleaning study. */
@NullMarked
package clustertakt.drawing.sweep.internal;

import org.jspecify.annotations.NullMarked;
