package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weaves round a triggered cleaning and back into the steady rhythm, with as little lost time as it can find.
 *
 * <p>A weave is led back by floors: from some wafer on, nothing starts before its steady time plus a lateness. Wafers that
 * land on their floors do not disturb each other, so once a whole tool's worth has, the rhythm is back. While they keep
 * landing later, the lateness is raised. The order found is then timed exactly, which can only lower it. Attempts differ in
 * their first lateness, the wafer at which the floors begin, and their {@link Style}.
 */
final class Rejoining {
    private static final double GOLDEN_RATIO = 0.618_034;
    private static final int MOST_ATTEMPTS = Integer.getInteger("att", 60);

    /** How near to its floor an operation must land. The exact timing takes up the rest. */
    private static final double LANDED = 0.01;

    private static final List<Style> STYLES = List.of(
            new Style(1, 0, 0.3, Style.Chambers.READY_FIRST, -1),
            new Style(2, 2, 0.1, Style.Chambers.READY_FIRST, -1),
            new Style(3, 0, 1, Style.Chambers.READY_FIRST, -1),
            new Style(1, 4, 0, Style.Chambers.READY_FIRST, -1),
            new Style(3, 1, 0.3, Style.Chambers.READY_FIRST, -1));

    private final Situation situation;
    private final Clock clock;
    private final Itinerary itinerary;
    private final long allowance;
    private long spent;
    private double lateness;
    private @Nullable ExactTiming best;

    /** The first wafer that no cleaning is still to come before, as the last attempt had it. */
    private int allClean = Integer.MAX_VALUE;

    private Rejoining(Situation situation, double toBeat, long allowance) {
        this.situation = situation;
        this.clock = situation.clock();
        this.itinerary = clock.itinerary();
        this.lateness = toBeat;
        this.allowance = allowance;
    }

    /** A course whose steady wafers are less late than {@code toBeat}, if one is found. None is less late than the bound. */
    static Optional<Course> search(Situation situation, double bound, double toBeat, long allowance) {
        Rejoining search = new Rejoining(situation, toBeat, allowance);
        search.run(bound);
        return Optional.ofNullable(search.best).map(timing -> timing.polished(search::target));
    }

    private void run(double bound) {
        int depth = clock.sequence().depth();
        for (int count = 0; count < MOST_ATTEMPTS && spent < allowance && Seconds.less(bound, lateness); count++) {
            double share = count % 4 == 0 || Double.isInfinite(lateness) ? 0 : count * GOLDEN_RATIO % 1;
            double first = share == 0 ? bound : bound + Math.sqrt(share) * (lateness - bound);
            int lead = (int) ((count * GOLDEN_RATIO * GOLDEN_RATIO * 3 % 1 - 0.3) * depth);
            attempt(STYLES.get(count % STYLES.size()), first, count == 0 ? Integer.MAX_VALUE : allClean - lead, count % 3 == 1);
        }
    }

    /** Before the cleaning is over, the times that the wafer had; after it, the new rhythm's. */
    private double target(int wafer, int operation) {
        double had = situation.course().start(wafer, operation);
        return wafer < allClean - 1 ? had : clock.start(wafer, operation) + lateness;
    }

    /**
     * One weave.
     *
     * @param floorsFrom the wafer at which the floors begin, unless the cleanings are over sooner
     * @param noRush whether the wafers before it go no earlier than they would have
     */
    private void attempt(Style style, double firstLateness, int floorsFrom, boolean noRush) {
        Weave weave = new Weave(situation, style, Integer.MAX_VALUE);
        int patience = itinerary.mostModules() + 2;
        int from = Math.max(floorsFrom, situation.released());
        int cleanFrom = Integer.MAX_VALUE;
        int raisedAt = 0;
        double late = firstLateness;
        while (Seconds.less(late, lateness + Double.parseDouble(System.getProperty("over", "0")) * clock.cycleTime()) && weave.placeNext(floors(from, late, noRush), allowance - spent)) {
            int wafer = weave.placed();
            if (cleanFrom == Integer.MAX_VALUE && !awaitsCleaning(weave)) {
                cleanFrom = wafer;
                allClean = wafer;
                raisedAt = Math.max(wafer, from == Integer.MAX_VALUE ? wafer : from);
                from = raisedAt == wafer ? Math.min(from, wafer) : from;
            }
            if (wafer >= cleanFrom && isBack(weave, late)) {
                keepIfBetter(new Course(clock, situation.firstOfNote(), wafer, OptionalDouble.of(late), weave.run()));
                break;
            } else if (wafer >= cleanFrom && wafer >= raisedAt + patience) {
                double behind = behind(weave.run(), wafer - patience, wafer, late);
                late += behind;
                raisedAt = behind > 0 ? wafer : raisedAt;
                if (wafer > raisedAt + 3 * (patience + clock.sequence().depth())) {
                    break;
                }
            }
        }
        spent += weave.effort();
        if (Boolean.getBoolean("v")) System.out.printf("   %s first %.1f from %d clean %d rush %b -> late %.1f wafer %d best %.2f effort %d%n", style, firstLateness, from, cleanFrom, !noRush, late, weave.placed(), lateness, weave.effort());
    }

