package clustertakt.analysis;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run sorted by robot, module and wafer, so that a view finds what is visible by binary search. Immutable. */
public final class RunIndex {
    private final Plan plan;
    private final Run run;
    private final Job job;
    private final Map<Integer, List<Transfer>> byUnload = new HashMap<>();
    private final Map<Integer, List<Transfer>> byLoad;
    private final Map<Station, List<Stay>> stays = new HashMap<>();
    private final Map<Station, List<Timeline.CleaningSpan>> cleanings = new HashMap<>();
    private final Map<Station, List<Timeline.VirtualStay>> virtualStays = new HashMap<>();
    private final List<List<Transfer>> byWafer;
    private final List<Transfer> releases;
    private final List<Transfer> returns;
    private final double leastMargin;

    private final double pace;

    private RunIndex(Plan plan, Run run) {
        this.plan = plan;
        this.run = run;
        job = new Job(plan.tool());
        byWafer = IntStream.rangeClosed(1, job.wafers())
                .mapToObj(run.timeline()::transfersOf)
                .toList();
        double least = Double.POSITIVE_INFINITY;
        for (int wafer = 1; wafer <= job.wafers(); wafer++) {
            transfersOfWafer(wafer).forEach(transfer -> add(byUnload, transfer.robot(), transfer));
            for (int visit = 1; visit < transfersOfWafer(wafer).size(); visit++) {
                Stay stay = stay(wafer, visit);
                add(stays, stay.station(), stay);
                least = Math.min(least, stay.residencyMargin());
            }
        }
        leastMargin = least;
        run.timeline().cleanings().forEach(span -> add(cleanings, span.chamber(), span));
        run.timeline().virtualStays().forEach(stay -> add(virtualStays, stay.chamber(), stay));
        freeze(byUnload, Transfer::unloadAt);
        byLoad = new HashMap<>(byUnload);
        freeze(byLoad, Transfer::loadAt);
        freeze(stays, Stay::loadAt);
        freeze(cleanings, Timeline.CleaningSpan::start);
        freeze(virtualStays, Timeline.VirtualStay::start);
        releases = sorted(
                byWafer.stream().filter(route -> !route.isEmpty()).map(route -> route.get(0)), Transfer::unloadAt);
        returns = sorted(
                byWafer.stream().filter(route -> !route.isEmpty()).map(route -> route.get(route.size() - 1)),
                Transfer::loadAt);
        pace = plan.rhythm().map(Rhythm::cycleTime).orElseGet(() -> timeWithWafers(releases, returns) / job.wafers());
    }

    /** The tool is empty from its n-th return to its next release, where that comes later. */
    private static double timeWithWafers(List<Transfer> releases, List<Transfer> returns) {
        double total = 0;
        double since = 0;
        for (int count = 0; count < releases.size(); count++) {
            total += returns.get(count).loadAt()
                    - Math.max(since, releases.get(count).unloadAt());
            since = returns.get(count).loadAt();
        }
        return total;
    }

    /** Empty where the plan has no run. Takes time in proportion to the run. */
    public static Optional<RunIndex> of(Plan plan) {
        return plan.run().map(run -> new RunIndex(plan, run));
    }

    /**
     * The stay between two successive transfers of one wafer. With lots this is slow, and {@link #stay(int, int)} is not.
     *
     * @throws IllegalArgumentException where the tool has lots and the transfer does not state its leg
     */
    public static Stay stay(Tool tool, Transfer in, Transfer out) {
        int number = in.leg() + 1;
        if (tool.hasLots() && number == 0) {
            throw new IllegalArgumentException("With lots, only its leg tells which visit a transfer begins: " + in);
        }
        return stay(
                tool.hasLots()
                        ? new Job(tool).routeOf(in.wafer() - 1).visit(number)
                        : Visit.at(tool, in.to(), in.robot()),
                number,
                in,
                out);
    }

    /** A wafer's stay in a chamber or a buffer. Visits count from 1, and are one fewer than its transfers. */
    public Stay stay(int wafer, int visit) {
        List<Transfer> route = transfersOfWafer(wafer);
        return stay(job.routeOf(wafer - 1).visit(visit), visit, route.get(visit - 1), route.get(visit));
    }

    private static Stay stay(Visit visit, int number, Transfer in, Transfer out) {
        double start = in.loadAt() + visit.load();
        return new Stay(
                in.wafer(),
                in.to(),
                in.loadAt(),
                start,
                start + visit.shortestStay(),
                start + visit.longestStay(),
                out.unloadAt(),
                out.unloadAt() + visit.unload(),
                number);
    }

    /** How many items of a list sorted by {@code time} lie at or before the given moment. */
    public static <T> int countUpTo(List<T> sorted, ToDoubleFunction<T> time, double moment) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time.applyAsDouble(sorted.get(middle)) <= moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    private static <K, V> void freeze(Map<K, List<V>> lists, ToDoubleFunction<V> time) {
        lists.replaceAll((key, list) -> sorted(list.stream(), time));
    }

    private static <V> List<V> sorted(Stream<V> items, ToDoubleFunction<V> time) {
        return items.sorted(Comparator.comparingDouble(time)).toList();
    }

    public Plan plan() {
        return plan;
    }

    public Tool tool() {
        return plan.tool();
    }

    public Run run() {
        return run;
    }

    /** By the start of their unloads. */
    public List<Transfer> transfersOfRobot(int cluster) {
        return byUnload.getOrDefault(cluster, List.of());
    }

    /** The same by the start of their loads, which with two arms is another order. */
    public List<Transfer> loadsOfRobot(int cluster) {
        return byLoad.getOrDefault(cluster, List.of());
    }

    /** The route of wafer 1 to {@code tool().wafers()}. */
    public List<Transfer> transfersOfWafer(int wafer) {
        return byWafer.get(wafer - 1);
    }

    /** Each wafer's transfer from the load port, by time. Wafers of different lots need not go by their numbers. */
    public List<Transfer> releases() {
        return releases;
    }

    /** Each wafer's transfer back into the load port, by the time of that load. */
    public List<Transfer> returns() {
        return returns;
    }

    /** The index in {@code tool().lots()} of a wafer's lot; 0 for a tool without lots. */
    public int lotOf(int wafer) {
        return job.lotOf(wafer - 1);
    }

    /**
     * The usual time from one wafer to the next, as a scale for views: the cycle time, or with lots the mean over the time in
     * which the tool holds a wafer.
     */
    public double pace() {
        return pace;
    }

    public List<Stay> stays(Station station) {
        return stays.getOrDefault(station, List.of());
    }

    public List<Timeline.CleaningSpan> cleanings(Station station) {
        return cleanings.getOrDefault(station, List.of());
    }

    public List<Timeline.VirtualStay> virtualStays(Station station) {
        return virtualStays.getOrDefault(station, List.of());
    }

    /** The smallest α + δ − τ of any stay in the run; infinite where no step has a limit. */
    public double leastResidencyMargin() {
        return leastMargin;
    }
}
