/** The import preview: how a recipe table is read, with a way to correct each part of that. */
@NullMarked
package clustertakt.ui.preview;

import org.jspecify.annotations.NullMarked;
