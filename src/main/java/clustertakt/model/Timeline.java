package clustertakt.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * What happens in a run, from empty tool to empty tool. Time 0 is the start of the first unload from the load lock. A
 * timeline may break the rules: the replay says whether it does.
 *
 * @param transfers by wafer, and for each wafer in the order of its route
 * @param cleanings by start
 * @param virtualStays the turns in which a chamber stays empty, for display; the replay ignores them
 */
public record Timeline(List<Transfer> transfers, List<CleaningSpan> cleanings, List<VirtualStay> virtualStays) {
    public Timeline {
        transfers = List.copyOf(transfers);
        cleanings = List.copyOf(cleanings);
        virtualStays = List.copyOf(virtualStays);
    }

    /**
     * A chamber being cleaned.
     *
     * @param trigger the index in {@link Tool#cleanings()}; empty where a periodic rule asks for it
     */
    public record CleaningSpan(Chamber chamber, double start, double end, OptionalInt trigger) {}

    /** The turn of a virtual wafer in a chamber. */
    public record VirtualStay(Chamber chamber, double start, double end) {}
}
