/** Reads and writes the tool file. */
@NullMarked
package clustertakt.io.internal.toolfile;

import org.jspecify.annotations.NullMarked;
