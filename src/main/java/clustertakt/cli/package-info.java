/** The commands, none of which needs a display. */
@NullMarked
package clustertakt.cli;

import org.jspecify.annotations.NullMarked;
