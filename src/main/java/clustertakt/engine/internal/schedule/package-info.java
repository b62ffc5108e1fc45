/** A rhythm's clock, a run as its lateness against that clock, and the way from there to a replayed result. */
@NullMarked
package clustertakt.engine.internal.schedule;

import org.jspecify.annotations.NullMarked;
