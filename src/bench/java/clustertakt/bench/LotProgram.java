package clustertakt.bench;

import static clustertakt.bench.LotVariables.ticks;

import clustertakt.bench.LotVariables.Operation;
import clustertakt.model.CleaningRule;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Route;
import clustertakt.model.internal.Visit;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A job as a CP-SAT model that ends it as early as it can. Every order, module and periodic cleaning is the solver's
 * choice, and it takes nothing from a planner. Here are the routes, lots and robots; {@link LotModules} and
 * {@link LotCleaningRules} have the rest.
 *
 * <p>Triggered cleanings are outside it, since a solver would see their signals coming.
 */
final class LotProgram {
    private final CpModel model = new CpModel();
    private final Job job;
    private final LotVariables variables;
    private final List<LotCleaningRules> cleanings = new ArrayList<>();

    LotProgram(Tool tool) {
        if (!tool.cleanings().isEmpty()) {
            throw new IllegalArgumentException("The model has no triggered cleanings.");
        }
        job = new Job(tool);
        variables = new LotVariables(model, job, oneWaferAtATime());
        List<Operation> operations = variables.operations();
        operations.forEach(this::addRoute);
        addLots();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            int number = cluster;
            addRobot(
                    tool.cluster(cluster).robot(),
                    operations.stream().filter(it -> it.robot() == number).toList());
        }
        Map<Place, List<Operation>> stays = operations.stream()
                .filter(it -> it.isLoad() && !isAtPort(it))
                .collect(Collectors.groupingBy(it -> it.visit().place(), LinkedHashMap::new, Collectors.toList()));
        stays.forEach((place, loads) -> {
            new LotModules(model, variables, job, loads).add();
            if (place instanceof Place.OfStep step) {
                LotCleaningRules rules = new LotCleaningRules(model, variables, tool, step, loads);
                rules.add();
                cleanings.add(rules);
            }
        });
        variables.linkOrders(job);
        variables.hintOneAtATime();
        IntVar end = variables.newTime();
        operations.stream()
                .filter(it -> it.isLoad() && isAtPort(it))
                .forEach(last -> model.addGreaterOrEqual(end, variables.startPlus(last, last.duration())));
        model.minimize(end);
    }

    CpModel model() {
        return model;
    }

    LotVariables variables() {
        return variables;
    }

    /** When the solver's plan has its last wafer back in the port. */
    double makespan(CpSolver solution) {
        return variables.operations().stream()
                .mapToDouble(it -> variables.startIn(solution, it) + it.duration())
                .max()
                .orElseThrow();
    }

    /** The plan that the solver has found, for the replay to judge. */
    Timeline timeline(CpSolver solution) {
        List<Transfer> transfers = variables.operations().stream()
                .filter(it -> !it.isLoad())
                .map(unload -> new Transfer(
                        unload.wafer() + 1,
                        unload.robot(),
                        variables.stationIn(solution, unload),
                        variables.stationIn(solution, unload.plus(1)),
                        variables.startIn(solution, unload),
                        variables.startIn(solution, unload.plus(1))))
                .toList();
        List<Timeline.CleaningSpan> spans = cleanings.stream()
                .flatMap(rules -> rules.spans(solution).stream())
                .sorted(Comparator.comparingDouble(Timeline.CleaningSpan::start))
                .toList();
        return new Timeline(transfers, spans, List.of());
    }

    /** No best plan ends later than one in which each wafer goes alone and waits for everything at every stop. */
    private double oneWaferAtATime() {
        double time = job.lots().stream().mapToDouble(Lot::arrives).max().orElseThrow();
        for (int wafer = 0; wafer < job.wafers(); wafer++) {
            Route route = job.routeOf(wafer);
            time += route.timeToExit(Operations.RELEASE);
            for (int index = 1; index <= route.legs(); index++) {
                Visit visit = route.visit(index);
                time += visit.reset()
                        + route.robotOf(Operations.loadInto(index)).move();
                if (visit.isChamber()) {
                    LotCleanings times = route.step(index).lotCleanings();
                    time += times.beforeLot() + times.afterLot() + times.onChange();
                    time += route.step(index)
                            .cleanEvery()
                            .map(CleaningRule::duration)
                            .orElse(0.0);
                }
            }
        }
        return time;
    }

    private static boolean isAtPort(Operation operation) {
        return operation.visit().place().equals(Station.LOAD_LOCK);
    }

    /** The least and greatest stay or carry that the operation begins, and its turn in its lot. */
    private void addRoute(Operation operation) {
        Route route = operation.route();
        int index = operation.index();
        if (operation.wafer() > job.firstWafer(operation.lot())) {
            variables.after(operation.ahead(1), operation, operation.duration());
        }
        if (index < route.lastOperation()) {
            variables.after(operation, operation.plus(1), route.routeLag(index));
            double longest = operation.isLoad()
                    ? route.longestStayLag(Operations.visitOf(index))
                    : route.longestCarryLag(Operations.legOf(index));
            if (Double.isFinite(longest)) {
                variables.after(operation.plus(1), operation, -longest);
            }
        }
    }

    /** A lot leaves the port once it has arrived and the groups before its own have left. */
    private void addLots() {
        int firstOfGroup = 0;
        for (int lot = 0; lot < job.lots().size(); lot++) {
            Operation first = release(job.firstWafer(lot));
            model.addGreaterOrEqual(
                    variables.start(first), ticks(job.lots().get(lot).arrives()));
            if (!job.lots().get(lot).alongside()) {
                firstOfGroup = lot;
            }
            for (int earlier = 0; earlier < firstOfGroup; earlier++) {
                variables.after(release(job.lastWafer(earlier)), first, 0);
            }
        }
    }

    private Operation release(int wafer) {
        return new Operation(wafer, job.lotOf(wafer), job.routeOf(wafer), Operations.RELEASE);
    }

    /** The pairs say which comes first. The intervals say it again of all at once, which gives the solver its bounds. */
    private void addRobot(Robot robot, List<Operation> own) {
        boolean oneArm = robot.arms() == 1;
        if (oneArm) {
            model.addNoOverlap(own.stream()
                    .filter(it -> !it.isLoad())
                    .map(unload -> variables.untilNext(unload, robot.move(), model.trueLiteral()))
                    .toList());
        } else {
            addArms(robot, own);
            model.addNoOverlap(own.stream()
                    .map(it ->
                            model.newFixedSizeIntervalVar(variables.start(it), ticks(it.duration() + robot.swap()), ""))
                    .toList());
        }
        for (Operation first : own) {
            for (Operation second : own) {
                if (first.wafer() == second.wafer()) {
                    addOwnTurn(robot, first, second);
                } else if (!oneArm) {
                    addTurn(robot, first, second);
                } else if (first.isLoad() && second.isLoad()) {
                    variables.after(
                            first, second.plus(-1), first.duration() + robot.move(), variables.precedes(first, second));
                }
            }
        }
    }

    /** An unload needs a free arm: the unloads before it, less the loads before it, are the wafers held. */
    private void addArms(Robot robot, List<Operation> own) {
        for (Operation unload : own) {
            if (!unload.isLoad()) {
                LinearExprBuilder held = LinearExpr.newBuilder();
                own.stream()
                        .filter(other -> other.wafer() != unload.wafer())
                        .forEach(other -> held.addTerm(variables.precedes(other, unload), other.isLoad() ? -1 : 1));
                model.addLessThan(held, robot.arms());
            }
        }
    }

    /** A stay may be shorter than the robot needs between the load and the unload. */
    private void addOwnTurn(Robot robot, Operation first, Operation second) {
        if (first.isLoad() && !second.isLoad() && first.index() < second.index()) {
            addTurn(robot, first, second);
        }
    }

    /**
     * A move between two operations, or a swap between a load and an unload at one module. This holds for all pairs, not
     * just neighbours, so it rules out three operations at one module where the outer two are less than a move apart.
     */
    private void addTurn(Robot robot, Operation first, Operation second) {
        Literal inOrder = variables.precedes(first, second);
        boolean maySwap = robot.arms() > 1
                && first.isLoad() != second.isLoad()
                && first.visit().place().equals(second.visit().place())
                && !isAtPort(first);
        if (maySwap) {
            Literal apart = variables.sameModule(first, second).not();
            variables.after(first, second, first.duration() + robot.swap(), inOrder);
            variables.after(first, second, first.duration() + robot.move(), inOrder, apart);
        } else {
            variables.after(first, second, first.duration() + robot.move(), inOrder);
        }
    }
}
