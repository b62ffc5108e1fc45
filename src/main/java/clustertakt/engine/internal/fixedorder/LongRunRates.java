package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.result.Run;
import clustertakt.model.CleaningRule;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rate of endless production in fixed order under periodic rules, found without planning a run. An instance remembers
 * its searches, so a curve of many periods costs little more than its last point. Safe to use from several threads.
 *
 * <p>A plan that cleans sooner than it must is valid too. So under one rule the rate is the best of all periods up to the
 * rule's, and a longer period never lowers it. Under several rules, or for a very large tool, the combinations are too
 * many for that, and one search tries some shorter periods.
 *
 * <p>Rare cleanings do not fit into a trial run. But the rhythm is back between them, so each costs a fixed time: that is
 * measured at a shorter period, and spread over the wafers of the real one.
 */
public final class LongRunRates {
    /** Every period up to this is searched. Beyond it, a neighbour's pattern is better by tenths of a percent at most. */
    private static final int EVERY_PERIOD_UP_TO = 32;

    /** Up to this period trials are cheap, and a search gains by detours through the policies of shorter periods. */
    private static final int SHORT_PERIOD = 6;

    /** All those searches are affordable while a trial at the last of them has no more operations than this. */
    private static final int SMALL_TRIAL = 40_000;

    /** Rare rules whose spans are within this factor often pause the tool together, so they are measured together. */
    private static final int ALIKE = 8;

    /**
     * A rate, and where it comes from.
     *
     * @param seconds per wafer
     * @param trials the search whose policies give it, perhaps at shorter periods
     */
    private record Estimate(double seconds, PolicyTrials trials) {}

    private record Key(
            SortedMap<Integer, CleaningRule> rules,
            SortedMap<Integer, CleaningRule> eachWafer,
            boolean shorterPeriods) {}

    /** A curve of periods needs a few dozen searches. More than this are from a sweep, and would only fill the memory. */
    private static final int MOST_KEPT = 64;

    private static final AtomicReference<@Nullable LongRunRates> LAST = new AtomicReference<>();

    private final Clock own;
    private final Map<Key, PolicyTrials> searches = new ConcurrentHashMap<>();
    private final Map<SortedMap<Integer, CleaningRule>, Clock> eachWaferClocks = new ConcurrentHashMap<>();

    /** For the tools that have this rhythm, whatever their cleanings and their runs. */
    public LongRunRates(Clock clock) {
        own = clock;
    }

    /** The instance that was last asked for here if that is for the same equipment, as in a curve of periods or after a signal is edited, or else a new one. */
    static LongRunRates lastOrNew(Clock clock) {
        Tool equipment = clock.itinerary().tool().withoutCleaning();
        return Objects.requireNonNull(LAST.updateAndGet(last -> last != null
                        && last.own.itinerary().tool().withoutCleaning().equals(equipment)
                        && last.searches.size() < MOST_KEPT
                ? last
                : new LongRunRates(clock)));
    }

    /** The long run under this tool's periodic rules; empty where it has none, or they are too large to time. */
    public Optional<Run.LongRun> under(Tool tool) {
        PeriodicRules rules = PeriodicRules.of(tool, own.itinerary());
        return estimate(rules).map(found -> {
            double limit = rules.limit();
            double seconds = Math.max(limit, found.seconds);
            Extremes extremes = found.trials.extremes();
            return new Run.LongRun(
                    3600 / seconds,
                    3600 / limit,
                    found.trials.finalists().get(0).exact() && Seconds.same(seconds, limit),
                    extremes.residencyMargin(),
                    extremes.longestHold());
        });
    }

    /**
     * The policies that are fastest in the long run, each on its rhythm. They may be for shorter periods.
     *
     * @param asking the tool's own rhythm. The searches may have been made for the same equipment with other cleanings
     */
    List<PolicyTrials.Measured> finalists(PeriodicRules rules, Clock asking) {
        return estimate(rules).stream()
                .flatMap(found -> {
                    Clock searched = found.trials.clock();
                    Clock clock = searched.equals(own)
                            ? asking
                            : searched.forTool(asking.itinerary().tool());
                    return found.trials.finalists().stream()
                            .map(it -> new PolicyTrials.Measured(clock, it.policy(), it.seconds(), it.exact()));
                })
                .toList();
    }

    private Optional<Estimate> estimate(PeriodicRules rules) {
        if (rules.byVisit().isEmpty()) {
            return Optional.empty();
        }
        int operations = own.itinerary().operations()
                * PolicyTrials.trialWafers(own, rules.withPeriods(visit -> EVERY_PERIOD_UP_TO));
        Estimate found = rules.byVisit().size() == 1 && operations <= SMALL_TRIAL
                ? bestOfAllPeriods(rules)
                : withRareRules(rules);
        return Optional.of(found).filter(it -> Double.isFinite(it.seconds));
    }

