/** The list of all cleanings. */
@NullMarked
package clustertakt.ui.cleanings;

import org.jspecify.annotations.NullMarked;
