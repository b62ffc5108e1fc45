/** Plays a run on the shared playhead, and raises cleaning signals while it plays. */
@NullMarked
package clustertakt.ui.playback;

import org.jspecify.annotations.NullMarked;
