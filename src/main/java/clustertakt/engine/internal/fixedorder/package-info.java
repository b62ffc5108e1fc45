/** The fixed-order planner: the rhythm's order repeats, virtual wafers make room for cleanings, and the timing is exact. */
@NullMarked
package clustertakt.engine.internal.fixedorder;

import org.jspecify.annotations.NullMarked;
