package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;

/**
 * How busy each robot, step and buffer is in a plan, cleanings included, and which of them limit the tool. The layout, the
 * inspector, the workload chart and the verdict all show these. They are quick to work out: no transfer is looked at.
 *
 * @param all for each cluster, its robot and then its steps, the buffer among them
 * @param pace seconds from one wafer to the next at the plan's throughput; with no plan, the least that the parts allow
 * @param bottleneck the parts that limit the tool; empty with no plan
 */
public record Loads(List<Load> all, double pace, List<Place> bottleneck) {
    /** In the long run or, with lots or as one lot, over the run. */
    public static Loads of(Plan plan) {
        Tool tool = plan.tool();
        List<Load> all = new Needs(tool, plan.run().filter(run -> Yardstick.isOneRun(tool))).all();
        double greatest = greatestNeed(all);
        if (plan.run().isEmpty()) {
            return new Loads(all, greatest, List.of());
        }
        // The rhythm knows of parts that limit the tool only together, but nothing of cleanings.
        List<Place> bottleneck = plan.rhythm()
                .filter(rhythm -> Seconds.atLeast(rhythm.cycleTime(), greatest)
                        && !rhythm.bottleneck().isEmpty())
                .map(Rhythm::bottleneck)
                .orElseGet(() -> all.stream()
                        .filter(it -> Seconds.atLeast(it.need(), greatest))
                        .map(Load::place)
                        .toList());
        return new Loads(all, 3600 / Yardstick.rate(plan), bottleneck);
    }

    /** Before the tool is planned. */
    public static Loads of(Tool tool) {
        List<Load> all = new Needs(tool, Optional.empty()).all();
        return new Loads(all, greatestNeed(all), List.of());
    }

    private static double greatestNeed(List<Load> all) {
        return all.stream().mapToDouble(Load::need).max().orElseThrow();
    }

    /** Of a part, or of the part that a module belongs to; empty for a place that has no load, such as the port. */
    public Optional<Load> at(Place place) {
        Place part = Load.partOf(place);
        return all.stream().filter(it -> it.place().equals(part)).findFirst();
    }

    /** How much of its time the part is busy, from 0 to 1. */
    public double share(Place place) {
        return at(place).map(it -> Math.min(1, it.need() / pace)).orElse(0.0);
    }

    /** "94 %". It is rounded down, so that 100 % means no time to spare. */
    public String percent(Place place) {
        return (int) (100 * share(place) + 1e-6) + " %";
    }

    public boolean limits(Place place) {
        return bottleneck.contains(Load.partOf(place));
    }
}
