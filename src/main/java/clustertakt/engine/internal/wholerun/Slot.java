package clustertakt.engine.internal.wholerun;

import clustertakt.model.Station;
import org.jspecify.annotations.Nullable;

/**
 * Room for one wafer: a chamber, or a slot of a buffer module.
 *
 * @param id its index among the job's slots, and in {@link Times}
 * @param module the same for both slots of a buffer module
 * @param lock the index in {@link Times} of the lock that it is in, or {@link #NO_LOCK}
 * @param kind the same for slots that no route tells apart
 */
record Slot(int id, Station station, int module, int lock, int kind) {
    static final int NO_LOCK = -1;

    /** As equals, but quick enough for the search's inner loops. */
    boolean is(@Nullable Slot other) {
        return other != null && other.id == id;
    }
}
