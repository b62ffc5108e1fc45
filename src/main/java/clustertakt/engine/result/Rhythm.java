package clustertakt.engine.result;

import clustertakt.model.BufferStep;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A steady state: one wafer enters in each cycle, and is timed like the one before.
 *
 * @param cycleTime Θ
 * @param waits for each cluster, ω_0 … ω_n: how long the robot stands idle before it unloads that step
 * @param bottleneck the steps, robots or buffers that set the cycle time, or would but for {@code limitCost}
 * @param cycleTimeBound no rhythm of any order is faster
 * @param limitCost present where residency or hold limits are shown to slow the tool down
 * @param order for each cluster, its robot's operations in a cycle; empty for a rhythm given by its waits alone
 */
public record Rhythm(
        double cycleTime,
        List<List<Double>> waits,
        List<Place> bottleneck,
        double cycleTimeBound,
        Optional<LimitCost> limitCost,
        List<List<Operation>> order) {
    public Rhythm {
        waits = waits.stream().map(List::copyOf).toList();
        bottleneck = List.copyOf(bottleneck);
        order = order.stream().map(List::copyOf).toList();
    }

    /** A rhythm of the paper's kind of tool in the backward order, which its waits fix entirely. */
    public Rhythm(double cycleTime, List<List<Double>> waits, List<Place> bottleneck) {
        this(cycleTime, waits, bottleneck, 0, Optional.empty(), List.of());
    }

    /**
     * A load or an unload, as wafer 1 has it in the undisturbed run. Each later wafer has it one cycle later, at the next
     * of the step's modules.
     *
     * @param step from 0 to n
     * @param lead in which cycle wafer 1 has it, counted from 0
     */
    public record Operation(boolean isLoad, int step, Station station, int lead, double start, double end) {}

    /**
     * Without these limits the cycle could be so many seconds shorter.
     *
     * @param places steps and buffers for their residency limits, and robots for their hold limits
     */
    public record LimitCost(List<Place> places, double seconds) {
        public LimitCost {
            places = List.copyOf(places);
        }
    }

    /** Whether the cycle time is proved to be the least. */
    public boolean proved() {
        return Seconds.same(cycleTime, cycleTimeBound);
    }

    /** ω of a cluster (from 1) before a step (from 0). */
    public double waitBefore(int cluster, int step) {
        return waits.get(cluster - 1).get(step);
    }

    /** τ: how long a wafer stays in a chamber of the step. In the backward order that is mΘ − c − ω_{j−1}. */
    public double sojourn(Tool tool, Place.OfStep place) {
        if (!order.isEmpty()) {
            return unload(place.cluster(), place.step()).start()
                    - load(place.cluster(), place.step()).end();
        }
        if (!Equipment.beyondThePaper(tool).isEmpty()) {
            throw new IllegalStateException(
                    "Waits alone do not fix a rhythm of this tool; plan it for one with an order");
        }
        return tool.step(place).chambersUp().size() * cycleTime
                - tool.cluster(place.cluster()).robot().swapTime()
                - waitBefore(place.cluster(), place.step() - 1);
    }

    /** The smallest α + δ − τ of any stay, with the spread against it; infinite where none has a residency limit. */
    public double residencyMargin(Tool tool) {
        double least = tool.processSteps().stream()
                .mapToDouble(place -> tool.step(place).longestStay() - sojourn(tool, place))
                .min()
                .orElseThrow();
        for (int outer = 1; outer < order.size(); outer++) {
            BufferStep buffer = tool.buffer(outer);
            int step = tool.cluster(outer).bufferStep().orElseThrow();
            least = Math.min(least, margin(buffer.out(), load(outer, step), unload(outer + 1, 0)));
            least = Math.min(least, margin(buffer.back(), load(outer + 1, 0), unload(outer, step)));
        }
        return least;
    }

    private static double margin(BufferStep.Passage passage, Operation load, Operation unload) {
        return passage.process() + passage.residencyLimit() - (unload.start() - load.end());
    }

    private Operation load(int cluster, int step) {
        return find(cluster, it -> it.isLoad() && it.step() == step);
    }

    private Operation unload(int cluster, int step) {
        return find(cluster, it -> !it.isLoad() && it.step() == step);
    }

    private Operation find(int cluster, Predicate<Operation> wanted) {
        return order.get(cluster - 1).stream().filter(wanted).findFirst().orElseThrow();
    }

    public double wafersPerHour() {
        return 3600 / cycleTime;
    }
}
