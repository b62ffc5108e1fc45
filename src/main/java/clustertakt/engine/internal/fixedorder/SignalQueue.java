package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The triggered cleanings that are still to be signalled. Their order in time is read from the current schedule. */
final class SignalQueue {
    private final Schedule schedule;
    private final List<Cleaning> cleanings;
    private final Map<Chamber, Deque<Integer>> byChamber = new HashMap<>();

    SignalQueue(Schedule schedule, IntPredicate waiting) {
        this.schedule = schedule;
        this.cleanings = schedule.tool().cleanings();
        IntStream.range(0, cleanings.size())
                .filter(waiting)
                .boxed()
                .sorted(Comparator.comparingInt(index -> cleanings.get(index).signalWafer()))
                .forEachOrdered(index -> byChamber
                        .computeIfAbsent(cleanings.get(index).chamber(), chamber -> new ArrayDeque<>())
                        .add(index));
    }

    /** Takes the index of the next one to be signalled within the run; of several at one time, the first in the file. */
    OptionalInt take() {
        int lastSlot = schedule.lastSlot();
        Deque<Integer> next = null;
        double earliest = Double.POSITIVE_INFINITY;
        for (Deque<Integer> queue : byChamber.values()) {
            Cleaning cleaning = queue.isEmpty() ? null : cleanings.get(queue.element());
            if (cleaning == null || schedule.slotOfUse(cleaning.chamber(), cleaning.signalWafer()) > lastSlot) {
                continue;
            }
            double time = schedule.signalTime(cleaning);
            if (next == null
                    || Seconds.less(time, earliest)
                    || (Seconds.same(time, earliest) && queue.element() < next.element())) {
                next = queue;
                earliest = time;
            }
        }
        return next == null ? OptionalInt.empty() : OptionalInt.of(next.remove());
    }
}
