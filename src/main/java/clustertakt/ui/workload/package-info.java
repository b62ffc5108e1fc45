/** The workload chart in the window. */
@NullMarked
package clustertakt.ui.workload;

import org.jspecify.annotations.NullMarked;
