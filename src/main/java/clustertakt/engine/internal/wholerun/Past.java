package clustertakt.engine.internal.wholerun;

import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a run that is settled: all that begins before a moment. It grows by pieces, and never changes. */
final class Past {
    /** Where the next search starts. */
    final State state;

    private final @Nullable Past earlier;
    private final List<Stretch.Timed> operations;
    private final List<Timeline.CleaningSpan> spans;

    /** Before the run begins. */
    Past(NumberedJob numbers) {
        this(new State(numbers), null, List.of(), List.of());
    }

    private Past(
            State state, @Nullable Past earlier, List<Stretch.Timed> operations, List<Timeline.CleaningSpan> spans) {
        this.state = state;
        this.earlier = earlier;
        this.operations = operations;
        this.spans = spans;
    }

    /** This past with all of the stretch that begins before the moment. */
    Past until(double moment, Stretch stretch) {
        double[] times = Arrays.copyOf(state.times.values(), state.numbers.timeCount());
        List<Stretch.Timed> done = new ArrayList<>();
        List<Timeline.CleaningSpan> begun = new ArrayList<>();
        State reached = state;
        for (Stretch.Timed timed : stretch.operations()) {
            if (isPast(timed.start(), timed.end(), moment)) {
                done.add(timed);
                timed.move().write(times, timed.start());
                reached = reached.untimedAfter(timed.move());
            }
        }
        ChamberUse[] uses = reached.uses.clone();
        for (Stretch.Work work : stretch.work()) {
            if (isPast(work.span().start(), work.span().end(), moment)) {
                begun.add(work.span());
                ChamberUse use = uses[work.slot()];
                uses[work.slot()] = use.stays() == work.afterStays()
                        ? use.with(use.begun().and(work.span(), work.length(), work.lot()))
                        : use;
            }
        }
        // No cleaning may be put into the past afterwards, which would be looking ahead to a signal.
        Arrays.setAll(uses, slot -> uses[slot].with(uses[slot].begun().noSoonerThan(moment)));
        return new Past(new State(reached, times, moment, uses), this, done, begun);
    }

    /** What takes no time is past at its own moment, or a load of no length would not be past at the signal that it raises. */
    static boolean isPast(double start, double end, double moment) {
        return Seconds.less(start, moment) || Seconds.atLeast(moment, end);
    }

    /** The same, with one more triggered cleaning known to be due. */
    Past with(Slot chamber, ChamberUse.Signal signal) {
        ChamberUse[] uses = state.uses.clone();
        uses[chamber.id()] = uses[chamber.id()].with(signal);
        double[] times = Arrays.copyOf(state.times.values(), state.numbers.timeCount());
        return new Past(new State(state, times, state.moment, uses), earlier, operations, spans);
    }

    /** The whole run, where the stretch ends it. */
    Timeline whole(Stretch last) {
        List<Past> pieces = new ArrayList<>();
        for (Past piece = new Past(
                        state,
                        this,
                        last.operations(),
                        last.work().stream().map(Stretch.Work::span).toList());
                piece != null;
                piece = piece.earlier) {
            pieces.add(piece);
        }
        Collections.reverse(pieces);
        Stretch.Timed[] unloads = new Stretch.Timed[state.numbers.job.wafers()];
        List<Transfer> transfers = new ArrayList<>();
        List<Timeline.CleaningSpan> all = new ArrayList<>();
        for (Past piece : pieces) {
            all.addAll(piece.spans);
            for (Stretch.Timed timed : piece.operations) {
                Wafer wafer = timed.move().wafer();
                if (wafer.isOnArm()) {
                    transfers.add(transfer(unloads[wafer.id()], timed));
                } else {
                    unloads[wafer.id()] = timed;
                }
            }
        }
        transfers.sort(Comparator.comparingInt(Transfer::wafer));
        all.sort(Comparator.comparingDouble(Timeline.CleaningSpan::start));
        return new Timeline(transfers, all, List.of());
    }

    private static Transfer transfer(Stretch.Timed unload, Stretch.Timed load) {
        Wafer wafer = load.move().wafer();
        return new Transfer(
                wafer.id() + 1,
                wafer.robot(),
                station(unload.move()),
                station(load.move()),
                unload.start(),
                load.start(),
                unload.end(),
                load.end(),
                wafer.holder() - load.move().robot(),
                Operations.legOf(wafer.operation()));
    }

    private static Station station(Move move) {
        return move.slot() == null ? Station.LOAD_LOCK : move.slot().station();
    }
}
