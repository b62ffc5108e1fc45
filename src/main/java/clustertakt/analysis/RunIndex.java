package clustertakt.analysis;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A run sorted by robot, module and wafer, so that a view finds what is visible by binary search. Immutable. */
public final class RunIndex {
    private final Plan plan;
    private final Run run;
    private final Map<Place, List<Transfer>> transfers = new HashMap<>();
    private final Map<Station, List<Stay>> stays = new HashMap<>();
    private final Map<Station, List<Timeline.CleaningSpan>> cleanings = new HashMap<>();
    private final Map<Station, List<Timeline.VirtualStay>> virtualStays = new HashMap<>();
    private final double leastMargin;
    private final double longestHold;

    private RunIndex(Plan plan, Run run) {
        this.plan = plan;
        this.run = run;
        double least = Double.POSITIVE_INFINITY;
        List<Transfer> all = run.timeline().transfers();
        for (int index = 0; index < all.size(); index++) {
            Transfer transfer = all.get(index);
            add(transfers, new Place.OfRobot(transfer.robot()), transfer);
            if (!(transfer.from() instanceof Station.LoadLock)) {
                Stay stay = stay(plan.tool(), all.get(index - 1), transfer);
                add(stays, stay.station(), stay);
                least = Math.min(least, stay.residencyMargin());
            }
        }
        leastMargin = least;
        longestHold = all.stream().mapToDouble(it -> it.hold(plan.tool())).max().orElse(0);
        run.timeline().cleanings().forEach(span -> add(cleanings, span.chamber(), span));
        run.timeline().virtualStays().forEach(stay -> add(virtualStays, stay.chamber(), stay));
        freeze(transfers, Transfer::unloadAt);
        freeze(stays, Stay::loadAt);
        freeze(cleanings, Timeline.CleaningSpan::start);
        freeze(virtualStays, Timeline.VirtualStay::start);
    }

    /** Empty where the plan has no run. Takes time in proportion to the run. */
    public static Optional<RunIndex> of(Plan plan) {
        return plan.run().map(run -> new RunIndex(plan, run));
    }

    /** The stay between two successive transfers of one wafer. */
    public static Stay stay(Tool tool, Transfer in, Transfer out) {
        Visit visit = Visit.at(tool, in.to(), in.robot());
        double start = in.loadAt() + visit.load();
        return new Stay(
                in.wafer(),
                in.to(),
                in.loadAt(),
                start,
                start + visit.shortestStay(),
                start + visit.longestStay(),
                out.unloadAt(),
                out.unloadAt() + visit.unload());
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
        lists.replaceAll((key, list) -> {
            list.sort(Comparator.comparingDouble(time));
            return List.copyOf(list);
        });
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

    public List<Transfer> transfersOfRobot(int cluster) {
        return transfers.getOrDefault(new Place.OfRobot(cluster), List.of());
    }

    /** The route of wafer 1 to {@code tool().wafers()}. */
    public List<Transfer> transfersOfWafer(int wafer) {
        int legs = run.timeline().transfers().size() / tool().wafers();
        return run.timeline().transfers().subList((wafer - 1) * legs, wafer * legs);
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

    double longestHold() {
        return longestHold;
    }

    /** The smallest α + δ − τ of any stay in the run; infinite where no step has a limit. */
    public double leastResidencyMargin() {
        return leastMargin;
    }
}
