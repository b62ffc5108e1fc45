package clustertakt.analysis.internal.run;

import clustertakt.analysis.RunIndex;
import clustertakt.model.BufferStep;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The pressure in one load lock over a run. It pumps or vents as early as it can: when the last load or unload from the
 * other side ends. It starts in the state that its first operation needs.
 *
 * @param spans with no gap from 0 to the end of the run; never empty
 */
public record LockPressure(List<LockPressure.Span> spans) {
    /** The outer robot can open a lock that is vented, and the inner one a lock under vacuum. */
    public enum State {
        VENTED("Vented"),
        PUMPING("Pumping"),
        UNDER_VACUUM("Under vacuum"),
        VENTING("Venting");

        private final String title;

        State(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Whether the lock pumps or vents, with both doors shut. */
        public boolean changes() {
            return this == PUMPING || this == VENTING;
        }
    }

    /** A stretch of time in one state. */
    public record Span(State state, double start, double end) {
        /** How far the lock is pumped down at this time, from 0 (vented) to 1 (under vacuum). */
        public double vacuumAt(double time) {
            double share = end > start ? Math.max(0, Math.min(1, (time - start) / (end - start))) : 1;
            return switch (state) {
                case VENTED -> 0;
                case PUMPING -> share;
                case UNDER_VACUUM -> 1;
                case VENTING -> 1 - share;
            };
        }
    }

    private record Opening(State needs, double start, double end) {}

    public LockPressure {
        spans = List.copyOf(spans);
    }

    /**
     * Takes time in proportion to the run; empty where the buffer is no lock. Where an infeasible run opens the lock too
     * early, the pump or vent is cut short.
     *
     * @param module one of {@code Tool.bufferModules}
     */
    public static Optional<LockPressure> of(RunIndex index, Station.Buffer module) {
        return index.tool()
                .buffer(module.cluster())
                .lock()
                .map(lock -> trace(openings(index, module), lock, index.run().makespan()));
    }

    private static List<Opening> openings(RunIndex index, Station.Buffer module) {
        List<Opening> openings = new ArrayList<>();
        for (State needs : List.of(State.VENTED, State.UNDER_VACUUM)) {
            for (Transfer transfer : index.transfersOfRobot(module.cluster() + (needs == State.VENTED ? 0 : 1))) {
                if (transfer.from().equals(module)) {
                    openings.add(new Opening(needs, transfer.unloadAt(), transfer.unloadedAt()));
                }
                if (transfer.to().equals(module)) {
                    openings.add(new Opening(needs, transfer.loadAt(), transfer.loadedAt()));
                }
            }
        }
        openings.sort(Comparator.comparingDouble(Opening::start));
        return openings;
    }

    private static LockPressure trace(List<Opening> openings, BufferStep.Lock lock, double end) {
        List<Span> spans = new ArrayList<>();
        State state = openings.isEmpty() ? State.VENTED : openings.get(0).needs;
        double since = 0;
        double closed = 0;
        for (Opening opening : openings) {
            if (opening.needs != state) {
                boolean down = state == State.VENTED;
                double ready = Math.max(closed, Math.min(opening.start, closed + (down ? lock.pump() : lock.vent())));
                add(spans, new Span(state, since, closed));
                add(spans, new Span(down ? State.PUMPING : State.VENTING, closed, ready));
                state = opening.needs;
                since = ready;
            }
            closed = Math.max(closed, opening.end);
        }
        spans.add(new Span(state, since, Math.max(since, end)));
        return new LockPressure(spans);
    }

    private static void add(List<Span> spans, Span span) {
        if (Seconds.less(span.start, span.end)) {
            spans.add(span);
        }
    }

    /** The span at this time, in O(log n); the first or last for a time outside the run. */
    public Span at(double time) {
        return spans.get(Math.max(0, RunIndex.countUpTo(spans, Span::start, time) - 1));
    }
}
