package clustertakt.engine.result;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;

/**
 * A steady state, which a cycle time and the robots' waits fix entirely.
 *
 * @param cycleTime Θ
 * @param waits for each cluster, ω_0 … ω_n: the wait before unloading that step
 * @param bottleneck the steps, robots or buffers that set the cycle time
 */
public record Rhythm(double cycleTime, List<List<Double>> waits, List<Place> bottleneck) {
    public Rhythm {
        waits = waits.stream().map(List::copyOf).toList();
        bottleneck = List.copyOf(bottleneck);
    }

    /** ω of a cluster (from 1) before a step (from 0). */
    public double waitBefore(int cluster, int step) {
        return waits.get(cluster - 1).get(step);
    }

    /** τ = mΘ − c − ω_{j−1}: how long a wafer stays in a chamber of the step. */
    public double sojourn(Tool tool, Place.OfStep place) {
        return tool.step(place).chambers() * cycleTime
                - tool.cluster(place.cluster()).robot().swapTime()
                - waitBefore(place.cluster(), place.step() - 1);
    }

    /** The smallest α + δ − τ of any step; infinite where no step has a residency limit. */
    public double residencyMargin(Tool tool) {
        return tool.processSteps().stream()
                .mapToDouble(place -> tool.step(place).longestStay() - sojourn(tool, place))
                .min()
                .orElseThrow();
    }

    public double wafersPerHour() {
        return 3600 / cycleTime;
    }
}
