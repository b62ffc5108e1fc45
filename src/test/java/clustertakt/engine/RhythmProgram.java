package clustertakt.engine;

import clustertakt.model.BufferStep;
import clustertakt.model.Handling;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The least cycle time as a mixed-integer program, written from the rules of the physics and with none of the planners'
 * code. Times are measured in cycles and the rate 1/Θ is maximised, which makes every row linear. One integer for each pair
 * of a robot's operations says which wafer's second operation is the next after the first.
 */
public final class RhythmProgram {
    /** A variable with its range. */
    public record Variable(double least, double greatest, boolean whole) {}

    /** The sum of coefficient times variable is at least {@code least}. */
    public record Row(Map<Integer, Double> terms, double least) {}

    /** The variable to maximise: wafers in {@link #UNIT} seconds. */
    public static final int RATE = 0;

    public static final double UNIT = 100;

    private record Stop(
            int group,
            int modules,
            double load,
            double unload,
            double shortest,
            double longest,
            double crossing,
            double reset,
            int broughtBy) {}

    private final Tool tool;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>(List.of(new Variable(1e-4, UNIT, false)));
    private final List<Row> rows = new ArrayList<>();
    private final int operations;
    private final int[] latest;
    private final int[][] follows;
    private final Map<Integer, Integer> shifts = new HashMap<>();