    /**
     * Under one rule. What each searched period contributes never rises with the rule's period, and one is skipped only
     * where a bound shows that it cannot win, so the least of them never rises either.
     */
    private Estimate bestOfAllPeriods(PeriodicRules rules) {
        int period = rules.rule(rules.visits().get(0)).wafers();
        Deque<Integer> periods = new ArrayDeque<>();
        IntStream.rangeClosed(1, Math.min(period, EVERY_PERIOD_UP_TO)).forEach(periods::push);
        // From four times the depth on, even the staggered cleanings of a step's chambers leave each other alone.
        int apart = 4 * own.sequence().depth();
        while (periods.element() >= EVERY_PERIOD_UP_TO
                && periods.element() < apart
                && 2 * periods.element() <= period) {
            periods.push(2 * periods.element());
        }
        Estimate best = null;
        for (int tried : periods) {
            PeriodicRules shorter = rules.withPeriods(visit -> tried);
            double share = tried < EVERY_PERIOD_UP_TO
                    ? 1
                    : (double) tried / (tried < apart ? Math.min(period, 2 * tried) : period);
            double toBeat = best == null ? Double.POSITIVE_INFINITY : best.seconds;
            if (best != null && Seconds.atLeast(spread(shorter.limit(), share), toBeat)) {
                continue;
            }
            PolicyTrials trials = tried == 1
                    ? fastestRhythm(shorter, false)
                    : search(shorter, shorter.only(visit -> false), tried <= SHORT_PERIOD);
            if (best == null
                    || (spread(trials.bound(), share) < toBeat
                            && Seconds.less(spread(trials.seconds(), share), toBeat))) {
                best = new Estimate(spread(trials.seconds(), share), trials);
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The time per wafer with only this share of the cleanings. It is never below the rhythm's. */
    private double spread(double seconds, double share) {
        return own.cycleTime() + Math.max(0, seconds - own.cycleTime()) * share;
    }

    /** Searches the rules that fit into a trial, and adds what the rarest cost when they are shortened to fit as well. */
    private Estimate withRareRules(PeriodicRules rules) {
        // A pattern may take a few spans to repeat, and an exact measure needs about three rounds of it.
        int fitting = Math.max(PolicyTrials.mostWafers(own) / 12, own.sequence().depth());
        int longest = rules.longestSpan();
        if (longest <= fitting) {
            PolicyTrials trials = fastestRhythm(rules, true);
            return new Estimate(trials.seconds(), trials);
        }
        IntPredicate frequent = visit -> rules.span(visit) <= fitting;
        IntPredicate rarest = visit -> rules.span(visit) > Math.max(fitting, longest / ALIKE);
        double share = (double) fitting / longest;
        PeriodicRules shortened = rules.only(frequent.or(rarest))
                .withPeriods(
                        visit -> Math.max(1, (int) (rules.rule(visit).wafers() * (rarest.test(visit) ? share : 1))));
        PolicyTrials trials = fastestRhythm(shortened, true);
        int rarestVisit =
                rules.only(visit -> rules.span(visit) == longest).visits().get(0);
        double cost = Math.max(0, trials.seconds() - secondsUnder(rules.only(frequent)))
                * shortened.span(rarestVisit)
                / longest;
        return new Estimate(secondsUnder(rules.only(rarest.negate())) + cost, trials);
    }

    private double secondsUnder(PeriodicRules rules) {
        return estimate(rules).map(Estimate::seconds).orElse(own.cycleTime());
    }

    /**
     * A cleaning after every wafer is an arc like any other, so it has a fastest rhythm of its own. That competes with the
     * tool's own rhythm: once for the rules that ask for it, and once for all rules, which may always clean sooner.
     */
    private PolicyTrials fastestRhythm(PeriodicRules rules, boolean shorterPeriods) {
        PolicyTrials best = search(rules, rules.only(visit -> false), shorterPeriods);
        for (PeriodicRules eachWafer :
                List.of(rules.only(visit -> rules.rule(visit).wafers() == 1), rules.withPeriods(visit -> 1))) {
            if (!eachWafer.byVisit().isEmpty()
                    && Seconds.less(Math.max(eachWafer.limit(), own.cycleTime()), best.seconds())
                    && Seconds.less(clockWith(eachWafer).cycleTime(), best.seconds())) {
                PolicyTrials other = search(rules, eachWafer, shorterPeriods);
                best = Seconds.less(other.seconds(), best.seconds()) ? other : best;
            }
        }
        return best;
    }

    private PolicyTrials search(PeriodicRules rules, PeriodicRules eachWafer, boolean shorterPeriods) {
        Clock clock = clockWith(eachWafer);
        return searches.computeIfAbsent(
                new Key(rules.byVisit(), eachWafer.byVisit(), shorterPeriods),
                key -> new PolicyTrials(clock, rules, shorterPeriods));
    }

    private Clock clockWith(PeriodicRules eachWafer) {
        return eachWafer.byVisit().isEmpty()
                ? own
                : eachWaferClocks.computeIfAbsent(
                        eachWafer.byVisit(), key -> SteadySolver.cleaningAfterEachWafer(own, key));
    }
}