    private Extremes.Times floors(int from, double late, boolean noRush) {
        return (wafer, operation) -> {
            if (wafer >= from) {
                return clock.start(wafer, operation) + late;
            }
            return noRush ? situation.course().start(wafer, operation) : 0;
        };
    }

    /** The wafers looked ahead to have their chambers already, and do not count. */
    private boolean awaitsCleaning(Weave weave) {
        PartialRun run = weave.run();
        for (Place.OfStep step : itinerary.tool().processSteps()) {
            int visit = itinerary.visitTo(step);
            for (int module = 0; module < itinerary.visit(visit).modules(); module++) {
                int count = run.use(visit, module).count();
                for (int ahead = weave.placed(); ahead < run.end(); ahead++) {
                    count -= run.module(ahead, visit) == module ? 1 : 0;
                }
                if (situation.awaitsCleaning(weave.placed(), visit, module, count)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The delay that the last wafers have not made up: the worst of their operations in each turn, at its least. */
    private double behind(PartialRun run, int from, int to, double late) {
        int turn = itinerary.mostModules();
        double least = Double.POSITIVE_INFINITY;
        for (int first = from; first + turn <= to; first++) {
            double worst = 0;
            for (int wafer = first; wafer < first + turn; wafer++) {
                worst = Math.max(worst, run.start(wafer, itinerary.lastOperation()) - clock.start(wafer, itinerary.lastOperation()) - late);
                worst = Math.max(worst, offFloor(run, wafer, late));
            }
            least = Math.min(least, worst);
        }
        return least > LANDED ? least : 0;
    }

    private double offFloor(PartialRun run, int wafer, double late) {
        double worst = 0;
        for (int operation = 0; operation < itinerary.operations(); operation++) {
            worst = Math.max(worst, Math.abs(run.start(wafer, operation) - clock.start(wafer, operation) - late));
        }
        return worst;
    }

    /** Whether every wafer that the next steady one could meet is on its floors, in modules that take turns. */
    private boolean isBack(Weave weave, double late) {
        PartialRun run = weave.run();
        int next = weave.placed();
        double release = clock.start(next, Operations.RELEASE) + late;
        int wafer = next - 1;
        for (; wafer >= situation.released() && (wafer >= next - itinerary.mostModules() || run.start(wafer, itinerary.lastOperation()) + clock.cycleTime() > release); wafer--) {
            if (offFloor(run, wafer, late) > LANDED) {
                return false;
            }
        }
        if (wafer >= next - itinerary.mostModules() || run.start(wafer, itinerary.lastOperation()) + clock.cycleTime() > release) {
            return false;
        }
        return IntStream.range(1, itinerary.legs()).allMatch(visit -> {
            int modules = itinerary.visit(visit).modules();
            return IntStream.range(next - modules, next).map(it -> run.module(it, visit)).distinct().count() == modules;
        });
    }

    private void keepIfBetter(Course draft) {
        spent += 40L * (draft.listed() - draft.first()) * itinerary.operations();
        ExactTiming.of(situation, draft).filter(timing -> Seconds.less(timing.lateness(), lateness)).ifPresent(timing -> {
            best = timing;
            lateness = timing.lateness();
        });
    }
}
