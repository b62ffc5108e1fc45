/** Derived figures and words that the window, the commands and the reports share. */
@NullMarked
package clustertakt.analysis.internal;

import org.jspecify.annotations.NullMarked;
