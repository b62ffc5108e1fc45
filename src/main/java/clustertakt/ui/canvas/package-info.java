/** Shows on the screen what the painters draw. */
@NullMarked
package clustertakt.ui.canvas;

import org.jspecify.annotations.NullMarked;
