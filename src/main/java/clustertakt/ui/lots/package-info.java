/** The table of lots. */
@NullMarked
package clustertakt.ui.lots;

import org.jspecify.annotations.NullMarked;
