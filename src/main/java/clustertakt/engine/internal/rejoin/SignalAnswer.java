package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.kernel.Concurrently;
import clustertakt.engine.internal.kernel.Memo;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The best way found to meet one signal and go on in the rhythm.
 *
 * @param cleaning with the period after which it is really done
 * @param bound for the first signal of a run, a lost time that no plan without overtaking beats
 */
public record SignalAnswer(Timetable timetable, Cleaning cleaning, OptionalDouble bound) {
    /** The effort for one period of one signal: about a tenth of a second, which a window that follows edits can afford. */
    private static final long ALLOWANCE = 27_000_000;

    /** Signals that are not searched thoroughly get this small a part of it, so that hundreds can be planned. */
    private static final int HASTY = 12;

    /**
     * A chamber may be cleaned before it must. Every period up to this is searched for itself, so that more warning never costs
     * more. Each costs a search, and with so much warning the wafers on their way at the signal have seldom still to reach the chamber.
     */
    private static final int SHORTER_PERIODS = 8;

    /** Each warning searches all the shorter ones, and each later signal the first, so a run of plans asks for them again. */
    private static final Memo<Tool, Optional<Timetable>> FIRST_SIGNALS = new Memo<>(64);

    /**
     * A signal to answer.
     *
     * @param before the timetable without it
     * @param earlier the signals before it
     */
    public record Question(Timetable before, double time, Cleaning cleaning, Collection<AtSignal.Signalled> earlier) {
        private AtSignal with(Timetable timetable, Cleaning done) {
            List<AtSignal.Signalled> all = new ArrayList<>(earlier);
            all.add(new AtSignal.Signalled(done, false));
            return new AtSignal(timetable, time, all);
        }

        private boolean isFirst() {
            return earlier.stream().allMatch(AtSignal.Signalled::unfollowed);
        }
    }

    /**
     * Empty where no plan is found.
     *
     * @param rival the fixed order's answer, which stands unless it is beaten
     * @param thorough whether to spend the whole allowance, and to try cleaning sooner and holding wafers less
     */
    public static Optional<SignalAnswer> to(Question question, Optional<Timetable> rival, boolean thorough) {
        Cleaning allowed = question.cleaning();
        List<Cleaning> sooner = IntStream.iterate(
                        Math.min(allowed.period() - 1, SHORTER_PERIODS), it -> it > 0, it -> it - 1)
                .mapToObj(allowed::withPeriod)
                .toList();
        double bound = question.isFirst()
                ? LostTimeBound.of(question.with(question.before(), allowed), allowed)
                : question.before().lateness();
        Optional<SignalAnswer> best = search(question, allowed, rival, bound, thorough ? ALLOWANCE : ALLOWANCE / HASTY);
        for (int next = 0; thorough && next < sooner.size() && !meets(best, bound); next += 2) {
            List<Cleaning> other = sooner.subList(next + 1, Math.min(sooner.size(), next + 2));
            try (Concurrently<Optional<SignalAnswer>> second = new Concurrently<>(
                    () -> other.stream().findAny().flatMap(it -> searchSooner(question, it, bound)))) {
                best = better(better(best, searchSooner(question, sooner.get(next), bound)), second.get());
            }
        }
        boolean isWoven = best.isPresent() && !rival.equals(best.map(SignalAnswer::timetable));
        return best.map(it -> thorough && isWoven ? withShorterHolds(question, it) : it)
                .map(it -> new SignalAnswer(
                        it.timetable,
                        it.cleaning,
                        question.isFirst() ? OptionalDouble.of(bound) : OptionalDouble.empty()));
    }

    private static boolean meets(Optional<SignalAnswer> answer, double bound) {
        return answer.filter(it -> Seconds.atLeast(bound, it.timetable.lateness()))
                .isPresent();
    }

    /** On a tie the first stands, which is the one that cleans later. */
    private static Optional<SignalAnswer> better(Optional<SignalAnswer> first, Optional<SignalAnswer> second) {
        return second.filter(it -> !meets(first, it.timetable.lateness())).or(() -> first);
    }

    /** Just as a tool with this period would be planned, its own fixed order included. */
    private static Optional<SignalAnswer> searchSooner(Question question, Cleaning sooner, double bound) {
        Clock clock = question.before().clock();
        Optional<Timetable> rival = Optional.empty();
        if (question.isFirst()) {
            Tool tool = clock.itinerary().tool().withCleanings(List.of(sooner));
            FixedOrderPlanner.Result fixed =
                    FixedOrderPlanner.planning(clock.forTool(tool)).apply(index -> true);
            boolean isUsable =
                    question.earlier().isEmpty() && fixed.plan().feasible() && Timetable.goesOn(fixed.schedule());
            rival = isUsable ? Optional.of(Timetable.of(fixed.schedule()).on(clock)) : rival;
        }
        return search(question, sooner, rival, bound, ALLOWANCE);
    }

    private static Optional<SignalAnswer> search(
            Question question, Cleaning cleaning, Optional<Timetable> rival, double bound, long allowance) {
        double toBeat = rival.map(Timetable::lateness).orElse(Double.POSITIVE_INFINITY);
        Clock clock = question.before().clock();
        AtSignal atSignal = question.with(question.before(), cleaning);
        Supplier<Optional<Timetable>> search = () -> Rejoining.search(atSignal, bound, toBeat, allowance)
                .or(() -> rival.isEmpty() && question.earlier().isEmpty()
                        ? WayOut.search(atSignal, cleaning, bound, allowance)
                        : Optional.empty());
        Tool withItAlone = clock.itinerary()
                .tool()
                .withName("")
                .withMethod(Method.FREE_ORDER)
                .withCleanings(List.of(cleaning));
        return (question.earlier().isEmpty() ? FIRST_SIGNALS.get(withItAlone, search) : search.get())
                .map(timetable -> timetable.on(clock))
                .or(() -> rival)
                .map(timetable -> new SignalAnswer(timetable, cleaning, OptionalDouble.empty()));
    }

    /**
     * The timing shortens holds only within the order found. Where one is left that is a cycle longer than those before the
     * signal, the search is made again with a hold limit, first a tight one. Its result stands if it loses no more.
     */
    private static SignalAnswer withShorterHolds(Question question, SignalAnswer answer) {
        Clock clock = question.before().clock();
        double usual = question.before().extremes().longestHold();
        double excess = answer.timetable.extremes().longestHold() - usual;
        double lateness = answer.timetable.lateness();
        for (double limit = clock.cycleTime() / 4; 2 * limit < excess; limit *= 4) {
            Timetable limited = question.before()
                    .on(clock.forTool(withHoldLimit(clock.itinerary().tool(), usual + limit)));
            Optional<Timetable> found = Rejoining.search(
                    question.with(limited, answer.cleaning), lateness, lateness + 3 * Seconds.TOLERANCE, ALLOWANCE / 2);
            if (found.isPresent()) {
                return new SignalAnswer(found.get().on(clock), answer.cleaning, answer.bound);
            }
        }
        return answer;
    }

    private static Tool withHoldLimit(Tool tool, double limit) {
        Tool limited = tool;
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            limited = limited.withCluster(
                    cluster,
                    it -> it.withRobot(it.robot()
                            .withHoldLimit(Math.min(it.robot().holdLimit(), Math.min(limit, Limits.SECONDS)))));
        }
        return limited;
    }
}
