package clustertakt.engine.internal.steady;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rule that a {@link Dive} branches on next. A <em>clash</em> is a rule that leaves a choice and that the earliest
 * times break: an {@link Exclusion}, or three wafers on two arms.
 *
 * <p>It is best to fail early. So first comes a rule that no solution can keep at this cycle time, then one that leaves a
 * single way out, and then the tightest. Rules that have often ended a branch count as tighter, as in the dom/wdeg heuristic
 * of Boussemart, Hemery, Lecoutre and Sais (2004). A call is linear in the number of exclusions.
 */
final class Clashes {
    static final int UNDECIDED = -1;

    /** A large tool is settled a few clusters at a time, with about so many exclusions, so that a step need not test all. */
    private static final int SCOPE = 200;

    /** Which clash and which option go first. Each is the quickest on some tools. */
    enum Priority {
        /** The clash whose better option leaves least room, and that option. */
        TIGHTEST,
        /** The clash that is first on the route. */
        ROUTE,
        /** The clash that is nearest to being forced, and the option that delays least. */
        COMPACT
    }

    /** Arcs of which one must hold. So many of them still fit. */
    record Clash(List<CyclicArc> options, int fitting) {
        boolean forced() {
            return fitting <= 1;
        }

        boolean dead() {
            return fitting == 0;
        }
    }

    private final Itinerary itinerary;
    private final Exclusion[] exclusions;
    private final Distances distances;
    private final int[] failures;
    private final List<Scope> scopes = new ArrayList<>();
    private int current;
    private Priority priority = Priority.TIGHTEST;

    /** The rules that are looked at together: a range of the exclusions, and the legs of each two-armed robot. */
    private record Scope(int from, int to, List<int[]> twoArmedLegs) {}

