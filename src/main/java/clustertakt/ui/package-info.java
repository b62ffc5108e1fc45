/** The window: one package for each feature, each with its views and view models. Nothing here is an interface for other programs. */
@NullMarked
package clustertakt.ui;

import org.jspecify.annotations.NullMarked;
