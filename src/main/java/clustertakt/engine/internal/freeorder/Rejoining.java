package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weaves round a triggered cleaning and back into the steady rhythm, with as little lost time as it can find.
 *
 * <p>A weave is led back by <em>floors</em>: from some wafer on, nothing starts before its steady time plus a lateness.
 * Wafers that land on their floors do not disturb each other, so once a whole tool's worth has, the rhythm is back. Where
 * one cannot, the lateness is raised. The order found is then timed exactly, which can only lower it. Half of the attempts
 * also hold the wafers after the cleaning to the steady order among themselves. The attempts are drawn from a seeded random
 * source, until the bound is met, several agree on the best result, or the allowance is spent.
 */
final class Rejoining {
    private static final int MOST_ATTEMPTS = 250;
    private static final int AGREEING = 4;

    private static final long LAST_RESORT = 50_000_000;

    /** How near to its floor an operation must land. The exact timing takes up the rest. */
    private static final double LANDED = 0.01;

    /** The exact timing often wins back this share of a cycle, so a weave is given up only beyond it. */
    private static final double HOPE = 0.3;

    private final Situation situation;
    private final Clock clock;
    private final Itinerary itinerary;
    private final double bound;
    private final long allowance;
    private final Random random = new Random(1);
    private long spent;
    private double lateness;
    private int agreeing;
    private @Nullable ExactTiming best;
    private int bestAllClean;

    private Rejoining(Situation situation, double bound, double toBeat, long allowance) {
        this.situation = situation;
        this.clock = situation.clock();
        this.itinerary = clock.itinerary();
        this.bound = bound;
        this.lateness = toBeat;
        this.allowance = allowance;
    }

    /** A course whose steady wafers are less late than {@code toBeat}, if one is found. The search ends at the bound. */
    static Optional<Course> search(Situation situation, double bound, double toBeat, long allowance) {
        Rejoining search = new Rejoining(situation, bound, toBeat, allowance);
        for (int count = 0; count < MOST_ATTEMPTS && !search.finished(); count++) {
            search.attempt(count == 0 ? Dispatch.PLAIN : Dispatch.random(search.random, search.clock.cycleTime()));
        }
        return Optional.ofNullable(search.best).map(timing -> timing.polished(search::target));
    }

    private boolean finished() {
        return spent >= budget()
                || (agreeing >= AGREEING && spent >= allowance / 3)
                || Seconds.atLeast(bound, lateness);
    }

    /** With no plan in hand at all, it is worth looking for longer. */
    private long budget() {
        return Double.isInfinite(lateness) ? Math.max(2 * allowance, LAST_RESORT) : allowance;
    }

    /** Before the cleaning is over, the times that the wafer had; after it, the new rhythm's. */
    private double target(int wafer, int operation) {
        return wafer < bestAllClean - 1
                ? situation.course().start(wafer, operation)
                : clock.start(wafer, operation) + lateness;
    }

    private boolean isAffordable(int allClean) {
        return Weave.leastEffort(
                        situation,
                        allClean
                                - situation.firstOfNote()
                                + 2L * clock.sequence().depth())
                < budget();
    }

    /** The first wafer that no cleaning is still to come before, in a relaxed run. */
    private OptionalInt allClean(Dispatch dispatch) {
        PartialRun relaxed = new PartialRun(situation, dispatch, Guide.NONE);
        boolean possible = isAffordable(situation.released()) && relaxed.addWafers(situation.released());
        while (possible && relaxed.awaitsCleaning(relaxed.end())) {
            possible = isAffordable(relaxed.end()) && relaxed.addWafers(relaxed.end() + 1);
        }
        spent += 2 * relaxed.times().effort();
        return possible ? OptionalInt.of(relaxed.end()) : OptionalInt.empty();
    }

