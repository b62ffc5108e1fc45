/** The front door to planning. The packages below it, {@code result} aside, are its machinery. */
@NullMarked
package clustertakt.engine;

import org.jspecify.annotations.NullMarked;
