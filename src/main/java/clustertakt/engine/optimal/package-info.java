/** The released entrance to the fixed-order planner. */
@NullMarked
package clustertakt.engine.optimal;

import org.jspecify.annotations.NullMarked;
