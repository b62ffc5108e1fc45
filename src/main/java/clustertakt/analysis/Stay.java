package clustertakt.analysis;

import clustertakt.model.Station;

/**
 * A real wafer's time in a chamber or a buffer.
 *
 * @param loadAt when its load starts
 * @param start when its load ends and its process starts
 * @param doneAt when its slowest process ends; in a buffer with no process, {@code start}
 * @param deadline when the residency limit of its fastest process runs out; infinite where there is none
 * @param unloadAt when its unload starts
 * @param end when its unload ends
 * @param visit which of its wafer's stays it is, from 1 and with those in buffers; 0 where that is not known
 */
public record Stay(
        int wafer,
        Station station,
        double loadAt,
        double start,
        double doneAt,
        double deadline,
        double unloadAt,
        double end,
        int visit) {
    /** With its visit not known. */
    public Stay(
            int wafer,
            Station station,
            double loadAt,
            double start,
            double doneAt,
            double deadline,
            double unloadAt,
            double end) {
        this(wafer, station, loadAt, start, doneAt, deadline, unloadAt, end, 0);
    }

    /** τ. */
    public double sojourn() {
        return unloadAt - start;
    }

    /** α + δ − τ; negative where the limit is broken. */
    public double residencyMargin() {
        return deadline - unloadAt;
    }
}
