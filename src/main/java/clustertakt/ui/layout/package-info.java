/** The layout editor: the picture of the tool, and every way to change the tool by working on it. */
@NullMarked
package clustertakt.ui.layout;

import org.jspecify.annotations.NullMarked;
