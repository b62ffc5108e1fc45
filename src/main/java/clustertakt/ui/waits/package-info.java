/** The table of the robots' waits. */
@NullMarked
package clustertakt.ui.waits;

import org.jspecify.annotations.NullMarked;
