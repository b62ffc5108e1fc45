package clustertakt.drawing.layout.internal;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Keyframes as rows of whole numbers, the first of which is the time in milliseconds. A run repeats itself, so a row is
 * kept as the index of its difference from the row before, and a stretch of indices that has occurred as a copy of it.
 */
public final class KeyframeTrack {
    /** A shorter stretch takes no more room than its copy. */
    private static final int SHORTEST_COPY = 4;
    /** How many of the latest stretches that begin alike are tried. */
    private static final int CANDIDATES = 16;

    private final Map<LongBuffer, Integer> differences = new LinkedHashMap<>();
    private final IntStream.Builder order = IntStream.builder();
    private long[] last = new long[0];

    /**
     * The rows as a player reads them.
     *
     * @param order for each row, which of the {@code differences} leads to it; before the first, all is 0. A negative
     *     number −n and the number d after it stand for n rows, each like the one d places earlier
     */
    public record Packed(List<List<Long>> differences, List<Integer> order) {}

    public static long thousandths(double value) {
        return Math.round(value * 1000);
    }

    /** Rows come in order of time, and all have the same length. A row that would be out of order is put off. */
    public void add(double time, long... values) {
        if (last.length == 0) {
            last = new long[values.length + 1];
        }
        long[] difference = new long[last.length];
        for (int column = 0; column < last.length; column++) {
            long value = column == 0 ? Math.max(last[0], thousandths(time)) : values[column - 1];
            difference[column] = value - last[column];
            last[column] = value;
        }
        order.add(differences.computeIfAbsent(LongBuffer.wrap(difference), unused -> differences.size()));
    }

    /** Ends the track. */
    public Packed pack() {
        return new Packed(
                differences.keySet().stream()
                        .map(row -> IntStream.range(0, last.length)
                                .mapToObj(row::get)
                                .toList())
                        .toList(),
                withCopies(order.build().toArray()));
    }

    /** Greedy LZ77, in linear time. */
    private static List<Integer> withCopies(int[] rows) {
        List<Integer> packed = new ArrayList<>();
        Map<IntBuffer, List<Integer>> starts = new HashMap<>();
        int at = 0;
        while (at < rows.length) {
            List<Integer> alike = starts.computeIfAbsent(
                    IntBuffer.wrap(rows, at, Math.min(SHORTEST_COPY, rows.length - at)), unused -> new ArrayList<>());
            int longest = 0;
            int distance = 0;
            for (int start : alike.subList(Math.max(0, alike.size() - CANDIDATES), alike.size())) {
                int length = Arrays.mismatch(rows, start, rows.length, rows, at, rows.length);
                if (length > longest) {
                    longest = length;
                    distance = at - start;
                }
            }
            alike.add(at);
            if (longest >= SHORTEST_COPY) {
                packed.addAll(List.of(-longest, distance));
                at += longest;
            } else {
                packed.add(rows[at++]);
            }
        }
        return packed;
    }
}