    private void attempt(Dispatch choice) {
        OptionalInt clean = allClean(choice);
        if (clean.isEmpty()) {
            return;
        }
        int allClean = clean.getAsInt();
        int depth = clock.sequence().depth();
        int turn = itinerary.mostModules();
        boolean ordered = random.nextBoolean();
        int from = allClean + (int) Math.round((random.nextDouble() - 0.45) * depth);
        int due = Math.max(from, allClean) + (ordered ? depth + turn : (int) (1.5 * random.nextDouble() * depth));
        Dispatch dispatch = ordered ? choice.withSteadyFrom(Math.max(allClean - 1, from)) : choice;
        PartialRun relaxed = new PartialRun(situation, dispatch, Guide.NONE);
        if (relaxed.addWafers(due + depth + turn)) {
            Extremes.Times deadlines =
                    (wafer, operation) -> wafer < due ? Double.POSITIVE_INFINITY : clock.start(wafer, operation);
            Guide guide = Guide.of(relaxed, deadlines);
            double least = Math.max(bound, guide.tardinessOf(relaxed));
            boolean ownChambers = random.nextInt(3) == 0;
            if (ownChambers || Seconds.atLeast(lateness, least)) {
                Style style = Style.random(random, random.nextInt(3));
                Weave weave = new Weave(
                        situation,
                        style,
                        dispatch,
                        ownChambers
                                ? new Guide(Optional.empty(), random.nextBoolean() ? deadlines : guide.dues())
                                : guide,
                        Integer.MAX_VALUE,
                        random);
                double room = Double.isInfinite(lateness) || spent < allowance / 50
                        ? 0
                        : random.nextDouble() * (lateness - least);
                weave(
                        weave,
                        Math.min(least + room, lateness),
                        ordered && random.nextBoolean() ? due : from,
                        relaxed.end() + 2 * depth,
                        allClean);
            }
        }
        spent += relaxed.times().effort();
    }

    private void weave(Weave weave, double firstLateness, int floorsFrom, int giveUpAt, int allClean) {
        // Wafers that run far ahead of their old times can be in the way of the later ones.
        double rush = new double[] {0, 0, random.nextDouble() * clock.cycleTime(), Double.POSITIVE_INFINITY}
                [random.nextInt(4)];
        double late = firstLateness;
        while (weave.placed() < giveUpAt
                && late < lateness + HOPE * clock.cycleTime()
                && weave.placeNext(floors(floorsFrom, late, rush), late, effortLimit(weave))) {
            late = Math.max(late, weave.run().times().tardiness());
            if (isBack(weave, late)) {
                keepIfBetter(weave.run().draft(weave.placed(), OptionalDouble.of(late)), allClean);
                break;
            }
        }
        spent += weave.effort();
    }

    /** A weave that is stuck at one stage must not use up what the others need. */
    private long effortLimit(Weave weave) {
        boolean onTheirWay = weave.placed() < situation.released();
        long stage = 300L * itinerary.operations() * itinerary.operations();
        return Math.min(budget() - spent, weave.effort() + (onTheirWay ? Math.max(allowance / 12, 4 * stage) : stage));
    }

    private Extremes.Times floors(int from, double late, double rush) {
        return (wafer, operation) -> wafer >= Math.max(from, situation.released())
                ? clock.start(wafer, operation) + late
                : situation.course().start(wafer, operation) - rush;
    }

    /** Whether every wafer that the next steady one could meet is on its floors, in clean modules that take turns. */
    private boolean isBack(Weave weave, double late) {
        PartialRun run = weave.run();
        int next = weave.placed();
        double release = clock.start(next, Operations.RELEASE) + late;
        for (int wafer = next - 1;
                wafer >= next - itinerary.mostModules()
                        || (wafer >= 0 && run.start(wafer, itinerary.lastOperation()) + clock.cycleTime() > release);
                wafer--) {
            if (wafer < run.first() || !hasLanded(run, wafer, late)) {
                return false;
            }
        }
        return !run.awaitsCleaning(next)
                && IntStream.range(1, itinerary.legs()).allMatch(visit -> {
                    int modules = itinerary.visit(visit).modules();
                    return IntStream.range(next - modules, next)
                                    .map(it -> run.module(it, visit))
                                    .distinct()
                                    .count()
                            == modules;
                });
    }

    private boolean hasLanded(PartialRun run, int wafer, double late) {
        for (int operation = 0; operation < itinerary.operations(); operation++) {
            if (Math.abs(run.start(wafer, operation) - clock.start(wafer, operation) - late) > LANDED) {
                return false;
            }
        }
        return true;
    }

    private void keepIfBetter(Course draft, int allClean) {
        spent += ExactTiming.effort(draft);
        ExactTiming.of(situation, draft).ifPresent(timing -> {
            agreeing += Seconds.same(timing.lateness(), lateness) ? 1 : 0;
            if (Seconds.less(timing.lateness(), lateness)) {
                best = timing;
                bestAllClean = allClean;
                lateness = timing.lateness();
                agreeing = 0;
            }
        });
    }
}
