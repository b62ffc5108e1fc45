/** The inspector, which edits and explains whatever is selected. */
@NullMarked
package clustertakt.ui.inspector;

import org.jspecify.annotations.NullMarked;
