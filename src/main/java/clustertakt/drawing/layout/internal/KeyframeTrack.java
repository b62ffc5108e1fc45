package clustertakt.drawing.layout.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Keyframes as rows of whole numbers, the first of which is the time in milliseconds. A run repeats itself, so each row
 * is kept as the index of its difference from the row before.
 */
public final class KeyframeTrack {
    private final Map<List<Long>, Integer> differences = new LinkedHashMap<>();
    private final IntStream.Builder order = IntStream.builder();
    private long[] last = new long[0];

    /**
     * The rows as a player reads them.
     *
     * @param order for each row, which of the {@code differences} leads to it; before the first, all is 0
     */
    public record Packed(List<List<Long>> differences, List<Integer> order) {}

    public static long thousandths(double value) {
        return Math.round(value * 1000);
    }

    /** Rows come in order of time, and all have the same length. A row that would be out of order is put off. */
    public void add(double time, long... values) {
        long[] row = new long[values.length + 1];
        long[] before = Arrays.copyOf(last, row.length);
        row[0] = Math.max(before[0], thousandths(time));
        System.arraycopy(values, 0, row, 1, values.length);
        List<Long> difference = IntStream.range(0, row.length)
                .mapToObj(at -> row[at] - before[at])
                .toList();
        order.add(differences.computeIfAbsent(difference, unused -> differences.size()));
        last = row;
    }

    /** Ends the track. */
    public Packed pack() {
        return new Packed(
                List.copyOf(differences.keySet()), order.build().boxed().toList());
    }
}
