/** What the readers of tool files and of recipe tables share. */
@NullMarked
package clustertakt.io.internal;

import org.jspecify.annotations.NullMarked;
