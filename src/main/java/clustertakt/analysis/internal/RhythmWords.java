package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.LimitNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rhythm's order and pace in an engineer's words. */
public final class RhythmWords {
    private RhythmWords() {}

    /** One robot's cycle: "Etch → Strip, Load lock → Etch" with one arm, "pick from Load lock, swap at Etch, …" with two. */
    public static String order(Tool tool, Rhythm rhythm, int cluster) {
        List<Rhythm.Operation> own = new ArrayList<>(rhythm.order().get(cluster - 1));
        boolean oneArm = tool.cluster(cluster).robot().arms() == 1;
        // A cycle may begin in the middle of a transfer or a swap.
        Rhythm.Operation last = own.get(own.size() - 1);
        Rhythm.Operation ofCycleBefore = new Rhythm.Operation(
                last.isLoad(), last.step(), last.station(), last.lead() + 1, last.start(), last.end());
        if (oneArm ? own.get(0).isLoad() : own.size() > 2 && swaps(tool, ofCycleBefore, own.get(0))) {
            own.remove(own.size() - 1);
            own.add(0, ofCycleBefore);
        }
        List<String> parts = new ArrayList<>();
        int index = 0;
        while (index < own.size()) {
            Rhythm.Operation first = own.get(index++);
            if (oneArm) {
                parts.add(name(tool, first) + " → " + name(tool, own.get(index++)));
            } else if (index < own.size() && swaps(tool, first, own.get(index))) {
                parts.add("swap at " + name(tool, own.get(index++)));
            } else {
                parts.add((first.isLoad() ? "place in " : "pick from ") + name(tool, first));
            }
        }
        return String.join(", ", parts);
    }

    /** A load into one chamber and an unload from its sibling are no swap. */
    private static boolean swaps(Tool tool, Rhythm.Operation first, Rhythm.Operation second) {
        return first.step() == second.step()
                && !(first.station() instanceof Station.LoadLock)
                && module(tool, first) == module(tool, second);
    }

    /** Which of the parallel modules the operation is at in cycle 0. */
    private static int module(Tool tool, Rhythm.Operation operation) {
        if (operation.station() instanceof Chamber chamber) {
            return Math.floorMod(
                    chamber.number() - operation.lead(),
                    tool.step(chamber.ofStep()).chambers());
        }
        Station.Buffer buffer = (Station.Buffer) operation.station();
        return Math.floorMod(
                buffer.module() - operation.lead(),
                tool.buffer(buffer.cluster()).modules());
    }

    private static String name(Tool tool, Rhythm.Operation operation) {
        if (operation.station() instanceof Chamber chamber) {
            return tool.nameOf(chamber.ofStep());
        }
        return tool.nameOf(operation.station() instanceof Station.Buffer module ? module.whole() : operation.station());
    }

    /** What limits a plan that has a run, cleanings included, in whole sentences. */
    public static String limit(Plan plan) {
        Tool tool = plan.tool();
        Loads loads = Loads.of(plan);
        Optional<Rhythm> binding = plan.rhythm().filter(it -> Seconds.same(it.cycleTime(), loads.pace()));
        if (binding.isPresent()) {
            Rhythm rhythm = binding.get();
            boolean least = rhythm.proved() && plan.method() != Method.CLOSED_FORM;
            return pace(tool, rhythm)
                    + (least
                            ? " No robot order has a cycle shorter than " + Seconds.text(rhythm.cycleTime()) + "."
                            : "");
        }
        Load load = loads.at(loads.bottleneck().get(0)).orElseThrow();
        return tool.nameOf(load.place()) + " has the most to do: it needs " + Phrases.time(load.need())
                + " for each wafer"
                + (load.cleaning() > 0 ? ", cleaning included" : "") + ", and the tool makes one every "
                + Phrases.time(loads.pace())
                + (Seconds.same(load.need(), loads.pace()) || !plan.feasible()
                        ? "."
                        : Yardstick.isOneRun(tool)
                                ? ", from the run's start to its end."
                                : tool.hasPeriodicRules() ? ", as cleanings hold it up." : ".");
    }

    /** What sets the pace of the rhythm alone, in whole sentences. */
    public static String pace(Tool tool, Rhythm rhythm) {
        if (!rhythm.proved()) {
            return "The cycle time of " + Seconds.text(rhythm.cycleTime()) + " is the best found; no order beats "
                    + Seconds.text(rhythm.cycleTimeBound()) + ".";
        }
        List<Place> setters = rhythm.bottleneck();
        return rhythm.limitCost()
                .map(cost -> tool.namesOf(setters) + " would allow " + Seconds.text(rhythm.cycleTime() - cost.seconds())
                        + ", but " + LimitNames.of(tool, cost.places())
                        + (cost.places().size() == 1 ? " costs " : " together cost ") + Seconds.text(cost.seconds())
                        + " a wafer.")
                .orElse(tool.namesOf(setters) + (setters.size() == 1 ? " sets" : " set") + " the pace.");
    }
}
