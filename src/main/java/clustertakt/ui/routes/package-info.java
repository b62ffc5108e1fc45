/** The table of recipes, each with the stops of its route. */
@NullMarked
package clustertakt.ui.routes;

import org.jspecify.annotations.NullMarked;
