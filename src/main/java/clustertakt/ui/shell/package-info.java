/** The window that holds all features: menu, toolbar, panels, status bar and theme. */
@NullMarked
package clustertakt.ui.shell;

import org.jspecify.annotations.NullMarked;
