package clustertakt.bench;

import clustertakt.bench.LotVariables.Operation;
import clustertakt.model.Chamber;
import clustertakt.model.CleaningRule;
import clustertakt.model.LotCleanings;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Timeline.CleaningSpan;
import clustertakt.model.Tool;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The cleanings and seasonings of one step in a {@link LotProgram}. What is due between two stays in a chamber is also due
 * somewhere between them when others lie in between, so only the count of a periodic rule needs to know neighbours.
 */
final class LotCleaningRules {
    private final CpModel model;
    private final LotVariables variables;
    private final LotCleanings times;

    /** Empty also where the step has too few stays for its rule to bind. */
    private final Optional<CleaningRule> rule;

    /** Every stay here, named by its load. */
    private final List<Operation> stays;

    /** Whether the count of the periodic rule starts anew with a stay. */
    private final Map<Operation, Literal> restarts = new HashMap<>();

    LotCleaningRules(CpModel model, LotVariables variables, Tool tool, Place.OfStep step, List<Operation> stays) {
        this.model = model;
        this.variables = variables;
        this.stays = stays;
        times = tool.hasLots() ? tool.step(step).lotCleanings() : LotCleanings.NONE;
        rule = tool.step(step).cleanEvery().filter(it -> it.wafers() < stays.size());
        stays.forEach(stay -> restarts.put(stay, rule.isPresent() ? model.newBoolVar("") : model.falseLiteral()));
    }

    void add() {
        for (Operation second : stays) {
            model.addGreaterOrEqual(variables.start(second), LotVariables.ticks(times.beforeLot()));
            for (Operation first : stays) {
                if (!first.equals(second)) {
                    addGap(first, second, due(first, second, false), model.trueLiteral());
                    addGap(first, second, due(first, second, true), restarts.get(second));
                }
            }
        }
        rule.ifPresent(this::addCounts);
    }

    private void addGap(Operation first, Operation second, Map<Cause, Double> due, Literal applies) {
        double gap = longest(due) + (first.lot() == second.lot() ? 0 : times.beforeLot());
        if (gap > 0) {
            Operation unload = first.plus(1);
            Literal same = variables.sameModule(first, second);
            variables.after(unload, second, unload.duration() + gap, same, variables.precedes(first, second), applies);
        }
    }

    /** The causes of the one cleaning between two stays, with the time that each needs. */
    private Map<Cause, Double> due(Operation first, Operation second, boolean restart) {
        Map<Cause, Double> due = new EnumMap<>(Cause.class);
        if (first.lot() != second.lot() && times.afterLot() > 0) {
            due.put(Cause.AFTER_LOT, times.afterLot());
        }
        if (!first.route().equals(second.route()) && times.onChange() > 0) {
            due.put(Cause.CHANGE, times.onChange());
        }
        rule.filter(it -> restart).ifPresent(it -> due.put(Cause.EVERY, it.duration()));
        return due;
    }

    private static double longest(Map<Cause, Double> due) {
        return due.values().stream().max(Double::compare).orElse(0.0);
    }

    /** Each chamber's stays form a circuit from node 0, along which the count rises until a cleaning restarts it. */
    private void addCounts(CleaningRule every) {
        List<IntVar> counts = stays.stream()
                .map(stay -> model.newIntVar(1, every.wafers(), ""))
                .toList();
        for (Station chamber : LotModules.stationsOf(stays)) {
            CircuitConstraint circuit = model.addCircuit();
            BoolVar unused = model.newBoolVar("");
            circuit.addArc(0, 0, unused);
            for (int from = 0; from < stays.size(); from++) {
                Operation first = stays.get(from);
                Literal elsewhere = variables.isAt(first, chamber).not();
                model.addImplication(unused, elsewhere);
                circuit.addArc(from + 1, from + 1, elsewhere);
                circuit.addArc(0, from + 1, model.newBoolVar(""));
                circuit.addArc(from + 1, 0, model.newBoolVar(""));
                for (int to = 0; to < stays.size(); to++) {
                    Operation second = stays.get(to);
                    if (!second.alwaysPrecedes(first)) {
                        BoolVar next = model.newBoolVar("");
                        circuit.addArc(from + 1, to + 1, next);
                        model.addImplication(next, variables.precedes(first, second));
                        model.addGreaterOrEqual(counts.get(to), LinearExpr.affine(counts.get(from), 1, 1))
                                .onlyEnforceIf(new Literal[] {
                                    next, restarts.get(second).not()
                                });
                    }
                }
            }
        }
    }

    /** A cleaning begins when its chamber is empty, and a seasoning ends at the load. */
    List<CleaningSpan> spans(CpSolver solution) {
        List<CleaningSpan> spans = new ArrayList<>();
        for (Station station : LotModules.stationsOf(stays)) {
            List<Operation> own = stays.stream()
                    .filter(stay -> variables.stationIn(solution, stay).equals(station))
                    .sorted(Comparator.comparingDouble(stay -> variables.startIn(solution, stay)))
                    .toList();
            for (int index = 0; index < own.size(); index++) {
                Operation stay = own.get(index);
                if (times.beforeLot() > 0 && (index == 0 || own.get(index - 1).lot() != stay.lot())) {
                    double start = variables.startIn(solution, stay) - times.beforeLot();
                    spans.add(span(station, start, Map.of(Cause.BEFORE_LOT, times.beforeLot())));
                }
                Map<Cause, Double> due = times.afterLot() > 0 ? Map.of(Cause.AFTER_LOT, times.afterLot()) : Map.of();
                if (index + 1 < own.size()) {
                    Operation next = own.get(index + 1);
                    due = due(stay, next, solution.booleanValue(restarts.get(next)));
                }
                if (!due.isEmpty()) {
                    Operation unload = stay.plus(1);
                    spans.add(span(station, variables.startIn(solution, unload) + unload.duration(), due));
                }
            }
        }
        return spans;
    }

    private static CleaningSpan span(Station chamber, double start, Map<Cause, Double> due) {
        return new CleaningSpan(
                (Chamber) chamber, start, start + longest(due), OptionalInt.empty(), List.copyOf(due.keySet()));
    }
}
