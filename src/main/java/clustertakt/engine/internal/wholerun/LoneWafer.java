package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.model.internal.Job;
import clustertakt.model.internal.Operations;
import clustertakt.model.internal.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tries whether one wafer of each recipe can pass through the empty, clean tool. If so the job has a plan, since wafers can go
 * one by one with every chamber cleaned between them. If not it has none, since other wafers only get in the way. It is a
 * depth-first search over the wafer's chambers and the cleanings between its own visits.
 */
public final class LoneWafer {
    /** A route that loops many times through many chambers has too many ways to try. A failure then proves nothing. */
    private static final int MOST_STATES = 200_000;

    private final Successors successors;
    private int states;
    private int furthest;

    private LoneWafer(NumberedJob numbers, State empty) {
        successors = new Successors(numbers, new ReleaseOrder(empty, ReleaseOrder.Merge.IN_TURN, empty.released));
    }

    /** Why the first recipe that fails does; empty where all pass. */
    public static Optional<Reason> obstacle(Job job) {
        NumberedJob numbers = new NumberedJob(job);
        State empty = new State(numbers);
        List<Route> passed = new ArrayList<>();
        for (int lot = 0; lot < job.lots().size(); lot++) {
            Route route = job.routeOfLot(lot);
            if (!passed.contains(route)) {
                LoneWafer search = new LoneWafer(numbers, empty);
                if (search.pass(empty.after(empty.unload(empty.nextOf(lot)))).isEmpty()) {
                    return Optional.of(new Reason.RecipeImpassable(
                            route,
                            Operations.legOf(search.furthest),
                            Operations.isLoad(search.furthest),
                            search.states < MOST_STATES));
                }
                passed.add(route);
            }
        }
        return Optional.empty();
    }

    /** The state after the lot's next wafer has gone through the empty tool alone. */
    static Optional<State> through(State empty, int lot) {
        return new LoneWafer(empty.numbers, empty).pass(empty.after(empty.unload(empty.nextOf(lot))));
    }

    private Optional<State> pass(@Nullable State state) {
        if (state == null || state.wafers.length == 0) {
            return Optional.ofNullable(state);
        }
        Wafer wafer = state.wafers[0];
        furthest = Math.max(furthest, wafer.operation());
        List<State> next = new ArrayList<>();
        if (wafer.isOnArm()) {
            successors.addAll(state, 0, next, next);
        } else {
            Optional.ofNullable(state.after(state.unload(wafer))).ifPresent(next::add);
        }
        next.sort(Comparator.comparingDouble(after -> after.sumOfLoads));
        for (State after : next) {
            Optional<State> back = ++states < MOST_STATES ? pass(after) : Optional.empty();
            if (back.isPresent()) {
                return back;
            }
        }
        return Optional.empty();
    }
}