    public RhythmProgram(Tool tool) {
        this.tool = tool;
        Stop port = stop(-1, 1, tool.port(), 1, 1, 0, Double.POSITIVE_INFINITY, 0, 0);
        stops.add(port);
        addStops(1);
        stops.add(port);
        operations = 2 * (stops.size() - 1);
        latest = new int[operations];
        for (int op = 0; op < operations; op++) {
            latest[op] = op == 0 ? 0 : latest[op - 1] + (op % 2 == 1 ? robot(op).arms() : at(op).modules());
            variable(0, latest[op], false);
        }
        follows = new int[operations][operations];
        addRoute();
        addPairs();
        addArms();
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<Row> rows() {
        return rows;
    }

    private void addStops(int cluster) {
        for (Step step : tool.cluster(cluster).steps()) {
            int group = stops.size();
            if (step instanceof ProcessStep it) {
                stops.add(stop(
                        group,
                        it.chambers(),
                        it.handling(),
                        cluster,
                        cluster,
                        it.process() + it.spread(),
                        it.process() - it.spread() + it.residencyLimit(),
                        0,
                        0));
            } else if (step instanceof BufferStep it) {
                double pump = it.lock().map(BufferStep.Lock::pump).orElse(0.0);
                double vent = it.lock().map(BufferStep.Lock::vent).orElse(0.0);
                stops.add(stop(
                        group,
                        it.modules(),
                        it.out().handling(),
                        cluster,
                        cluster + 1,
                        it.out().process(),
                        it.out().process() + it.out().residencyLimit(),
                        pump,
                        vent));
                addStops(cluster + 1);
                stops.add(stop(
                        group,
                        it.modules(),
                        it.back().handling(),
                        cluster + 1,
                        cluster,
                        it.back().process(),
                        it.back().process() + it.back().residencyLimit(),
                        vent,
                        pump));
                shifts.put(group, -1);
            }
        }
    }

    private Stop stop(
            int group,
            int modules,
            Handling handling,
            int in,
            int out,
            double shortest,
            double longest,
            double crossing,
            double reset) {
        return new Stop(
                group,
                modules,
                handling.load().orElse(tool.cluster(in).robot().load()),
                handling.unload().orElse(tool.cluster(out).robot().unload()),
                shortest,
                longest - tool.margin(),
                crossing,
                reset,
                in);
    }

    private Stop at(int op) {
        return stops.get((op + 1) / 2);
    }

    private int cluster(int op) {
        return stops.get(op / 2 + 1).broughtBy();
    }

    private Robot robot(int op) {
        return tool.cluster(cluster(op)).robot();
    }

    private double length(int op) {
        return op % 2 == 1 ? at(op).load() : at(op).unload();
    }

    private int variable(double least, double greatest, boolean whole) {
        variables.add(new Variable(least, greatest, whole));
        return variables.size() - 1;
    }

    /** start(to) + cycles + the further terms ≥ start(from) + seconds. */
    private void after(int from, int to, double seconds, double cycles, double... variablesAndFactors) {
        Map<Integer, Double> terms = new TreeMap<>(Map.of(1 + to, 1.0, 1 + from, -1.0, RATE, -seconds / UNIT));
        for (int index = 0; index < variablesAndFactors.length; index += 2) {
            terms.merge((int) variablesAndFactors[index], variablesAndFactors[index + 1], Double::sum);
        }
        rows.add(new Row(terms, -cycles));
    }

    private void addRoute() {
        for (int unload = 0; unload < operations; unload += 2) {
            double carry = length(unload) + robot(unload).move();
            after(unload, unload + 1, carry, 0);
            if (robot(unload).hasHoldLimit()) {
                after(unload + 1, unload, -carry - robot(unload).holdLimit(), 0);
            }
            if (unload > 0) {
                Stop stop = at(unload);
                after(unload - 1, unload, stop.load() + Math.max(stop.shortest(), stop.crossing()), 0);
                after(unload, unload - 1, stop.unload() + stop.reset(), stop.modules());
                if (Double.isFinite(stop.longest())) {
                    after(unload, unload - 1, -stop.load() - stop.longest(), 0);
                }
            }
        }
        shifts.replaceAll((group, none) -> variable(0, stops.get(group).modules() - 1, true));
    }

    private void addPairs() {
        for (int first = 0; first < operations; first++) {
            for (int second = first + 1; second < operations; second++) {
                boolean there =
                        at(first).group() == at(second).group() && at(first).group() >= 0;
                if (cluster(first) == cluster(second)) {
                    addRobot(first, second, there);
                }
                if (there && first % 2 == 1 && second % 2 == 1) {
                    addBuffer(first, second);
                }
            }
        }
    }

    /** Operation {@code second} of the wafer k places later is the first of its kind after {@code first}. */
    private void addRobot(int first, int second, boolean there) {
        Robot robot = robot(first);
        int k = variable(-latest[second], 1, true);
        follows[first][second] = k;
        double quick = there ? robot.swap() : robot.move();
        after(first, second, length(first) + quick, 0, k, 1);
        after(second, first, length(second) + quick, 1, k, -1);
        int modules = at(first).modules();
        if (quick < robot.move() && modules > 1) {
            after(first, second, length(first) + robot.move(), 0, k, 1, sameModule(first, second, k, 0), 1);
            after(second, first, length(second) + robot.move(), 1, k, -1, sameModule(first, second, k, -1), 1);
        }
    }

    /** A flag that can be 1 only where k + offset + shift is a multiple of the module count. */
    private int sameModule(int first, int second, int k, int offset) {
        int modules = at(first).modules();
        int flag = variable(0, 1, true);
        int turns = variable(-latest[second] - 1, modules, true);
        Map<Integer, Double> rest = new TreeMap<>(Map.of(k, 1.0, turns, (double) -modules));
        if (shifts.containsKey(at(first).group())) {
            rest.put(shifts.get(at(first).group()), 1.0);
        }
        rows.add(new Row(rest, -offset));
        Map<Integer, Double> negated = new TreeMap<>(Map.of(flag, 1.0 - modules));
        rest.forEach((variable, factor) -> negated.put(variable, -factor));
        rows.add(new Row(negated, offset + 1 - modules));
        return flag;
    }

    private void addBuffer(int out, int back) {
        BufferStep buffer = tool.buffer(cluster(out));
        if (buffer.slots() == 1) {
            apart(out + 1, back, length(out + 1), back + 1, out, length(back + 1));
        } else if (buffer.lock().isPresent()) {
            BufferStep.Lock lock = buffer.lock().get();
            apart(out, back, length(out) + lock.pump(), back, out, length(back) + lock.vent());
            apart(out + 1, back + 1, length(out + 1) + lock.vent(), back + 1, out + 1, length(back + 1) + lock.pump());
        }
    }

    /** Something outgoing lies between two successive returning ones in the same module. */
    private void apart(int outEnd, int backStart, double lag, int backEnd, int outStart, double lagBack) {
        int modules = at(outEnd).modules();
        int shift = shifts.get(at(outEnd).group());
        int turns = variable(-latest[backEnd] - 1, modules + 1, true);
        after(outEnd, backStart, lag, 0, turns, modules, shift, -1);
        after(backEnd, outStart, lagBack, modules, turns, -modules, shift, 1);
    }

    /** Just after each unload, a leg carries as many wafers as it has had more unloads than loads. */
    private void addArms() {
        for (int taken = 0; taken < operations; taken += 2) {
            Map<Integer, Double> spare = new TreeMap<>();
            double fixed = 0;
            for (int op = 0; op < operations; op++) {
                if (cluster(op) == cluster(taken)) {
                    // The first wafer whose op is still to come is k if op is the later one, and otherwise 1 − k.
                    double sign = op % 2 == 0 ? -1 : 1;
                    if (op != taken) {
                        spare.put(follows[Math.min(op, taken)][Math.max(op, taken)], op > taken ? sign : -sign);
                    }
                    fixed += op > taken ? 0 : sign;
                }
            }
            rows.add(new Row(spare, -robot(taken).arms() - fixed));
        }
    }
}
