/** The catalogue of a tool's numbers, from which the window, the files and what-if all work. */
@NullMarked
package clustertakt.model.internal.field;

import org.jspecify.annotations.NullMarked;
