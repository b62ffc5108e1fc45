/** The full-screen view for an audience. */
@NullMarked
package clustertakt.ui.present;

import org.jspecify.annotations.NullMarked;
