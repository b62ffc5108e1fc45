/** The verdict card: whether the recipe can run, what it costs by each method, and why not. */
@NullMarked
package clustertakt.ui.verdict;

import org.jspecify.annotations.NullMarked;
