package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Extremes;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What a weave is told of the wafers to come.
 *
 * @param chambers a course whose chambers and periodic cleanings they take; with none, the weave chooses
 * @param dues an operation that is later than this delays the end by as much. They are the latest times of a
 *     <em>relaxed</em> run, in which the robots never get in their own way
 */
record Guide(Optional<Course> chambers, Extremes.Times dues) {
    static final Guide NONE = new Guide(Optional.empty(), (wafer, operation) -> Double.POSITIVE_INFINITY);

    /** From a relaxed run that has all its wafers. Beyond those, the deadlines themselves are the due times. */
    static Guide of(PartialRun relaxed, Extremes.Times deadlines) {
        int end = relaxed.end();
        double[] latest =
                relaxed.times().latest(node -> deadlines.start(relaxed.waferOf(node), relaxed.operationOf(node)));
        return new Guide(
                Optional.of(relaxed.draft(end, OptionalDouble.empty())),
                (wafer, operation) ->
                        wafer < end ? latest[relaxed.node(wafer, operation)] : deadlines.start(wafer, operation));
    }

    Guide withChambers(Optional<Course> course) {
        return new Guide(course, dues);
    }

    /** How late the run is against the due times, at worst. */
    double tardinessOf(PartialRun run) {
        return IntStream.range(0, run.times().nodeCount())
                .mapToDouble(node -> run.times().time(node) - dues.start(run.waferOf(node), run.operationOf(node)))
                .max()
                .orElse(0);
    }
}
