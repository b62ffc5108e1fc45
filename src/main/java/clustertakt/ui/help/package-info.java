/** The help window and the facts about this version. */
@NullMarked
package clustertakt.ui.help;

import org.jspecify.annotations.NullMarked;
