/** The What-if tab: sweeps, and pinned scenarios side by side. */
@NullMarked
package clustertakt.ui.whatif;

import org.jspecify.annotations.NullMarked;
