/** Opening, saving and exporting, and all that keeps work from being lost. */
@NullMarked
package clustertakt.ui.files;

import org.jspecify.annotations.NullMarked;
