/**
 * Plans whole runs of any job by the <em>forward search</em>: a beam search that adds one load or unload at a time.
 * {@link clustertakt.engine.internal.wholerun.RunPlanner} is the way in.
 */
@NullMarked
package clustertakt.engine.internal.wholerun;

import org.jspecify.annotations.NullMarked;
