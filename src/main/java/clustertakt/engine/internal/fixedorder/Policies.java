package clustertakt.engine.internal.fixedorder;

import static clustertakt.model.internal.Operations.loadInto;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The policies that a {@link PolicySearch} starts from, and the neighbours that it tries.
 *
 * <p>A virtual wafer costs up to a cycle, but it gives a turn off to one chamber of <em>every</em> step. So a good policy
 * makes few of them, and lets as many cleanings as it can share each. The starts are the different ways to do that.
 */
final class Policies {
    /** Cleanings are brought into line with those of so many steps, the most frequent, as these make most gaps. */
    private static final int LEADING_STEPS = 3;

    /** A move tries no more periods or pauses than these, so that one move does not use up a search's allowance. */
    private static final int MOST_PERIODS = 8;

    private static final int MOST_PAUSE_LENGTHS = 4;

    private final Clock clock;
    private final int depth;
    private final PeriodicRules rules;
    private final List<Integer> visits;

    Policies(Clock clock, PeriodicRules rules) {
        this.clock = clock;
        this.depth = clock.sequence().depth();
        this.rules = rules;
        visits = rules.visits();
    }

    /** The fewest virtual wafers that cover the cleaning in the steady rhythm. */
    private int cover(int visit) {
        double missing = rules.rule(visit).duration() - clock.emptyTime(visit);
        double turns = (missing - Seconds.TOLERANCE / 10) / (rules.chambers(visit) * clock.cycleTime());
        return (int) Math.min(EventSystem.MOST_OPERATIONS, Math.max(0, Math.ceil(turns)));
    }

    /** The same, but no more than empty the tool, after which waiting costs no wafer its residency limit. */
    private int ample(int visit) {
        return Math.min(cover(visit), depth / rules.chambers(visit) + 2);
    }

    /** One virtual wafer, unless the cleaning needs none. */
    private int one(int visit) {
        return Math.min(1, ample(visit));
    }

    private Policy policy(IntUnaryOperator virtualWafers, IntUnaryOperator chance) {
        return new Policy(visits.stream()
                .map(visit -> new Policy.StepPolicy(
                        visit,
                        rules.rule(visit).duration(),
                        rules.rule(visit).wafers(),
                        virtualWafers.applyAsInt(visit),
                        chance.applyAsInt(visit),
                        0,
                        0))
                .toList());
    }

    /**
     * The plain policy keeps the rhythm, and releases virtual wafers whenever a chamber on their way is due. It can always
     * be timed, so every search has an answer. It has four readings: a gap made for another step is used or not, and a
     * cleaning that fits the usual gap gets a virtual wafer or not.
     */
    List<Policy> plain() {
        IntUnaryOperator atLeastOne = visit -> Math.max(1, cover(visit));
        return Stream.of(
                        policy(this::cover, this::cover),
                        policy(this::cover, visit -> Policy.StepPolicy.NEVER),
                        policy(atLeastOne, atLeastOne),
                        policy(atLeastOne, visit -> Policy.StepPolicy.NEVER))
                .distinct()
                .toList();
    }

    List<Policy> starts() {
        List<Policy> starts = new ArrayList<>();
        // The last virtual wafer mostly covers more than is left, and stretching some cycles can be cheaper.
        for (int fewer : new int[] {0, 1}) {
            Policy policy = policy(visit -> Math.max(0, ample(visit) - fewer), this::ample);
            starts.add(policy);
            // With one chamber out at a time its siblings go on, which is cheap where the step has capacity to spare.
            starts.add(policy.withEach(own -> own.withStagger(1)));
        }
        // With wide residency limits, waiting does all or nearly all of it.
        starts.add(policy(visit -> 0, this::ample));
        starts.add(policy(this::one, this::ample));
        // Every step cleans in time with a leading one, and so in its gaps.
        for (int leading : visits.stream()
                .sorted(Comparator.comparingInt(rules::span))
                .limit(LEADING_STEPS)
                .toList()) {
            starts.add(policy(this::ample, this::one).withEach(own -> own.withPeriod(inLine(own.visit(), leading))));
        }
        // The line pauses for one turn of all its chambers, or until it is empty, and all steps clean at once.
        starts.add(pausing(widest()));
        starts.add(emptying());
        return starts.stream().distinct().toList();
    }

    /** The tool runs empty for its cleanings, so this policy has few slots however long they are. */
    Policy emptying() {
        return pausing(depth + 2 * widest());
    }

    /** The starts with periods one or two wafers shorter, at which virtual wafers may fall together and be fewer. */
    List<Policy> sooner() {
        return IntStream.of(1, 2)
                .boxed()
                .flatMap(by ->
                        starts().stream().map(start -> withPeriods(start, own -> Math.max(1, own.period() - by))))
                .distinct()
                .toList();
    }

    /** A policy that was found at shorter periods, with the periods of these rules. */
    Policy stretched(Policy policy) {
        return withPeriods(policy, own -> rules.rule(own.visit()).wafers());
    }

    /** A pause keeps in time with the most frequent cleaning. */
    private Policy withPeriods(Policy policy, ToIntFunction<Policy.StepPolicy> period) {
        Policy changed = policy.withEach(own -> own.withPeriod(period.applyAsInt(own)));
        int span = changed.steps().stream()
                .mapToInt(own -> own.period() * rules.chambers(own.visit()))
                .min()
                .orElseThrow();
        return changed.withPause(span, policy.pauseSlots());
    }

