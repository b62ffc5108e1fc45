package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.model.Station;

/** A stretch of time in which a load lock is vented, pumps, is under vacuum or vents. */
record PressureBar(Station.Buffer place, LockPressure.Span span) implements Bar {
    @Override
    public double start() {
        return span.start();
    }

    @Override
    public double end() {
        return span.end();
    }
}
