package clustertakt.engine;

import clustertakt.engine.result.Rhythm;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One cleaning with a given number of virtual wafers, as a linear program in plain start times. It uses no planner
 * code, so a solver's answer to it is a second opinion.
 */
public final class CleaningProgram {
    /** The variable to minimise. */
    public static final int LOST_TIME = 0;
    /** Stands for no variable. */
    public static final int ZERO = -1;

    /** x[later] − x[earlier] ≥ least, where every x ≥ 0. */
    public record Row(int later, int earlier, double least) {}

    private record Hop(int cluster, int step, int lead, double offset, ProcessStep into) {}

    /** A variable plus a constant. */
    private record Time(int variable, double plus) {}

    private record Move(int slot, Hop hop, Time unload, Time load) {
        int cycle() {
            return slot + hop.lead();
        }
    }

    private final Tool tool;
    private final double cycleTime;
    private final List<List<Double>> waits;
    private final List<Hop> hops = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private int depth;
    private int variables = 1;
    private boolean contradictory;
    private double signal;

    public CleaningProgram(Tool tool, Rhythm rhythm, int virtualWafers) {
        this.tool = tool;
        this.cycleTime = rhythm.cycleTime();
        this.waits = rhythm.waits();
        addHops(1, 0);
        Cleaning cleaning = tool.cleanings().get(0);
        Chamber chamber = cleaning.chamber();
        int chambers = tool.step(chamber.ofStep()).chambers();
        Hop into = hops.stream()
                .filter(hop -> hop.cluster() == chamber.cluster() && hop.step() == chamber.step() - 1)
                .findFirst()
                .orElseThrow();
        int signalSlot = chamber.number() - 1 + (cleaning.signalWafer() - 1) * chambers;
        int dueSlot = signalSlot + (cleaning.period() - 1) * chambers;
        signal = steadyUnload(signalSlot, into)
                + robot(into).operationTime()
                + robot(into).load();
        int horizon = dueSlot + Math.max(1, virtualWafers) * chambers + 2 * depth;
        List<List<Move>> wafers = new ArrayList<>();
        for (int slot = 0; slot <= horizon + depth + 1; slot++) {
            int turn = (slot - dueSlot) / chambers;
            if ((slot - dueSlot) % chambers == 0 && turn >= 1 && turn <= virtualWafers) {
                contradictory |= steadyUnload(slot, hops.get(0)) < signal - 1e-6;
            } else {
                wafers.add(moves(slot, slot >= horizon ? virtualWafers : -1));
            }
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            addRobot(cluster, wafers);
        }
        addModules(wafers, hops.indexOf(into), dueSlot, cleaning.duration());
    }

    private void addHops(int cluster, double entry) {
        Cluster own = tool.cluster(cluster);
        double offset = entry;
        for (int step = 0; step <= own.stepCount(); step++) {
            Step next = step < own.stepCount() ? own.step(step + 1) : null;
            ProcessStep into = next instanceof ProcessStep process ? process : null;
            hops.add(new Hop(cluster, step, depth, offset, into));
            if (into != null) {
                depth += into.chambers();
            } else if (next != null) {
                addHops(
                        cluster + 1,
                        offset + own.robot().operationTime() + own.robot().load());
            }
            offset -= waits.get(cluster - 1).get(step) + 2 * own.robot().operationTime();
        }
    }

    /** With {@code skipped} ≥ 0 the wafer is back in rhythm, after so many virtual ones. */
    private List<Move> moves(int slot, int skipped) {
        List<Move> moves = new ArrayList<>();
        for (Hop hop : hops) {
            double unload = steadyUnload(slot, hop);
            moves.add(new Move(
                    slot, hop, time(unload, skipped), time(unload + robot(hop).operationTime(), skipped)));
        }
        return moves;
    }

    private Time time(double steady, int skipped) {
        if (skipped >= 0) {
            return new Time(LOST_TIME, steady - skipped * cycleTime);
        }
        return steady < signal - 1e-6 ? new Time(ZERO, steady) : new Time(variables++, signal);
    }

    private void addRobot(int cluster, List<List<Move>> wafers) {
        List<Move> work = wafers.stream()
                .flatMap(List::stream)
                .filter(move -> move.hop().cluster() == cluster)
                .sorted(Comparator.comparingInt(Move::cycle)
                        .thenComparingInt(move -> -move.hop().step()))
                .toList();
        double operation = tool.cluster(cluster).robot().operationTime();
        for (int index = 0; index < work.size(); index++) {
            require(work.get(index).load(), work.get(index).unload(), operation);
            if (index > 0) {
                require(work.get(index).unload(), work.get(index - 1).load(), operation);
            }
        }
    }

    private void addModules(List<List<Move>> wafers, int cleanedHop, int dueSlot, double duration) {
        Map<String, List<Move[]>> stays = new LinkedHashMap<>();
        for (List<Move> moves : wafers) {
            for (int index = 0; index + 1 < moves.size(); index++) {
                Move in = moves.get(index);
                Move out = moves.get(index + 1);
                ProcessStep step = in.hop().into();
                double loading = robot(in.hop()).load();
                require(out.unload(), in.load(), loading + (step == null ? 0 : step.process()));
                if (step != null && step.hasResidencyLimit()) {
                    require(in.load(), out.unload(), -loading - step.longestStay());
                }
                String module = step == null
                        ? "B" + Math.min(in.hop().cluster(), out.hop().cluster())
                        : index + "." + in.slot() % step.chambers();
                stays.computeIfAbsent(module, key -> new ArrayList<>()).add(new Move[] {in, out});
            }
        }
        for (List<Move[]> own : stays.values()) {
            own.sort(Comparator.<Move[]>comparingInt(stay -> stay[0].cycle())
                    .thenComparingInt(stay -> -stay[0].hop().cluster()));
            for (int index = 1; index < own.size(); index++) {
                Move[] before = own.get(index - 1);
                boolean cleaned = before[0].slot() == dueSlot && before[0].hop().equals(hops.get(cleanedHop));
                require(
                        own.get(index)[0].load(),
                        before[1].unload(),
                        robot(before[1].hop()).load() + (cleaned ? duration : 0));
            }
        }
    }

    private void require(Time later, Time earlier, double seconds) {
        double least = seconds + earlier.plus() - later.plus();
        if (later.variable() == earlier.variable()) {
            contradictory |= least > 1e-6;
        } else {
            rows.add(new Row(later.variable(), earlier.variable(), least));
        }
    }

    private double steadyUnload(int slot, Hop hop) {
        return (slot + hop.lead()) * cycleTime + hop.offset();
    }

    private Robot robot(Hop hop) {
        return tool.cluster(hop.cluster()).robot();
    }

    public int variables() {
        return variables;
    }

    public List<Row> rows() {
        return rows;
    }

    /** Whether the past alone rules this choice out, so that there is nothing to solve. */
    public boolean contradictory() {
        return contradictory;
    }
}
