/** Tool files and recipe tables. */
@NullMarked
package clustertakt.io;

import org.jspecify.annotations.NullMarked;
