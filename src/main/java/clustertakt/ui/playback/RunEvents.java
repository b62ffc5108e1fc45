package clustertakt.ui.playback;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.layout.internal.RobotOperation;
import clustertakt.engine.result.Violation;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The moments of a run at which something starts or ends: unloads, loads, signals, cleanings and violations. */
final class RunEvents {
    private RunEvents() {}

    /** The first event after this time, or the end of the run. */
    static double after(RunIndex index, double time) {
        return around(index, time + Seconds.TOLERANCE)
                .filter(event -> event > time + Seconds.TOLERANCE)
                .reduce(index.run().makespan(), Math::min);
    }

    /** The last event before this time, or the start of the run. */
    static double before(RunIndex index, double time) {
        return around(index, time - Seconds.TOLERANCE)
                .filter(event -> event < time - Seconds.TOLERANCE)
                .reduce(0, Math::max);
    }

    /** Of each kind of event, those next to the time on both sides. */
    private static DoubleStream around(RunIndex index, double time) {
        DoubleStream.Builder events = DoubleStream.builder();
        Tool tool = index.tool();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            RobotOperation.Around near = RobotOperation.around(index, cluster, time);
            Stream.concat(near.latest().stream(), near.next().stream())
                    .mapToDouble(RobotOperation::start)
                    .forEach(events);
        }
        for (Timeline.CleaningSpan span : index.run().timeline().cleanings()) {
            events.add(span.start()).add(span.end());
        }
        neighbours(index.run().violations(), Violation::time, time, events);
        index.run().outcomes().forEach(outcome -> outcome.signalAt().ifPresent(events));
        return events.build();
    }

    private static <T> void neighbours(List<T> sorted, ToDoubleFunction<T> moment, double time, DoubleConsumer events) {
        int past = RunIndex.countUpTo(sorted, moment, time);
        sorted.subList(Math.max(0, past - 2), Math.min(sorted.size(), past + 1)).stream()
                .mapToDouble(moment)
                .forEach(events);
    }
}
