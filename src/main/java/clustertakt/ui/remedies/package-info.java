/** What would make the tool feasible, or how much room it has. */
@NullMarked
package clustertakt.ui.remedies;

import org.jspecify.annotations.NullMarked;
