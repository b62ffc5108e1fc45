/**
 * What both planners share: which operations there are ({@link clustertakt.engine.rhythm.Route}), when the steady
 * rhythm does them, and how a schedule in slots becomes a timeline.
 */
@NullMarked
package clustertakt.engine.rhythm;

import org.jspecify.annotations.NullMarked;
