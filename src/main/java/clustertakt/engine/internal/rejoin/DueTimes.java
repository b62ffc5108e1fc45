package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.schedule.Extremes;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a weave is told of the wafers to come. It comes from a <em>relaxed</em> run, in which wafers take their modules in
 * order but robots never get in their own way.
 *
 * @param chambers a timetable whose chambers they take; with none, the weave chooses
 * @param dues the latest times of the relaxed run. An operation that is later is <em>tardy</em>, and delays the rhythm's
 *     return by as much
 */
record DueTimes(Optional<Timetable> chambers, Extremes.Times dues) {
    static final DueTimes NONE = new DueTimes(Optional.empty(), (wafer, operation) -> Double.POSITIVE_INFINITY);

    /** From a relaxed run that has all its wafers. Beyond those, the deadlines themselves are the due times. */
    static DueTimes of(PartialRun relaxed, Extremes.Times deadlines) {
        int end = relaxed.end();
        double[] latest =
                relaxed.times().latest(node -> deadlines.start(relaxed.waferOf(node), relaxed.operationOf(node)));
        return new DueTimes(
                Optional.of(relaxed.timetable(end, 0)),
                (wafer, operation) ->
                        wafer < end ? latest[relaxed.node(wafer, operation)] : deadlines.start(wafer, operation));
    }

    /** How late the run is against the due times, at worst. */
    double tardinessOf(PartialRun run) {
        return IntStream.range(0, run.times().nodeCount())
                .mapToDouble(node -> run.times().time(node) - dues.start(run.waferOf(node), run.operationOf(node)))
                .max()
                .orElse(0);
    }
}
