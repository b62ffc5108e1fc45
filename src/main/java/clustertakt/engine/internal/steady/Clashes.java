package clustertakt.engine.internal.steady;

import static clustertakt.model.internal.Operations.loadOf;
import static clustertakt.model.internal.Operations.unloadOf;

import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rule to branch on next: one that no solution can keep at this cycle time, else one that leaves a single
 * choice, else the tightest that the earliest solution breaks. Rules that have often ended a branch count as tighter, as in
 * the dom/wdeg heuristic of Boussemart, Hemery, Lecoutre and Sais (2004).
 */
final class Clashes {
    static final int UNDECIDED = -1;

    /** Arcs of which one must hold. A clash is {@code forced} where at most one of them fits. */
    record Clash(List<CyclicArc> options, boolean forced) {}

    private final Itinerary itinerary;
    private final Exclusion[] exclusions;
    private final Distances distances;
    private final int[] failures;
    private final int[][] twoArmedLegs;

    Clashes(OrderRules rules, Distances distances) {
        this.itinerary = rules.itinerary();
        this.exclusions = rules.exclusions().toArray(Exclusion[]::new);
        this.distances = distances;
        failures = new int[exclusions.length];
        Tool tool = itinerary.tool();
        twoArmedLegs = IntStream.rangeClosed(1, tool.clusterCount())
                .filter(cluster -> tool.cluster(cluster).robot().arms() > 1)
                .mapToObj(cluster -> IntStream.rangeClosed(0, tool.cluster(cluster).stepCount()).map(step -> itinerary.leg(cluster, step)).toArray())
                .toArray(int[][]::new);
    }

    /** Null where the earliest solution keeps every rule, but for those that depend on an undecided shift. */
    @Nullable Clash next(int[] shifts) {
        distances.spend(8 * exclusions.length);
        double cycleTime = distances.cycleTime();
        int chosen = -1;
        int chosenK = 0;
        double highestBound = 0;
        double leastRoom = Double.POSITIVE_INFINITY;
        for (int index = 0; index < exclusions.length; index++) {
            Exclusion rule = exclusions[index];
            int shift = shifts[rule.backVisit()];
            if (shift == UNDECIDED) {
                continue;
            }
            CyclicArc before = rule.before();
            CyclicArc after = rule.after();
            double beforeNeeds = before.lag() + distances.between(before.to(), before.from()) - Distances.ROUNDING;
            double afterNeeds = after.lag() + distances.between(after.to(), after.from()) - Distances.ROUNDING;
            int k = rule.lastBelow(beforeNeeds / cycleTime, shift);
            if (afterNeeds + k * cycleTime > 0) {
                double bound = Math.min(distances.boundWith(rule.firstBefore(k)), distances.boundWith(rule.secondBefore(k)));
                if (bound > highestBound) {
                    highestBound = bound;
                    chosen = index;
                    chosenK = k;
                }
            } else if (highestBound == 0) {
                k = rule.lastBelow(shortfall(before) / cycleTime, shift);
                if (shortfall(after) + k * cycleTime > 0) {
                    double room = room(k * cycleTime - beforeNeeds, -k * cycleTime - afterNeeds) / (1 + failures[index]);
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
        Clash arms = forced ? null : thirdWafer();
        if (chosen < 0 || (arms != null && arms.forced())) {
            return arms;
        }
        return new Clash(List.of(exclusions[chosen].firstBefore(chosenK), exclusions[chosen].secondBefore(chosenK)), forced);
    }

    /** Below 0 where one of the two does not fit. */
    private static double room(double firstSlack, double secondSlack) {
        return firstSlack < 0 || secondSlack < 0 ? Math.min(firstSlack, secondSlack) : Math.max(firstSlack, secondSlack);
    }

    /** By how much the earliest solution breaks the arc. */
    private double shortfall(CyclicArc arc) {
        return arc.lag() + distances.earliest(arc.from()) - distances.earliest(arc.to()) - Distances.ROUNDING;
    }

    /** Of the moments at which a robot has three wafers, the one with the fewest ways out. */
    private @Nullable Clash thirdWafer() {
        double cycleTime = distances.cycleTime();
        List<CyclicArc> best = null;
        int fewest = Integer.MAX_VALUE;
        int[] legs = new int[3];
        int[] wafers = new int[3];
        for (int[] own : twoArmedLegs) {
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
        return best == null ? null : new Clash(best, fewest <= 1);
    }

    private List<CyclicArc> oneBeforeAnother(int[] legs, int[] wafers) {
        List<CyclicArc> options = new ArrayList<>();
        for (int first = 0; first < legs.length; first++) {
            for (int second = 0; second < legs.length; second++) {
                if (first != second) {
                    options.add(OrderRules.robotArc(itinerary, loadOf(legs[first]), unloadOf(legs[second])).later(wafers[second] - wafers[first]));
                }
            }
        }
        return options;
    }
}
