/** A table that works like a spreadsheet, for the recipe, the cleanings and the robots' waits. */
@NullMarked
package clustertakt.ui.grid;

import org.jspecify.annotations.NullMarked;
