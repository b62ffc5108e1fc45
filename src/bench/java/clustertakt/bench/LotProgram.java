package clustertakt.bench;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadFrom;
import static clustertakt.model.internal.Operations.unloadOf;
import static clustertakt.model.internal.Operations.visitOf;

import clustertakt.model.Robot;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Visit;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A lot with no cleaning as a CP-SAT model. Wafers do not overtake, so chambers can be taken in turn with no loss. Which
 * module of a buffer a wafer takes is left to the solver.
 */
final class LotProgram {
    /** The generated times are multiples of half a second. */
    static final int TICKS = 2;

    private static final int HORIZON = 20_000 * TICKS;

    private final CpModel model = new CpModel();
    private final Itinerary itinerary;
    private final int wafers;
    private final IntVar[][] starts;
    private final IntVar[][] modules;

    LotProgram(Tool tool) {
        itinerary = new Itinerary(tool);
        wafers = tool.wafers();
        starts = new IntVar[wafers][itinerary.operations()];
        modules = new IntVar[wafers][itinerary.legs() + 1];
        for (int wafer = 0; wafer < wafers; wafer++) {
            addWafer(wafer);
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            addRobot(cluster);
        }
        for (int first = 0; first < itinerary.operations(); first++) {
            for (int second = first; second < itinerary.operations(); second++) {
                addPairs(first, second);
            }
        }
        int last = itinerary.lastOperation();
        model.minimize(LinearExpr.affine(starts[wafers - 1][last], 1, ticks(itinerary.duration(last))));
    }

    CpModel model() {
        return model;
    }

    private static long ticks(double seconds) {
        return Math.round(seconds * TICKS);
    }

    private void after(IntVar from, IntVar to, double lag, Literal... conditions) {
        model.addGreaterOrEqual(to, LinearExpr.affine(from, 1, ticks(lag))).onlyEnforceIf(conditions);
    }

    private void addWafer(int wafer) {
        IntVar[] own = starts[wafer];
        Arrays.setAll(own, operation -> model.newIntVar(0, HORIZON, ""));
        for (int operation = 0; operation < own.length; operation++) {
            if (wafer > 0) {
                after(starts[wafer - 1][operation], own[operation], itinerary.duration(operation));
            }
            if (operation + 1 < own.length) {
                after(own[operation], own[operation + 1], itinerary.routeLag(operation));
                double longest = Operations.isLoad(operation)
                        ? itinerary.longestStayLag(visitOf(operation))
                        : itinerary.longestCarryLag(Operations.legOf(operation));
                if (Double.isFinite(longest)) {
                    after(own[operation + 1], own[operation], -longest);
                }
            }
        }
        for (int index = 1; index < itinerary.legs(); index++) {
            Visit visit = itinerary.visit(index);
            modules[wafer][index] = visit.isBuffer()
                    ? model.newIntVar(0, visit.modules() - 1, "")
                    : model.newConstant(wafer % visit.modules());
            if (wafer >= visit.modules()) {
                after(
                        starts[wafer - visit.modules()][unloadFrom(index)],
                        own[loadInto(index)],
                        visit.unload() + itinerary.emptyTime(index, index));
            }
        }
    }

    /** One arm is busy from an unload to the move after its load. Two arms are a resource, and their operations another. */
    private void addRobot(int cluster) {
        Robot robot = itinerary.tool().cluster(cluster).robot();
        CumulativeConstraint arms = model.addCumulative(robot.arms());
        List<IntervalVar> exclusive = new ArrayList<>();
        for (IntVar[] own : starts) {
            for (int step = 0; step <= itinerary.tool().cluster(cluster).stepCount(); step++) {
                int leg = itinerary.leg(cluster, step);
                LinearExpr end =
                        LinearExpr.affine(own[loadOf(leg)], 1, ticks(itinerary.duration(loadOf(leg)) + robot.swap()));
                IntervalVar carry = model.newIntervalVar(own[unloadOf(leg)], model.newIntVar(0, HORIZON, ""), end, "");
                arms.addDemand(carry, 1);
                for (int operation = unloadOf(leg); robot.arms() > 1 && operation <= loadOf(leg); operation++) {
                    exclusive.add(model.newFixedSizeIntervalVar(
                            own[operation], ticks(itinerary.duration(operation) + robot.swap()), ""));
                }
                if (robot.arms() == 1) {
                    exclusive.add(carry);
                }
            }
        }
        model.addNoOverlap(exclusive);
    }

    /** The second operation is the later on the route, so only an earlier wafer's can come before the first. */
    private void addPairs(int first, int second) {
        int here = visitOf(first);
        int there = visitOf(second);
        boolean sameRobot = itinerary.clusterOf(first) == itinerary.clusterOf(second);
        boolean sameBuffer =
                itinerary.visit(here).isBuffer() && itinerary.firstVisitThere(here) == itinerary.firstVisitThere(there);
        for (int one = 0; one < wafers; one++) {
            for (int other = 0; other < wafers; other++) {
                if (first == second && other <= one) {
                    continue;
                }
                IntVar a = starts[one][first];
                IntVar b = starts[other][second];
                boolean twoArms = sameRobot && itinerary.robotOf(first).arms() > 1;
                if (!twoArms && !sameBuffer) {
                    continue;
                }
                Literal same = sameBuffer || itinerary.canSwap(first, second)
                        ? equal(modules[one][here], modules[other][there])
                        : model.falseLiteral();
                Literal inOrder = other >= one ? model.trueLiteral() : model.newBoolVar("");
                if (twoArms) {
                    either(
                            a,
                            b,
                            itinerary.robotLag(first, second, true),
                            itinerary.robotLag(second, first, true),
                            inOrder,
                            model.trueLiteral());
                    either(
                            a,
                            b,
                            itinerary.robotLag(first, second, false),
                            itinerary.robotLag(second, first, false),
                            inOrder,
                            same.not());
                } else if (!sameRobot && itinerary.isLock(here)) {
                    either(a, b, itinerary.pressureLag(first), itinerary.pressureLag(second), inOrder, same);
                }
                if (sameBuffer
                        && first == loadInto(here)
                        && second == loadInto(there)
                        && (here == there || itinerary.sharesSlot(here))) {
                    after(starts[one][first + 1], b, itinerary.duration(first + 1), inOrder, same);
                    after(starts[other][second + 1], a, itinerary.duration(second + 1), inOrder.not(), same);
                }
            }
        }
    }

    private void either(IntVar a, IntVar b, double lag, double lagBack, Literal inOrder, Literal applies) {
        after(a, b, lag, inOrder, applies);
        after(b, a, lagBack, inOrder.not(), applies);
    }

    private Literal equal(IntVar one, IntVar other) {
        BoolVar same = model.newBoolVar("");
        model.addEquality(one, other).onlyEnforceIf(same);
        model.addDifferent(one, other).onlyEnforceIf(same.not());
        return same;
    }
}
