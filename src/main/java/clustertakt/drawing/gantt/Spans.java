package clustertakt.drawing.gantt;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Stretches of time in the order of their starts, with look-ups that take O(log n). They may overlap or end before they
 * start, as those of an infeasible run do.
 */
final class Spans<T> {
    private final List<T> items;
    /** The earliest start from this item on. */
    private final IntToDoubleFunction floor;
    /** The latest end up to this item. */
    private final IntToDoubleFunction reach;
    /** How much time the items before this one cover. */
    private final double[] covered;

    Spans(List<T> items, ToDoubleFunction<T> start, ToDoubleFunction<T> end) {
        this.items = items;
        int count = items.size();
        double[] floors = new double[count];
        double[] reaches = new double[count];
        covered = new double[count + 1];
        boolean orderly = true;
        double latest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < count; index++) {
            T item = items.get(index);
            double from = start.applyAsDouble(item);
            double to = end.applyAsDouble(item);
            orderly &= to >= latest && to >= from && (index == 0 || from >= floors[index - 1]);
            covered[index + 1] = covered[index] + Math.max(0, to - Math.max(from, latest));
            latest = Math.max(latest, Math.max(from, to));
            floors[index] = Math.min(from, to);
            reaches[index] = latest;
        }
        for (int index = count - 2; index >= 0; index--) {
            floors[index] = Math.min(floors[index], floors[index + 1]);
        }
        // Orderly items are their own bounds, which saves two thirds of the memory.
        floor = orderly ? index -> start.applyAsDouble(items.get(index)) : index -> floors[index];
        reach = orderly ? index -> end.applyAsDouble(items.get(index)) : index -> reaches[index];
    }

    /** Sorts the bars by their starts. */
    static <B extends Bar> Spans<B> of(List<B> bars) {
        return new Spans<>(
                bars.stream().sorted(Comparator.comparingDouble(Bar::start)).toList(), Bar::start, Bar::end);
    }

    List<T> all() {
        return items;
    }

    /** Every item that touches the range; among overlapping items, possibly some that do not. */
    List<T> between(double from, double to) {
        int first = endedBefore(from);
        return items.subList(first, Math.max(first, startedBy(to)));
    }

    /** Visits the items in the range, but skips those that end within {@code grain} of the last one visited. */
    void thinned(double from, double to, double grain, Consumer<T> visitor) {
        int end = startedBy(to);
        for (int index = endedBefore(from); index < end; ) {
            visitor.accept(items.get(index));
            index = Math.max(index + 1, endedBefore(reach.applyAsDouble(index) + grain));
        }
    }

    /** How much of the time before this moment lies in some item. */
    double coveredUpTo(double time) {
        int started = startedBy(time);
        return started == 0 ? 0 : covered[started] - Math.max(0, reach.applyAsDouble(started - 1) - time);
    }

    /** The first item that starts after (1) this time, or the last that starts before (−1) it. */
    Optional<T> startingNextTo(double time, int direction) {
        int index = direction > 0 ? startedBy(time) : startedBy(Math.nextDown(time)) - 1;
        return index >= 0 && index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    int startedBy(double time) {
        return countUpTo(items.size(), floor, time);
    }

    private int endedBefore(double time) {
        return countUpTo(items.size(), reach, Math.nextDown(time));
    }

    /** How many of these rising values are at most {@code limit}. */
    static int countUpTo(int count, IntToDoubleFunction value, double limit) {
        int counted = 0;
        for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
            if (counted + stride <= count && value.applyAsDouble(counted + stride - 1) <= limit) {
                counted += stride;
            }
        }
        return counted;
    }
}
