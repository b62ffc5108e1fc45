package clustertakt.engine.internal.schedule;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The triggered cleanings that are still to be signalled. Each answer changes the plan, so their order is read from it anew. */
public final class SignalQueue {
    /** A triggered cleaning's index in the tool's list, and when it is signalled. */
    public record Signal(int index, double time) {}

    private final List<Cleaning> cleanings;
    private final Map<Chamber, Deque<Integer>> byChamber = new HashMap<>();

    /** With those of the cleanings whose indices are accepted. */
    public SignalQueue(List<Cleaning> cleanings, IntPredicate waiting) {
        this.cleanings = cleanings;
        IntStream.range(0, cleanings.size())
                .filter(waiting)
                .boxed()
                .sorted(Comparator.comparingInt(index -> cleanings.get(index).signalWafer()))
                .forEachOrdered(index -> byChamber
                        .computeIfAbsent(cleanings.get(index).chamber(), chamber -> new ArrayDeque<>())
                        .add(index));
    }

    public boolean isEmpty() {
        return byChamber.values().stream().allMatch(Deque::isEmpty);
    }

    /**
     * Takes the next one to be signalled; of several at one time, the first in the file.
     *
     * @param times when a cleaning is signalled in the current plan, if it is
     */
    public Optional<Signal> take(Function<Cleaning, OptionalDouble> times) {
        Deque<Integer> next = null;
        double earliest = Double.POSITIVE_INFINITY;
        for (Deque<Integer> queue : byChamber.values()) {
            OptionalDouble time =
                    queue.isEmpty() ? OptionalDouble.empty() : times.apply(cleanings.get(queue.element()));
            if (time.isPresent()
                    && (next == null
                            || Seconds.less(time.getAsDouble(), earliest)
                            || (Seconds.same(time.getAsDouble(), earliest) && queue.element() < next.element()))) {
                next = queue;
                earliest = time.getAsDouble();
            }
        }
        return next == null ? Optional.empty() : Optional.of(new Signal(next.remove(), earliest));
    }
}
