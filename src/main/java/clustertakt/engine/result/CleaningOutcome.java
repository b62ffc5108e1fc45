package clustertakt.engine.result;

import java.util.OptionalDouble;

/**
 * What became of one triggered cleaning. Its span, if it has one, is in the timeline.
 *
 * @param signalAt empty where the run ends before the signal
 * @param recoveredAt when the last operation that is out of rhythm ends, at most the end of the run; only where planned
 * @param lostTime what it added to the run's lost time; below 0 where planning again improved on earlier cleanings
 * @param note the outcome as a sentence
 */
public record CleaningOutcome(
        Status status,
        OptionalDouble signalAt,
        OptionalDouble recoveredAt,
        double lostTime,
        int virtualWafers,
        String note) {

    /** Whether and how the cleaning takes place. */
    public enum Status {
        PLANNED,
        /** No wafer of the run follows into the chamber, so it costs nothing. */
        FREE,
        /** The run ends before the cleaning is due. */
        NOT_DUE,
        /** It could not be planned, or planning stopped before it. */
        UNPLANNED
    }
}
