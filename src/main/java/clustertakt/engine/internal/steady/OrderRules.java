package clustertakt.engine.internal.steady;

import static clustertakt.model.internal.Operations.isLoad;
import static clustertakt.model.internal.Operations.legOf;
import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.engine.internal.order.Arcs;
import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.order.Rule;
import clustertakt.model.Robot;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What a rhythm or a run must keep whatever its order: arcs that always hold, and {@link Exclusion}s that leave a choice. */
public final class OrderRules {
    private final Itinerary itinerary;
    private final CyclicSystem system;
    private final List<Exclusion> exclusions = new ArrayList<>();

    OrderRules(RhythmProblem problem) {
        itinerary = problem.itinerary();
        List<CyclicArc> arcs = new ArrayList<>(ofOneWafer(itinerary));
        arcs.addAll(ofArms(itinerary));
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            arcs.add(vacancy(itinerary, visit, visit)
                    .later(itinerary.visit(visit).modules()));
            exclusions.addAll(ofBuffer(itinerary, visit));
        }
        system = problem.system(arcs);
        for (int first = 0; first < itinerary.operations(); first++) {
            for (int second = first + 1; second < itinerary.operations(); second++) {
                if (itinerary.clusterOf(first) == itinerary.clusterOf(second)) {
                    addRobot(first, second);
                }
            }
        }
    }

    /** The arcs of a wafer that is alone in the tool. */
    public static List<CyclicArc> ofOneWafer(Itinerary itinerary) {
        List<CyclicArc> found = new ArrayList<>();
        Arcs alone = new Arcs(
                itinerary,
                (from, to, lag, label) ->
                        found.add(new CyclicArc(Events.operation(from), Events.operation(to), lag, 0, label)));
        for (int operation = 0; operation < itinerary.operations(); operation++) {
            alone.add(Events.of(0, operation), 0);
        }
        return found;
    }

    /** A wafer leaves the arm before the one so many arms later is unloaded. */
    public static List<CyclicArc> ofArms(Itinerary itinerary) {
        return IntStream.range(0, itinerary.legs())
                .mapToObj(leg -> robotArc(itinerary, loadOf(leg), unloadOf(leg))
                        .later(itinerary.robotOf(loadOf(leg)).arms()))
                .toList();
    }

    /** One operation of a robot before another, wherever their modules are. */
    static CyclicArc robotArc(Itinerary itinerary, int first, int second) {
        return new CyclicArc(first, second, itinerary.robotLag(first, second, true), 0, Rule.ROBOT.at(legOf(second)));
    }

    /** From one stay in a slot to the next. One arm must finish the old wafer's leg before it begins the new one's. */
    public static CyclicArc vacancy(Itinerary itinerary, int leaving, int coming) {
        int unload = unloadFrom(leaving);
        int load = loadInto(coming);
        int label = Rule.VACANCY.at(coming);
        if (itinerary.clusterOf(unload) == itinerary.clusterOf(load)
                && itinerary.robotOf(load).arms() == 1) {
            return new CyclicArc(unload + 1, load - 1, itinerary.robotLag(unload + 1, load - 1, false), 0, label);
        }
        return new CyclicArc(unload, load, itinerary.duration(unload) + itinerary.emptyTime(leaving, coming), 0, label);
    }

    /**
     * Those between an outgoing stay and the returning ones in its module; none for any other visit. Stays that take turns
     * in one slot also keep the pressure rule, so only two slots need that.
     */
    public static List<Exclusion> ofBuffer(Itinerary itinerary, int out) {
        int back = itinerary.opposite(out);
        int modules = itinerary.visit(out).modules();
        if (back > out && itinerary.sharesSlot(out)) {
            return List.of(
                    new Exclusion(vacancy(itinerary, out, back), vacancy(itinerary, back, out), modules, 0, back));
        } else if (back > out && itinerary.isLock(out)) {
            return List.of(
                    new Exclusion(
                            pressure(itinerary, loadInto(out), loadInto(back)),
                            pressure(itinerary, loadInto(back), loadInto(out)),
                            modules,
                            0,
                            back),
                    new Exclusion(
                            pressure(itinerary, unloadFrom(out), unloadFrom(back)),
                            pressure(itinerary, unloadFrom(back), unloadFrom(out)),
                            modules,
                            0,
                            back));
        }
        return List.of();
    }

    private static CyclicArc pressure(Itinerary itinerary, int first, int second) {
        return new CyclicArc(first, second, itinerary.pressureLag(first), 0, Rule.PRESSURE.at(visitOf(second)));
    }

    /** With one arm whole legs exclude each other, and with two only their operations do. */
    private void addRobot(int first, int second) {
        Robot robot = itinerary.robotOf(first);
        if (robot.arms() == 1) {
            if (!isLoad(first) && !isLoad(second)) {
                exclusions.add(
                        new Exclusion(robotArc(itinerary, first + 1, second), robotArc(itinerary, second + 1, first)));
            }
            return;
        }
        CyclicArc before = robotArc(itinerary, first, second);
        CyclicArc after = robotArc(itinerary, second, first);
        exclusions.add(new Exclusion(before, after));
        double slower = robot.move() - robot.swap();
        if (itinerary.canSwap(first, second) && slower > 0) {
            Visit visit = itinerary.visit(visitOf(second));
            for (int apart = 1; apart < visit.modules(); apart++) {
                exclusions.add(new Exclusion(
                        before.tightened(slower),
                        after.tightened(slower),
                        visit.modules(),
                        apart,
                        visit.isBuffer() ? visitOf(second) : 0));
            }
        }
    }

    Itinerary itinerary() {
        return itinerary;
    }

    CyclicSystem system() {
        return system;
    }

    List<Exclusion> exclusions() {
        return exclusions;
    }
}
