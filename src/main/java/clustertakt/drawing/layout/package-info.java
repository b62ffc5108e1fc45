/** The top view of a tool, at rest or at a moment of its run: where everything stands, and how it is painted. */
@NullMarked
package clustertakt.drawing.layout;

import org.jspecify.annotations.NullMarked;
