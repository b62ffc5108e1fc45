package clustertakt.engine.internal.schedule;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.legOf;
import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * When the steady rhythm does each operation: a {@link Sequence} with a cycle time and one offset for each operation. Cycle
 * c has the operation at c·Θ + offset. That is one product and one sum, so rounding does not pile up in a long run.
 */
public final class Clock {
    /** A cycle time and what is known about it; the parts are those of a {@link Rhythm}. */
    public record Pace(double cycleTime, double bound, List<Place> bottleneck, Optional<Rhythm.LimitCost> limitCost) {}

    /** A shorter wait or hold is rounding. */
    private static final double NOTHING = 1e-9;

    private final Sequence sequence;
    private final Itinerary itinerary;
    private final double cycleTime;
    private final double[] offsets;
    private final Rhythm rhythm;

    private Clock(Sequence sequence, double[] offsets, Pace pace, Optional<List<List<Double>>> givenWaits) {
        this.sequence = sequence;
        this.itinerary = sequence.itinerary();
        this.cycleTime = pace.cycleTime();
        this.offsets = offsets;
        List<List<Double>> waits = new ArrayList<>();
        List<List<Rhythm.Operation>> order = new ArrayList<>();
        for (int cluster = 1; cluster <= itinerary.tool().clusterCount(); cluster++) {
            int robot = cluster;
            int[] own = sequence.operationsOf(cluster);
            waits.add(IntStream.range(0, own.length / 2)
                    .mapToObj(step -> idleBefore(unloadOf(itinerary.leg(robot, step))))
                    .toList());
            order.add(Arrays.stream(own)
                    .mapToObj(operation -> describe(operation, own.length / 2))
                    .toList());
        }
        rhythm = new Rhythm(
                cycleTime, givenWaits.orElse(waits), pace.bottleneck(), pace.bound(), pace.limitCost(), order);
    }

    /** From the start times of slot 0. */
    public static Clock of(Sequence sequence, double[] starts, Pace pace) {
        double[] offsets = new double[starts.length];
        Arrays.setAll(offsets, operation -> starts[operation] - sequence.lead(operation) * pace.cycleTime());
        return new Clock(sequence, offsets, pace, Optional.empty());
    }

    /** From the waits of the backward order, in which no wafer is held and an outgoing one leaves its buffer at once. */
    public static Clock backward(Itinerary itinerary, Pace pace, List<List<Double>> waits) {
        double[] offsets = new double[itinerary.operations()];
        for (int cluster = 1; cluster <= waits.size(); cluster++) {
            int entry = itinerary.leg(cluster, 0);
            double offset = cluster == 1 ? 0 : offsets[loadInto(entry)] + itinerary.stayLag(entry);
            int legs = waits.get(cluster - 1).size();
            for (int step = 0; step < legs; step++) {
                int leg = itinerary.leg(cluster, step);
                int before = itinerary.leg(cluster, (step + 1) % legs);
                offsets[unloadOf(leg)] = offset;
                offsets[loadOf(leg)] = offset + itinerary.carryLag(leg);
                offset -= waits.get(cluster - 1).get(step)
                        + (itinerary.carryLag(before) + itinerary.robotLag(loadOf(before), unloadOf(leg), false));
            }
        }
        return new Clock(Sequence.backward(itinerary), offsets, pace, Optional.of(waits));
    }

    /** The same rhythm for a tool that differs only in its cleanings or its run. */
    public Clock forTool(Tool tool) {
        Pace pace = new Pace(cycleTime, rhythm.cycleTimeBound(), rhythm.bottleneck(), rhythm.limitCost());
        return new Clock(sequence.on(new Itinerary(tool)), offsets, pace, Optional.of(rhythm.waits()));
    }

    private double idleBefore(int operation) {
        double since = offsets[operation]
                - offsets[sequence.robotsPrevious(operation)]
                + (sequence.opensCycle(operation) ? cycleTime : 0);
        double idle = since - sequence.robotLagBefore(operation);
        return idle < NOTHING ? 0 : idle;
    }

    private Rhythm.Operation describe(int operation, int legs) {
        int step = (itinerary.stepOfLeg(legOf(operation)) + (isLoad(operation) ? 1 : 0)) % legs;
        double start = start(0, operation);
        return new Rhythm.Operation(
                isLoad(operation),
                step,
                sequence.station(0, operation),
                sequence.lead(operation),
                start,
                start + itinerary.duration(operation));
    }

    public Sequence sequence() {
        return sequence;
    }

    public Itinerary itinerary() {
        return itinerary;
    }

    public Rhythm rhythm() {
        return rhythm;
    }

    public double cycleTime() {
        return cycleTime;
    }

    /** When the operation starts in cycle 0. */
    public double offset(int operation) {
        return offsets[operation];
    }

    public double time(int cycle, int operation) {
        return cycle * cycleTime + offsets[operation];
    }

    /** When the slot's operation starts. */
    public double start(int slot, int operation) {
        return time(slot + sequence.lead(operation), operation);
    }

    /** ω before the leg's unload. */
    public double waitBefore(int leg) {
        return rhythm.waitBefore(itinerary.clusterOfLeg(leg), itinerary.stepOfLeg(leg));
    }

    /** γ of the leg. */
    public double hold(int leg) {
        double hold = start(0, loadOf(leg)) - start(0, unloadOf(leg)) - itinerary.carryLag(leg);
        return hold < NOTHING ? 0 : hold;
    }

    /** How long a chamber of the visit stands empty between two wafers. */
    public double emptyTime(int visit) {
        int unload = unloadFrom(visit);
        int cycles = itinerary.visit(visit).modules() + sequence.lead(loadInto(visit)) - sequence.lead(unload);
        return time(cycles, loadInto(visit)) - offsets[unload] - itinerary.duration(unload);
    }
}
