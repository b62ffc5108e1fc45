/** Checks a timeline against the physics. It shares no code with the planners and knows nothing of slots or waits. */
@NullMarked
package clustertakt.engine.replay;

import org.jspecify.annotations.NullMarked;
