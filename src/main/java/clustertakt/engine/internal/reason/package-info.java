/** Why a planner has no plan, as data, and the one place that puts it in words. */
@NullMarked
package clustertakt.engine.internal.reason;

import org.jspecify.annotations.NullMarked;
