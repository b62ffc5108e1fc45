/** The recipe as a table, one row a step. */
@NullMarked
package clustertakt.ui.recipe;

import org.jspecify.annotations.NullMarked;
