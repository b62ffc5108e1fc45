/** The chart of each step's and robot's workload against the cycle time. */
@NullMarked
package clustertakt.drawing.workload;

import org.jspecify.annotations.NullMarked;
