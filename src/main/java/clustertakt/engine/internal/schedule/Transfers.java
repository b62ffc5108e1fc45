package clustertakt.engine.internal.schedule;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Writes the transfers of a timed run, each with its end times and its arm. */
public final class Transfers {
    /** Where and when each operation is, with wafers counted from 0. */
    public interface Source {
        double start(int wafer, int operation);

        Station station(int wafer, int operation);
    }

    private Transfers() {}

    /** By wafer, and for each in the order of its route. */
    public static List<Transfer> of(Itinerary itinerary, int wafers, Source source) {
        int legs = itinerary.legs();
        BitSet secondArm = new BitSet();
        for (int cluster = 1; cluster <= itinerary.tool().clusterCount(); cluster++) {
            if (itinerary.tool().cluster(cluster).robot().arms() > 1) {
                chooseArms(itinerary, cluster, wafers, source, secondArm);
            }
        }
        List<Transfer> transfers = new ArrayList<>(wafers * legs);
        for (int wafer = 0; wafer < wafers; wafer++) {
            Station from = Station.LOAD_LOCK;
            for (int leg = 0; leg < legs; leg++) {
                Station to = source.station(wafer, loadOf(leg));
                double unloadAt = source.start(wafer, unloadOf(leg));
                double loadAt = source.start(wafer, loadOf(leg));
                transfers.add(new Transfer(
                        wafer + 1,
                        itinerary.clusterOfLeg(leg),
                        from,
                        to,
                        unloadAt,
                        loadAt,
                        unloadAt + itinerary.duration(unloadOf(leg)),
                        loadAt + itinerary.duration(loadOf(leg)),
                        secondArm.get(wafer * legs + leg) ? 2 : 1,
                        leg));
                from = to;
            }
        }
        return transfers;
    }

    /** In time order, each wafer takes the first arm if that is free. Two arms then suffice wherever any choice does. */
    private static void chooseArms(Itinerary itinerary, int cluster, int wafers, Source source, BitSet secondArm) {
        record Carry(int index, double from, double until) {}
        List<Carry> carries = new ArrayList<>();
        for (int step = 0; step <= itinerary.tool().cluster(cluster).stepCount(); step++) {
            int leg = itinerary.leg(cluster, step);
            for (int wafer = 0; wafer < wafers; wafer++) {
                carries.add(new Carry(
                        wafer * itinerary.legs() + leg,
                        source.start(wafer, unloadOf(leg)),
                        source.start(wafer, loadOf(leg)) + itinerary.duration(loadOf(leg))));
            }
        }
        carries.sort(Comparator.comparingDouble(Carry::from).thenComparingDouble(Carry::until));
        double firstFreeAt = 0;
        for (Carry carry : carries) {
            if (Seconds.less(carry.from(), firstFreeAt)) {
                secondArm.set(carry.index());
            } else {
                firstFreeAt = carry.until();
            }
        }
    }

    /** The reverse: the start of each operation, from transfers that stand wafer by wafer and leg by leg. */
    public static Extremes.Times starts(Itinerary itinerary, List<Transfer> transfers) {
        return (wafer, operation) -> {
            Transfer transfer = transfers.get(wafer * itinerary.legs() + Operations.legOf(operation));
            return Operations.isLoad(operation) ? transfer.loadAt() : transfer.unloadAt();
        };
    }
}
