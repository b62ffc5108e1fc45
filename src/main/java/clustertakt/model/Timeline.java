package clustertakt.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * What happens in a run, from empty tool to empty tool. Time 0 is the start of the first unload from the load port,
 * or with lots the start of the run, before any seasoning or arrival. A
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

    /** When the last wafer is back in the load port. */
    public double end() {
        return transfers.stream().mapToDouble(Transfer::loadedAt).max().orElse(0);
    }

    /** The transfers of one wafer, counted from 1, in the order of its route. */
    public List<Transfer> transfersOf(int wafer) {
        return transfers.subList(firstTransferOf(wafer), firstTransferOf(wafer + 1));
    }

    private int firstTransferOf(int wafer) {
        int low = 0;
        for (int high = transfers.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (transfers.get(middle).wafer() < wafer) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Why a chamber is cleaned. */
    public enum Cause {
        TRIGGERED("triggered"),
        /** The step's periodic rule. */
        EVERY("every"),
        /** The next wafer has another recipe. */
        CHANGE("change"),
        AFTER_LOT("afterLot"),
        /** A seasoning, which is a span of its own and serves as no cleaning. */
        BEFORE_LOT("beforeLot");

        private final String id;

        Cause(String id) {
            this.id = id;
        }

        /** The name in JSON. */
        public String id() {
            return id;
        }
    }

    /**
     * A chamber being cleaned or seasoned.
     *
     * @param trigger the index in {@link Tool#cleanings()} of the signal that it answers, if any
     * @param causes all that it serves; it is as long as the longest of them
     */
    public record CleaningSpan(Chamber chamber, double start, double end, OptionalInt trigger, List<Cause> causes) {
        public CleaningSpan {
            causes = List.copyOf(causes);
        }

        /** For a signal or, with none, for the step's periodic rule. */
        public CleaningSpan(Chamber chamber, double start, double end, OptionalInt trigger) {
            this(chamber, start, end, trigger, List.of(trigger.isPresent() ? Cause.TRIGGERED : Cause.EVERY));
        }

        public boolean isSeasoning() {
            return causes.contains(Cause.BEFORE_LOT);
        }
    }

    /** The turn of a virtual wafer in a chamber. */
    public record VirtualStay(Chamber chamber, double start, double end) {}
}