    /** The policy without each of its reasons to clean early, and without all. Where one is as fast, that was no gain. */
    List<Policy> lessEager(Policy policy) {
        List<UnaryOperator<Policy.StepPolicy>> changes = List.of(
                own -> own.withHeadStart(0),
                own -> own.withStagger(0),
                own -> own.withPeriod(rules.rule(own.visit()).wafers()),
                own -> own.withVirtualWafers(own.virtualWafers(), Policy.StepPolicy.NEVER));
        List<Policy> found = new ArrayList<>();
        Policy without = policy;
        for (UnaryOperator<Policy.StepPolicy> change : changes) {
            found.add(policy.withEach(change));
            without = without.withEach(change);
        }
        found.add(without);
        return found;
    }

    private Policy pausing(int slots) {
        int shortest = visits.stream().mapToInt(rules::span).min().orElseThrow();
        return policy(this::ample, this::one).withPause(shortest, slots);
    }

    private int widest() {
        return visits.stream().mapToInt(rules::chambers).max().orElseThrow();
    }

    /** The changes to try, each a function from the best policy so far to its neighbours. Those that gain most go first. */
    List<Function<Policy, List<Policy>>> moves(boolean shorterPeriods) {
        List<Function<Policy, List<Policy>>> moves = new ArrayList<>(forEachStep(this::counts));
        moves.add(this::pauses);
        moves.addAll(shorterPeriods ? forEachStep(this::periods) : List.of());
        moves.addAll(forEachStep(this::phases));
        return moves;
    }

    private List<Function<Policy, List<Policy>>> forEachStep(
            Function<Policy.StepPolicy, Stream<Policy.StepPolicy>> change) {
        return IntStream.range(0, visits.size())
                .<Function<Policy, List<Policy>>>mapToObj(
                        index -> policy -> change.apply(policy.steps().get(index))
                                .map(own -> policy.with(index, own))
                                .toList())
                .toList();
    }

    /** A virtual wafer more or fewer, none, or ample; each with others' gaps used eagerly, only when ample, or never. */
    private Stream<Policy.StepPolicy> counts(Policy.StepPolicy own) {
        int ample = ample(own.visit());
        int now = own.virtualWafers();
        return IntStream.of(0, now - 1, now, now + 1, ample)
                .filter(count -> count >= 0 && count <= ample + 1)
                .distinct()
                .boxed()
                .flatMap(count -> IntStream.of(
                                Math.max(count, one(own.visit())), Math.max(count, ample), Policy.StepPolicy.NEVER)
                        .distinct()
                        .mapToObj(chance -> own.withVirtualWafers(count, chance)));
    }

    /** Cleaning early pays where it brings a step into line with another's cleanings. */
    private Stream<Policy.StepPolicy> periods(Policy.StepPolicy own) {
        int most = rules.rule(own.visit()).wafers();
        IntStream aligned = visits.stream().mapToInt(other -> inLine(own.visit(), other));
        return IntStream.concat(IntStream.of(most, own.period() - 1, own.period() + 1), aligned)
                .filter(period -> period >= 1 && period <= most)
                .distinct()
                .limit(MOST_PERIODS)
                .mapToObj(own::withPeriod);
    }

    /** The longest period, within its rule, whose span is a multiple or a whole fraction of another step's. */
    private int inLine(int visit, int other) {
        int own = rules.span(visit);
        int span = rules.span(other);
        int aligned = span <= own ? own / span * span : span / Math.floorDiv(span + own - 1, own);
        return Math.max(1, aligned / rules.chambers(visit));
    }

    /** Moves the first cleanings: all chambers together, spread evenly or a turn apart; and by quarters of a period. */
    private Stream<Policy.StepPolicy> phases(Policy.StepPolicy own) {
        int chambers = rules.chambers(own.visit());
        // So early that its first cleaning falls in the cycle in which it would at the first step.
        double level = (double) clock.sequence().lead(loadInto(own.visit())) / (chambers * own.period());
        return Stream.concat(
                DoubleStream.of(0, 1, Math.min(1, (double) chambers / own.period()))
                        .filter(stagger -> chambers > 1 && own.period() > 1)
                        .mapToObj(own::withStagger),
                DoubleStream.of(0, level, 0.25, 0.5, 0.75)
                        .filter(share -> own.period() > 1)
                        .mapToObj(own::withHeadStart));
    }

    /** No pause; one in time with a leading step, for one or two turns of some step; or the present one a little changed. */
    private List<Policy> pauses(Policy policy) {
        List<Policy> found = new ArrayList<>(List.of(policy.withPause(0, 0)));
        int[] spans = visits.stream()
                .mapToInt(rules::span)
                .distinct()
                .sorted()
                .limit(LEADING_STEPS)
                .toArray();
        int[] lengths = visits.stream()
                .mapToInt(rules::chambers)
                .flatMap(chambers -> IntStream.of(chambers, 2 * chambers))
                .distinct()
                .limit(MOST_PAUSE_LENGTHS)
                .toArray();
        for (int every : spans) {
            for (int length : lengths) {
                found.add(policy.withPause(every, length));
            }
        }
        if (policy.pauseSlots() > 0) {
            for (int change : new int[] {-1, 1}) {
                found.add(policy.withPause(policy.pauseEvery(), policy.pauseSlots() + change));
                found.add(policy.withPause(Math.max(1, policy.pauseEvery() + change), policy.pauseSlots()));
            }
        }
        return found;
    }
}
