package clustertakt.bench;

import clustertakt.bench.LotVariables.Operation;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules of one step or buffer in a {@link LotProgram}: a slot holds one wafer, and a lock pumps and vents. */
final class LotModules {
    private final CpModel model;
    private final LotVariables variables;
    private final Job job;

    /** Every stay here, named by its load. */
    private final List<Operation> stays;

    private final boolean twoSlots;

    LotModules(CpModel model, LotVariables variables, Job job, List<Operation> stays) {
        this.model = model;
        this.variables = variables;
        this.job = job;
        this.stays = stays;
        twoSlots = stays.get(0).visit().place() instanceof Station.Buffer at
                && job.tool().buffer(at.cluster()).slots() > 1;
    }

    static List<Station> stationsOf(List<Operation> stays) {
        return stays.stream()
                .flatMap(stay -> stay.visit().stations().stream())
                .distinct()
                .toList();
    }

    void add() {
        for (Operation first : stays) {
            for (Operation second : stays) {
                if (!first.equals(second)) {
                    addPair(first, second);
                }
            }
            addQueue(first);
        }
        if (twoSlots) {
            stays.stream()
                    .map(Operation::robot)
                    .distinct()
                    .forEach(robot -> addCapacity(
                            stays.stream().filter(it -> it.robot() == robot).toList()));
        } else {
            addCapacity(stays);
        }
        breakSymmetry();
    }

    private void addPair(Operation first, Operation second) {
        Literal same = variables.sameModule(first, second);
        if (!twoSlots || first.robot() == second.robot()) {
            variables.after(first.plus(1), second, refill(first, second), same, variables.precedes(first, second));
        } else if (first.route().isLock(Operations.visitOf(first.index()))) {
            // The two go opposite ways, so their loads are on opposite sides, and so are their unloads.
            addPressure(first, second, same);
            addPressure(first.plus(1), second.plus(1), same);
        }
    }

    private void addPressure(Operation first, Operation second, Literal same) {
        variables.after(
                first, second, first.route().pressureLag(first.index()), same, variables.precedes(first, second));
    }

    /** From the unload of one stay to the load of another in its slot. One arm must put away and fetch in between. */
    private static double refill(Operation leaving, Operation coming) {
        Operation unload = leaving.plus(1);
        if (unload.robot() != coming.robot()) {
            return unload.duration() + leaving.visit().reset();
        }
        Robot robot = unload.route().robotOf(unload.index());
        return unload.duration()
                + (robot.arms() > 1
                        ? robot.swap()
                        : unload.plus(1).duration() + coming.plus(-1).duration() + 3 * robot.move());
    }

    /** Implied, for the bounds: with m modules, a wafer comes only after the one m places ahead in its lot has left. */
    private void addQueue(Operation stay) {
        int modules = stay.visit().modules();
        if (stay.wafer() - modules >= job.firstWafer(stay.lot())) {
            Operation ahead = stay.ahead(modules);
            variables.after(ahead.plus(1), stay, refill(ahead, stay));
        }
    }

    /** Implied too: the stays that compete for slots, each with the least time that its slot then stands empty. */
    private void addCapacity(List<Operation> rivals) {
        List<Station> stations = stationsOf(rivals);
        Map<Operation, Double> empty = new HashMap<>();
        CumulativeConstraint all = model.addCumulative(stations.size());
        for (Operation stay : rivals) {
            double refill =
                    rivals.stream().mapToDouble(it -> refill(stay, it)).min().orElseThrow();
            empty.put(stay, refill - stay.plus(1).duration());
            all.addDemand(variables.untilNext(stay, empty.get(stay), model.trueLiteral()), 1);
        }
        for (Station station : stations) {
            model.addNoOverlap(rivals.stream()
                    .filter(stay -> stay.visit().stations().contains(station))
                    .map(stay -> variables.untilNext(stay, empty.get(stay), variables.isAt(stay, station)))
                    .toList());
        }
    }

    /** Modules that the same stays may use are alike, so each is first used, in the list of stays, after the one before. */
    private void breakSymmetry() {
        Map<List<Operation>, Station> lastAlike = new HashMap<>();
        for (Station station : stationsOf(stays)) {
            List<Operation> users = stays.stream()
                    .filter(stay -> stay.visit().stations().contains(station))
                    .toList();
            Station before = lastAlike.put(users, station);
            if (before != null) {
                List<Literal> usedBefore = new ArrayList<>();
                for (Operation stay : users) {
                    model.addBoolOr(usedBefore).onlyEnforceIf(variables.isAt(stay, station));
                    usedBefore.add(variables.isAt(stay, before));
                }
            }
        }
    }
}
