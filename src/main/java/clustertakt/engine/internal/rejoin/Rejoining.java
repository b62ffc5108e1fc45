package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weaves round a triggered cleaning and back into the steady rhythm, with as little lost time as it can find.
 *
 * <p>Left alone, a {@link SteadyWeave} would put every wafer as early as it can, and never fall into step again. So from some wafer
 * on, nothing may start before its steady time plus a lateness. Wafers that <em>land</em> on those times do not disturb each
 * other, and once a whole tool's worth has landed, the rhythm is back. Where one cannot land, the lateness is raised. The
 * order found is then timed exactly, which can only lower it.
 *
 * <p>Which wafer that should be, and how choices are best ranked, differs from tool to tool. So it makes many attempts, each
 * drawn from a random source of its own, until the bound is met, several agree on the best result, or the allowance is spent.
 */
public final class Rejoining {
    /** On a small tool attempts are so cheap that the allowance would pay for thousands, which all find the same. */
    private static final int MOST_ATTEMPTS = 250;

    /** Once so many attempts have found the best result again, and a third of the allowance is spent, more rarely help. */
    private static final int AGREEING = 4;

    /** The effort to spend before saying that no plan was found, which is a far worse answer than a slow one. */
    private static final long LAST_RESORT = 50_000_000;

    /** How near to its steady time, in seconds, an operation must land. The exact timing takes up the rest. */
    private static final double LANDED = 0.01;

    /** The exact timing often wins back this share of a cycle, so a weave is given up only when it is later than that. */
    private static final double HOPE = 0.3;

    private final AtSignal atSignal;
    private final Clock clock;
    private final Itinerary itinerary;
    private final double bound;
    private final long allowance;
    private long spent;
    private double lateness;
    private int agreeing;
    private @Nullable ExactTiming best;
    private int bestAllClean;

    private Rejoining(AtSignal atSignal, double bound, double toBeat, long allowance) {
        this.atSignal = atSignal;
        this.clock = atSignal.clock();
        this.itinerary = clock.itinerary();
        this.bound = bound;
        this.lateness = toBeat;
        this.allowance = allowance;
    }

    /**
     * A timetable whose steady wafers are less late than {@code toBeat}, if one is found.
     *
     * @param bound a lateness that is good enough to stop at
     * @param allowance in arcs followed, which is the same on every machine
     */
    public static Optional<Timetable> search(AtSignal atSignal, double bound, double toBeat, long allowance) {
        Rejoining search = new Rejoining(atSignal, bound, toBeat, allowance);
        for (int count = 0; count < MOST_ATTEMPTS && !search.finished(); count++) {
            // Random gives alike first numbers for alike seeds, so the seed is scrambled first.
            Random random = new Random(new SplittableRandom(count).nextLong());
            search.attempt(
                    count == 0 ? ChamberChoice.PLAIN : ChamberChoice.random(random, search.clock.cycleTime()), random);
        }
        return Optional.ofNullable(search.best)
                .map(timing -> timing.polished(search::target))
                .filter(TimetableRuns::needsNoPeriodicCleaning);
    }

    private boolean finished() {
        return spent >= budget()
                || (agreeing >= AGREEING && spent >= allowance / 3)
                || Seconds.atLeast(bound, lateness);
    }

    private long budget() {
        return Double.isInfinite(lateness) ? Math.max(2 * allowance, LAST_RESORT) : allowance;
    }

    /** Before the cleaning is over, the times that the wafer had; after it, the new rhythm's. */
    private double target(int wafer, int operation) {
        return wafer < bestAllClean - 1
                ? atSignal.timetable().start(wafer, operation)
                : clock.start(wafer, operation) + lateness;
    }

    /** A weave goes on for about twice the tool's depth after the cleaning. */
    private boolean isAffordable(int allClean) {
        return SteadyWeave.leastEffort(
                        atSignal,
                        allClean
                                - atSignal.firstOfNote()
                                + 2L * clock.sequence().depth())
                < budget();
    }

    /** The first wafer that no cleaning is still to come before, in a relaxed run. */
    private OptionalInt allClean(ChamberChoice choice) {
        PartialRun relaxed = new PartialRun(atSignal, choice, DueTimes.NONE);
        boolean possible = isAffordable(atSignal.released()) && relaxed.addWafers(atSignal.released());
        while (possible && relaxed.awaitsCleaning(relaxed.end())) {
            possible = isAffordable(relaxed.end()) && relaxed.addWafers(relaxed.end() + 1);
        }
        spent += 2 * relaxed.times().effort();
        return possible ? OptionalInt.of(relaxed.end()) : OptionalInt.empty();
    }

