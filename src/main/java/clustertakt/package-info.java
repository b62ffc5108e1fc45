/** The entry point, which chooses between the window and the command line. */
@NullMarked
package clustertakt;

import org.jspecify.annotations.NullMarked;
