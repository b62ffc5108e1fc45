/** Tells a tool file from a recipe table, and hands each to its reader. */
@NullMarked
package clustertakt.io.internal.opening;

import org.jspecify.annotations.NullMarked;
