/** What is said of a plan first, in the same words in the window, the reports and the command line. */
@NullMarked
package clustertakt.analysis.internal.summary;

import org.jspecify.annotations.NullMarked;
