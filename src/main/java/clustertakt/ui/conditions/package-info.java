/** The checks of the closed form: the steady state, conditions (19)–(24) and the replay. */
@NullMarked
package clustertakt.ui.conditions;

import org.jspecify.annotations.NullMarked;
