/** The curve and the heat map of a sweep. */
@NullMarked
package clustertakt.drawing.sweep;

import org.jspecify.annotations.NullMarked;
