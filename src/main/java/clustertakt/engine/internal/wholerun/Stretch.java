package clustertakt.engine.internal.wholerun;

import clustertakt.model.Chamber;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Timeline.Cause;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A timed plan that follows a {@link Past}: for the wafers in the tool and for some or all of those in the port. A long run is
 * planned in stretches, which keeps time and memory linear, and lets a signal be met without planning all the rest again.
 *
 * @param work the cleanings and seasonings, for each chamber in their order
 * @param cut from here on it is only provisional, and the next stretch replaces it; infinite where it ends the run
 */
record Stretch(List<Timed> operations, List<Work> work, double cut) {
    /** A move with its start. */
    record Timed(Move move, double start) {
        double end() {
            return start + move.duration();
        }
    }

    /**
     * A cleaning or a seasoning.
     *
     * @param afterStays how many wafers its chamber has had by then
     * @param lot that of the chamber's next wafer
     */
    record Work(int slot, int afterStays, int lot, double length, Timeline.CleaningSpan span) {}

    /** The order at these times, with its cleanings; empty where a gap between two wafers is too short for its cleaning. */
    static Optional<Stretch> of(Order order, double[] starts, double cut) {
        double[] times = order.start().times.values().clone();
        List<Timed> operations = new ArrayList<>(order.size());
        List<Work> work = new ArrayList<>();
        for (int index = 0; index < order.size(); index++) {
            Move move = order.move(index);
            Slot slot = move.slot();
            if (slot != null && move.preparation().length() > 0) {
                State state = order.before(index);
                double free =
                        Math.max(times[slot.id()], state.uses[slot.id()].begun().until());
                if (Seconds.less(starts[index], free + move.preparation().length())) {
                    return Optional.empty();
                }
                addCleaning(
                        work,
                        state,
                        slot,
                        move.wafer().lot(),
                        free,
                        move.preparation().cleaning());
                addSeasoning(work, state, slot, move, starts[index]);
            }
            move.write(times, starts[index]);
            operations.add(new Timed(move, starts[index]));
        }
        State last = order.last();
        for (Slot slot : Double.isInfinite(cut) ? last.numbers.slots : new Slot[0]) {
            ChamberUse use = last.uses[slot.id()];
            if (slot.station() instanceof Chamber chamber) {
                double free = Math.max(times[slot.id()], use.begun().until());
                addCleaning(
                        work, last, slot, ChamberUse.UNUSED, free, use.cleaningAtTheEnd(last.numbers.bankOf(chamber)));
            }
        }
        return Optional.of(new Stretch(operations, work, cut));
    }

    /** One span serves all that is due. Only a second signal gets another beside it, since a span names one signal. */
    private static void addCleaning(List<Work> work, State state, Slot slot, int nextLot, double start, double length) {
        if (length == 0) {
            return;
        }
        Chamber chamber = (Chamber) slot.station();
        ChamberUse use = state.uses[slot.id()];
        List<ChamberUse.Signal> served =
                use.signals().stream().filter(it -> it.isServedBy(length)).toList();
        OptionalInt first = served.stream().mapToInt(ChamberUse.Signal::index).findFirst();
        List<Cause> causes = use.causes(state.numbers.job, state.numbers.bankOf(chamber), nextLot, length);
        work.add(new Work(
                slot.id(),
                use.stays(),
                nextLot,
                length,
                new Timeline.CleaningSpan(chamber, start, start + length, first, causes)));
        served.stream()
                .skip(1)
                .forEach(signal -> work.add(new Work(
                        slot.id(),
                        use.stays(),
                        nextLot,
                        length,
                        new Timeline.CleaningSpan(
                                chamber,
                                start,
                                start + signal.cleaning().duration(),
                                OptionalInt.of(signal.index())))));
    }

    private static void addSeasoning(List<Work> work, State state, Slot slot, Move load, double loadAt) {
        double length = load.preparation().seasoning();
        if (length > 0) {
            Timeline.CleaningSpan span = new Timeline.CleaningSpan(
                    (Chamber) slot.station(),
                    Math.max(0, loadAt - length),
                    loadAt,
                    OptionalInt.empty(),
                    List.of(Cause.BEFORE_LOT));
            work.add(new Work(
                    slot.id(), state.uses[slot.id()].stays(), load.wafer().lot(), length, span));
        }
    }

    boolean endsTheRun() {
        return Double.isInfinite(cut);
    }

    /** The operations that are not past at the moment. */
    List<Timed> from(double moment) {
        return operations.stream()
                .filter(it -> !Past.isPast(it.start(), it.end(), moment))
                .toList();
    }
}
