package clustertakt.engine.closedform;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.schedule.PapersWorkloads;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Visit;
import clustertakt.model.internal.Workload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Algorithms 1–3: the robots' waits at Θ = Π, cluster by cluster. Linear in the number of steps. The algorithms do not
 * test the buffers, so {@link #buffers} does.
 */
final class SteadyWaits {
    private final Itinerary itinerary;
    private final Tool tool;
    private final List<Workload> loads;
    private final double cycleTime;
    private final List<ClosedFormReport.Balance> balances = new ArrayList<>();
    private final List<List<Double>> waits = new ArrayList<>();

    SteadyWaits(Itinerary itinerary) {
        this.itinerary = itinerary;
        this.tool = itinerary.tool();
        this.loads = PapersWorkloads.of(itinerary);
        this.cycleTime = Workload.bound(loads);
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            waits.add(Arrays.stream(distribute(cluster)).boxed().toList());
        }
    }

    private double[] distribute(int number) {
        Cluster cluster = tool.cluster(number);
        int last = cluster.stepCount();
        double[] wait = new double[last + 1];
        double forced = 0;
        for (int step = 1; step <= last; step++) {
            wait[step - 1] = PapersWorkloads.forcedWait(cluster, step, cycleTime, tool.margin());
            forced += wait[step - 1];
        }
        balances.add(new ClosedFormReport.Balance(number, cycleTime - cluster.robotWork(), forced));
        double spare = Math.max(0, cycleTime - cluster.robotWork() - forced);
        if (number == 1) {
            wait[last] = spare;
            return wait;
        }
        OptionalInt buffer = cluster.bufferStep();
        if (buffer.isPresent()) {
            double room = cycleTime - handOver(number - 1) - cluster.robot().swapTime();
            wait[last] = Math.max(0, Math.min(spare, room));
            spare -= wait[last];
        }
        for (int step = 1; step <= last; step++) {
            if (wait[step - 1] == 0 && cluster.step(step) instanceof ProcessStep process) {
                wait[step - 1] = Math.min(cycleTime - process.lowerWorkload(cluster.robot()), spare);
                spare -= wait[step - 1];
            }
        }
        wait[buffer.isPresent() ? buffer.getAsInt() - 1 : last] += spare;
        return wait;
    }

    /** c + ω_{b−1}: how long the cluster's own robot needs at its buffer. */
    private double handOver(int number) {
        Cluster cluster = tool.cluster(number);
        return cluster.robot().swapTime()
                + waits.get(number - 1).get(cluster.bufferStep().orElseThrow() - 1);
    }

    List<ClosedFormReport.Balance> balances() {
        return balances;
    }

    /** Why the algorithms have no rhythm, if so. */
    Optional<Reason> refusal() {
        for (Place.OfStep place : tool.processSteps()) {
            Visit visit = itinerary.visit(itinerary.visitTo(place));
            if (Seconds.less(visit.longestStay() - tool.margin(), visit.shortestStay())) {
                return Optional.of(new Reason.NoWindow(visit, 0, visit.longestStay() - tool.margin()));
            }
        }
        return balances.stream()
                .filter(balance -> !balance.schedulable())
                .findFirst()
                .map(balance -> PapersWorkloads.overload(tool, balance.cluster(), cycleTime, rhythm().bottleneck()));
    }

    /** Meaningful only where there is no refusal. */
    Rhythm rhythm() {
        return new Rhythm(cycleTime, waits, Workload.saturated(loads, cycleTime));
    }

    List<ClosedFormReport.BufferCheck> buffers() {
        List<ClosedFormReport.BufferCheck> checks = new ArrayList<>();
        for (int number = 1; number < tool.clusterCount(); number++) {
            Cluster next = tool.cluster(number + 1);
            double needed = handOver(number)
                    + next.robot().swapTime()
                    + waits.get(number).get(next.stepCount());
            checks.add(new ClosedFormReport.BufferCheck(number, cycleTime, needed));
        }
        return checks;
    }
}
