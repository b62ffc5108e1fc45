/** What playback and the report's player share with the top view. Nothing here is promised to outside callers. */
@NullMarked
package clustertakt.drawing.layout.internal;

import org.jspecify.annotations.NullMarked;