    Clashes(OrderRules rules, Distances distances) {
        this.itinerary = rules.itinerary();
        this.distances = distances;
        ToIntFunction<Exclusion> owner =
                rule -> itinerary.clusterOf(rule.before().from());
        exclusions = rules.exclusions().stream()
                .sorted(Comparator.comparingInt(owner))
                .toArray(Exclusion[]::new);
        failures = new int[exclusions.length];
        Tool tool = itinerary.tool();
        List<int[]> twoArmedLegs = new ArrayList<>();
        int from = 0;
        int to = 0;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            int robot = cluster;
            if (tool.cluster(cluster).robot().arms() > 1) {
                twoArmedLegs.add(IntStream.rangeClosed(0, tool.cluster(cluster).stepCount())
                        .map(step -> itinerary.leg(robot, step))
                        .toArray());
            }
            while (to < exclusions.length && owner.applyAsInt(exclusions[to]) == cluster) {
                to++;
            }
            if (to - from >= SCOPE || cluster == tool.clusterCount()) {
                scopes.add(new Scope(from, to, List.copyOf(twoArmedLegs)));
                twoArmedLegs.clear();
                from = to;
            }
        }
    }

    /** Null where the earliest solution keeps every rule, but for those that depend on an undecided shift. */
    @Nullable
    Clash next(int[] shifts) {
        for (int count = 0; count < scopes.size(); count++) {
            Clash clash = next(scopes.get(current), shifts);
            if (clash != null) {
                return clash;
            }
            current = (current + 1) % scopes.size();
        }
        return null;
    }

    private @Nullable Clash next(Scope scope, int[] shifts) {
        // Testing an exclusion takes about eight steps.
        distances.spend(8 * (scope.to() - scope.from()));
        double cycleTime = distances.cycleTime();
        int chosen = -1;
        int chosenK = 0;
        double highestBound = 0;
        double leastRoom = Double.POSITIVE_INFINITY;
        for (int index = scope.from(); index < scope.to(); index++) {
            Exclusion rule = exclusions[index];
            int shift = shifts[rule.backVisit()];
            if (shift == UNDECIDED) {
                continue;
            }
            CyclicArc before = rule.before();
            CyclicArc after = rule.after();
            double beforeNeeds = before.lag() + distances.between(before.to(), before.from()) - Distances.ROUNDING;
            double afterNeeds = after.lag() + distances.between(after.to(), after.from()) - Distances.ROUNDING;
            // The last wafer that the first thing cannot precede. If it cannot follow that one either, this is a dead
            // end.
            int k = rule.lastBelow(beforeNeeds / cycleTime, shift);
            if (afterNeeds + k * cycleTime > 0) {
                double bound =
                        Math.min(distances.boundWith(rule.firstBefore(k)), distances.boundWith(rule.secondBefore(k)));
                if (bound > highestBound) {
                    highestBound = bound;
                    chosen = index;
                    chosenK = k;
                }
            } else if (highestBound == 0) {
                // The same for the earliest times alone, which other times may mend.
                k = rule.lastBelow(shortfall(before) / cycleTime, shift);
                if (shortfall(after) + k * cycleTime > 0) {
                    double room = room(rule, k * cycleTime - beforeNeeds, -k * cycleTime - afterNeeds)
                            / (1 + failures[index]);
                    if (room < leastRoom) {
                        leastRoom = room;
                        chosen = index;
                        chosenK = k;
                    }
                }
            }
        }
        if (highestBound > 0) {
            failures[chosen]++;
        }
        boolean forced = highestBound > 0 || leastRoom < 0;
        Clash arms = forced ? null : thirdWafer(scope);
        if (chosen < 0 || (arms != null && arms.forced())) {
            return arms;
        }
        return new Clash(
                List.of(exclusions[chosen].firstBefore(chosenK), exclusions[chosen].secondBefore(chosenK)),
                highestBound > 0 ? 0 : forced ? 1 : 2);
    }

    /** The clash with the least goes first. Below 0 where one of the two options does not fit. */
    private double room(Exclusion rule, double firstSlack, double secondSlack) {
        double lesser = Math.min(firstSlack, secondSlack);
        if (lesser < 0) {
            return lesser;
        }
        return switch (priority) {
            case TIGHTEST -> Math.max(firstSlack, secondSlack);
            case ROUTE -> rule.before().to();
            case COMPACT -> lesser;
        };
    }

    void follow(Priority value) {
        priority = value;
    }

    /** The option with the least goes first. */
    double cost(CyclicArc option) {
        return priority == Priority.COMPACT ? shortfall(option) : -distances.slack(option);
    }

    /** By how much the earliest solution breaks the arc. */
    private double shortfall(CyclicArc arc) {
        return arc.lag() + distances.earliest(arc.from()) - distances.earliest(arc.to()) - Distances.ROUNDING;
    }

    /** Of the moments at which a robot has three wafers, the one with the fewest ways out. */
    private @Nullable Clash thirdWafer(Scope scope) {
        double cycleTime = distances.cycleTime();
        List<CyclicArc> best = null;
        int fewest = Integer.MAX_VALUE;
        int[] legs = new int[3];
        int[] wafers = new int[3];
        for (int[] own : scope.twoArmedLegs()) {
            distances.spend(4 * own.length * own.length);
            for (int taken : own) {
                double moment = distances.earliest(unloadOf(taken)) + Distances.ROUNDING;
                int held = 0;
                for (int leg : own) {
                    int k = (int) Math.floor((moment - distances.earliest(unloadOf(leg))) / cycleTime);
                    for (; held < 3 && distances.earliest(loadOf(leg)) + k * cycleTime > moment; k--) {
                        legs[held] = leg;
                        wafers[held++] = k;
                    }
                }
                List<CyclicArc> options = held == 3 ? oneBeforeAnother(legs, wafers) : List.of();
                int fitting = 0;
                for (CyclicArc option : options) {
                    fitting += distances.slack(option) >= -Distances.ROUNDING ? 1 : 0;
                }
                if (held == 3 && fitting < fewest) {
                    fewest = fitting;
                    best = options;
                }
            }
        }
        return best == null ? null : new Clash(best, fewest);
    }

    private List<CyclicArc> oneBeforeAnother(int[] legs, int[] wafers) {
        List<CyclicArc> options = new ArrayList<>();
        for (int first = 0; first < legs.length; first++) {
            for (int second = 0; second < legs.length; second++) {
                if (first != second) {
                    options.add(OrderRules.robotArc(itinerary, loadOf(legs[first]), unloadOf(legs[second]))
                            .later(wafers[second] - wafers[first]));
                }
            }
        }
        return options;
    }
}
