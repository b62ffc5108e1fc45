/** Reports, charts, tables and traces of a plan. {@link clustertakt.io.export.Exports} is the front door. */
@NullMarked
package clustertakt.io.export;

import org.jspecify.annotations.NullMarked;