    /**
     * Draws where the rhythm is to be back, and weaves toward that unless a relaxed run shows that it cannot win. Half of the
     * attempts also hold the wafers after the cleaning to the steady order, which finds the way back where slots are shared.
     */
    private void attempt(ChamberChoice drawn, Random random) {
        OptionalInt clean = allClean(drawn);
        if (clean.isEmpty()) {
            return;
        }
        int allClean = clean.getAsInt();
        int depth = clock.sequence().depth();
        int turn = itinerary.mostModules();
        boolean ordered = random.nextBoolean();
        // The best wafer to hold back from lies within half a tool of the first one after the cleaning, on either side.
        int from = allClean + (int) Math.round((random.nextDouble() - 0.45) * depth);
        // The first that must have landed comes up to a tool and a half later.
        int due = Math.max(from, allClean) + (ordered ? depth + turn : (int) (1.5 * random.nextDouble() * depth));
        ChamberChoice choice = ordered ? drawn.withSteadyFrom(Math.max(allClean - 1, from)) : drawn;
        PartialRun relaxed = new PartialRun(atSignal, choice, DueTimes.NONE);
        if (relaxed.addWafers(due + depth + turn)) {
            Extremes.Times deadlines =
                    (wafer, operation) -> wafer < due ? Double.POSITIVE_INFINITY : clock.start(wafer, operation);
            DueTimes dueTimes = DueTimes.of(relaxed, deadlines);
            double least = Math.max(bound, dueTimes.tardinessOf(relaxed));
            // One attempt in three chooses chambers as it goes, since robots can make another one ready first.
            boolean ownChambers = random.nextInt(3) == 0;
            if (ownChambers || Seconds.atLeast(lateness, least)) {
                Style style = Style.random(random);
                DueTimes told = ownChambers
                        ? new DueTimes(Optional.empty(), random.nextBoolean() ? deadlines : dueTimes.dues())
                        : dueTimes;
                SteadyWeave weave = new SteadyWeave(atSignal, style, choice, told, random);
                // The first attempts aim at the least lateness. Later ones aim anywhere below the best, which is easier
                // to hit.
                double room = Double.isInfinite(lateness) || spent < allowance / 50
                        ? 0
                        : random.nextDouble() * (lateness - least);
                int steadyFrom = ordered && random.nextBoolean() ? due : from;
                weave(
                        weave,
                        Math.min(least + room, lateness),
                        steadyFrom,
                        rush(random),
                        relaxed.end() + 2 * depth,
                        allClean);
            }
        }
        spent += relaxed.times().effort();
    }

    /**
     * How far the wafers before the steady ones may run ahead of their old times. They can gain time that way, but also get in
     * the way of later ones. Half of the attempts allow nothing, and the others part of a cycle or anything.
     */
    private double rush(Random random) {
        double partOfACycle = random.nextDouble() * clock.cycleTime();
        return switch (random.nextInt(4)) {
            case 2 -> partOfACycle;
            case 3 -> Double.POSITIVE_INFINITY;
            default -> 0;
        };
    }

    private void weave(
            SteadyWeave weave, double firstLateness, int steadyFrom, double rush, int giveUpAt, int allClean) {
        double late = firstLateness;
        while (weave.placed() < giveUpAt
                && late < lateness + HOPE * clock.cycleTime()
                && weave.placeNext(notBefore(steadyFrom, late, rush), late, effortLimit(weave))) {
            late = Math.max(late, weave.run().times().tardiness());
            if (isBack(weave, late)) {
                keepIfBetter(weave.run().timetable(weave.placed(), late), allClean);
                break;
            }
        }
        spent += weave.effort();
    }

    /**
     * A weave that is stuck at one wafer must not use up what the others need, so each gets thirty times its least effort. The
     * wafers that are already on their way decide whether there is a plan at all, and get more.
     */
    private long effortLimit(SteadyWeave weave) {
        boolean onTheirWay = weave.placed() < atSignal.released();
        long wafer = 30 * SteadyWeave.leastEffort(atSignal, 1);
        return Math.min(budget() - spent, weave.effort() + (onTheirWay ? Math.max(allowance / 12, 4 * wafer) : wafer));
    }

    private Extremes.Times notBefore(int steadyFrom, double late, double rush) {
        return (wafer, operation) -> wafer >= Math.max(steadyFrom, atSignal.released())
                ? clock.start(wafer, operation) + late
                : atSignal.timetable().start(wafer, operation) - rush;
    }

    /** Whether every wafer that the next steady one could meet has landed, in clean modules that take turns. */
    private boolean isBack(SteadyWeave weave, double late) {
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

    private void keepIfBetter(Timetable woven, int allClean) {
        spent += ExactTiming.effort(woven);
        ExactTiming.of(atSignal, woven).ifPresent(timing -> {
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
