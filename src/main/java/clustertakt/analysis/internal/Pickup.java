package clustertakt.analysis.internal;

import clustertakt.engine.result.Rhythm;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One unload of a robot's cycle in the steady rhythm: a column of the table of waits.
 *
 * @param step the step that is unloaded, from 0 to n
 * @param source that step, buffer or load port
 * @param steadyWait ω, before the unload
 * @param steadyHold γ, of the wafer that it takes
 */
public record Pickup(int cluster, int step, Place source, double steadyWait, double steadyHold) {
    /** By robot, and then in the order in which it does them. */
    public static List<Pickup> of(Tool tool, Rhythm rhythm) {
        return IntStream.rangeClosed(1, tool.clusterCount())
                .boxed()
                .flatMap(cluster -> of(tool, rhythm, cluster).stream())
                .toList();
    }

    private static List<Pickup> of(Tool tool, Rhythm rhythm, int cluster) {
        List<Rhythm.Operation> order = rhythm.order().get(cluster - 1);
        int legs = tool.cluster(cluster).stepCount() + 1;
        return order.stream()
                .filter(operation -> !operation.isLoad())
                .map(unload -> {
                    Rhythm.Operation load = order.stream()
                            .filter(it -> it.isLoad() && it.step() == (unload.step() + 1) % legs)
                            .findFirst()
                            .orElseThrow();
                    Transfer transfer = new Transfer(
                            1,
                            cluster,
                            unload.station(),
                            load.station(),
                            unload.start(),
                            load.start(),
                            unload.end(),
                            load.end(),
                            1);
                    return new Pickup(
                            cluster,
                            unload.step(),
                            whole(unload.station()),
                            rhythm.waitBefore(cluster, unload.step()),
                            transfer.hold(tool));
                })
                .toList();
    }

    private static Place whole(Station station) {
        return station instanceof Chamber chamber
                ? chamber.ofStep()
                : station instanceof Station.Buffer module ? module.whole() : station;
    }
}
