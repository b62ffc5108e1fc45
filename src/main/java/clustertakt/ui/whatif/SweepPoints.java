package clustertakt.ui.whatif;

import clustertakt.analysis.Sweep;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The points of one sweep, which come in from the planning threads. */
final class SweepPoints {
    private static final long REPAINT_NANOS = TimeUnit.MILLISECONDS.toNanos(120);

    /**
     * How far the planning has come.
     *
     * @param planned by the quick methods
     * @param complete also in free order, where that is the tool's method
     */
    record Count(int planned, int complete) {}

    private final AtomicReferenceArray<Sweep.@Nullable Point> points;

    SweepPoints(Sweep sweep) {
        points = new AtomicReferenceArray<>(sweep.size());
    }

    /** Whether both have the same points: an edit of a swept input, such as a click on the map, only moves the mark. */
    static boolean same(Sweep next, Sweep old) {
        return next.across().equals(old.across())
                && next.up().equals(old.up())
                && lastTool(next).equals(lastTool(old));
    }

    private static Optional<Tool> lastTool(Sweep sweep) {
        return IntStream.iterate(sweep.size() - 1, index -> index >= 0, index -> index - 1)
                .filter(index -> sweep.refusal(index).isEmpty())
                .mapToObj(sweep::toolAt)
                .map(tool -> tool.withName("")
                        .withMethod(tool.method() == Method.FREE_ORDER ? Method.FREE_ORDER : Method.OPTIMAL))
                .findFirst();
    }

    List<Optional<Sweep.Point>> known() {
        return IntStream.range(0, points.length())
                .mapToObj(index -> Optional.ofNullable(points.get(index)))
                .toList();
    }

    Count count(Sweep sweep) {
        List<Sweep.Point> planned = known().stream().flatMap(Optional::stream).toList();
        return new Count(
                planned.size(), (int) planned.stream().filter(sweep::isComplete).count());
    }

    /** Plans what is missing, and reports several times a second and at the end. */
    void complete(Sweep sweep, Runnable report) {
        AtomicLong reportedAt = new AtomicLong(System.nanoTime());
        sweep.complete(known(), (point, index) -> {
            points.set(index, point);
            long last = reportedAt.get();
            if (System.nanoTime() - last > REPAINT_NANOS && reportedAt.compareAndSet(last, System.nanoTime())) {
                report.run();
            }
        });
        report.run();
    }
}
