package clustertakt.engine.internal.wholerun;

import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Another planner's timeline of a job, read as an order with the start of each move. */
@SuppressWarnings("ArrayRecordComponent") // Handed on and never compared.
record Adoption(Order order, double[] starts) {
    private record Operation(int wafer, int number, Station station, double start, double end) {}

    /** Empty where the order cannot be told, which only operations of no length can bring about. */
    static Optional<Adoption> of(Timeline timeline, State empty) {
        List<Operation> operations = new ArrayList<>();
        for (Transfer it : timeline.transfers()) {
            operations.add(new Operation(
                    it.wafer() - 1, Operations.unloadOf(it.leg()), it.from(), it.unloadAt(), it.unloadedAt()));
            operations.add(
                    new Operation(it.wafer() - 1, Operations.loadOf(it.leg()), it.to(), it.loadAt(), it.loadedAt()));
        }
        operations.sort(Comparator.comparingDouble(Operation::start).thenComparingDouble(Operation::end));
        Map<Station, TreeMap<Double, Double>> cleanings = new HashMap<>();
        timeline.cleanings()
                .forEach(span -> cleanings
                        .computeIfAbsent(span.chamber(), unused -> new TreeMap<>())
                        .merge(span.start(), span.end() - span.start(), Math::max));
        List<State> states = new ArrayList<>(List.of(empty));
        double[] starts = new double[operations.size()];
        for (int index = 0; index < starts.length; index++) {
            State next = null;
            // Of those that start together, the first that can be made comes first.
            for (int tied = index;
                    next == null
                            && tied < starts.length
                            && Seconds.same(
                                    operations.get(tied).start(),
                                    operations.get(index).start());
                    tied++) {
                next = after(states.get(index), operations.get(tied), cleanings);
                if (next != null) {
                    Collections.rotate(operations.subList(index, tied + 1), 1);
                }
            }
            if (next == null) {
                return Optional.empty();
            }
            states.add(next);
            starts[index] = operations.get(index).start();
        }
        return Optional.of(new Adoption(new Order(states), starts));
    }

    private static @Nullable State after(
            State state, Operation operation, Map<Station, TreeMap<Double, Double>> cleanings) {
        Wafer wafer = state.wafer(operation.wafer());
        if (wafer.id() != operation.wafer() || wafer.operation() != operation.number()) {
            return null;
        }
        Slot slot = null;
        for (Slot each : wafer.stop().slots) {
            slot = each.station().equals(operation.station()) ? each : slot;
        }
        if (!state.allows(wafer, slot)) {
            return null;
        } else if (!wafer.isOnArm()) {
            return state.after(state.unload(wafer));
        }
        Map<Double, Double> before = cleanings
                .getOrDefault(operation.station(), new TreeMap<>())
                .headMap(operation.start() + Seconds.TOLERANCE);
        double longest =
                before.values().stream().mapToDouble(Double::doubleValue).max().orElse(-1);
        before.clear();
        // Any cleaning that is long enough counts as the periodic one. A signal puts its own cleaning back when it is
        // taken.
        CleaningRule rule = wafer.stop().bank.rule();
        return state.after(state.load(
                wafer, slot, rule != null && Seconds.atLeast(longest, rule.duration()) ? rule.duration() : 0));
    }
}
