/** What an indexed run implies about each arm, slot and lock. */
@NullMarked
package clustertakt.analysis.internal.run;

import org.jspecify.annotations.NullMarked;
