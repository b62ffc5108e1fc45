/** Figures, remedies, sweeps and comparisons, all derived from plans. */
@NullMarked
package clustertakt.analysis;

import org.jspecify.annotations.NullMarked;
