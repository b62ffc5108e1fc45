/** Reads and writes recipe tables. */
@NullMarked
package clustertakt.io.internal.table;

import org.jspecify.annotations.NullMarked;
