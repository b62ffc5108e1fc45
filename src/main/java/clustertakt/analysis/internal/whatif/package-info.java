/** The answer to "how often should this step be cleaned?", and the sweep that a document has chosen. */
@NullMarked
package clustertakt.analysis.internal.whatif;

import org.jspecify.annotations.NullMarked;
