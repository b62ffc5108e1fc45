package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.model.CleaningRule;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The policies that a search starts from, and the neighbours that it tries. */
final class Policies {
    private final Clock clock;
    private final Sequence sequence;
    private final List<Integer> visits;

    Policies(Clock clock) {
        this.clock = clock;
        this.sequence = clock.sequence();
        Tool tool = clock.itinerary().tool();
        visits = tool.processSteps().stream()
                .filter(place -> tool.step(place).cleanEvery().isPresent())
                .map(clock.itinerary()::visitTo)
                .sorted()
                .toList();
    }

    private ProcessStep step(int visit) {
        return clock.itinerary().step(visit);
    }

    private int chambers(int visit) {
        return clock.itinerary().visit(visit).modules();
    }

    private CleaningRule rule(int visit) {
        return step(visit).cleanEvery().orElseThrow();
    }

    /** The fewest virtual wafers that cover the cleaning in the steady rhythm. */
    private int cover(int visit) {
        double missing = rule(visit).duration() - clock.emptyTime(visit);
        double turns = (missing - Seconds.TOLERANCE / 10) / (chambers(visit) * clock.cycleTime());
        return (int) Math.min(EventSystem.MOST_OPERATIONS, Math.max(0, Math.ceil(turns)));
    }

    /** The same, but no more than empty the tool, after which waiting costs no wafer its residency limit. */
    private int ample(int visit) {
        return Math.min(cover(visit), sequence.depth() / chambers(visit) + 2);
    }

    /** How many wafers the tool processes between two cleanings of a chamber of this step. */
    private int span(int visit) {
        return rule(visit).wafers() * chambers(visit);
    }

    int longestSpan() {
        return visits.stream().mapToInt(this::span).max().orElseThrow();
    }

    private Policy policy(IntUnaryOperator virtualWafers, IntUnaryOperator chance) {
        return new Policy(visits.stream()
                .map(visit -> new Policy.StepPolicy(
                        visit, rule(visit).wafers(), virtualWafers.applyAsInt(visit), chance.applyAsInt(visit), 0, 0))
                .toList());
    }

    /** The plain policy in each of its readings. All of them can be timed in the steady rhythm. */
    List<Policy> plain() {
        return Stream.of(
                        policy(this::cover, this::cover),
                        policy(this::cover, visit -> Policy.StepPolicy.NEVER),
                        policy(visit -> Math.max(1, cover(visit)), visit -> Math.max(1, cover(visit))),
                        policy(visit -> Math.max(1, cover(visit)), visit -> Policy.StepPolicy.NEVER))
                .distinct()
                .toList();
    }

    List<Policy> starts() {
        List<Policy> starts = new ArrayList<>();
        for (int fewer = 0; fewer <= 1; fewer++) {
            int less = fewer;
            Policy policy = policy(visit -> Math.max(0, ample(visit) - less), this::ample);
            starts.add(policy);
            starts.add(policy.withEach(own -> own.withStagger(1)));
        }
        starts.add(policy(visit -> 0, this::ample));
        starts.add(policy(visit -> Math.min(1, ample(visit)), this::ample));
        for (int other : visits.stream()
                .sorted(Comparator.comparingInt(this::span))
                .limit(3)
                .toList()) {
            starts.add(policy(this::ample, visit -> Math.min(1, ample(visit)))
                    .withEach(own -> own.withPeriod(inLine(own.visit(), other))));
        }
        starts.add(pausing(widest()));
        starts.add(emptying());
        return starts.stream().distinct().toList();
    }

    /** The tool runs empty for its cleanings, so this policy has few slots however long they are. */
    Policy emptying() {
        return pausing(sequence.depth() + 2 * widest());
    }

    /** Cleaning a little sooner than the rules ask can take fewer virtual wafers, so these are worth a trial too. */
    List<Policy> sooner() {
        return IntStream.of(1, 2)
                .boxed()
                .flatMap(by -> starts().stream().map(start -> sooner(start, by)))
                .distinct()
                .toList();
    }

    private Policy sooner(Policy policy, int by) {
        Policy shorter = policy.withEach(own -> own.withPeriod(Math.max(1, own.period() - by)));
        int span = shorter.steps().stream()
                .mapToInt(own -> own.period() * chambers(own.visit()))
                .min()
                .orElseThrow();
        return shorter.withPause(span, policy.pauseSlots());
    }

    private Policy pausing(int slots) {
        int shortest = visits.stream().mapToInt(this::span).min().orElseThrow();
        return policy(this::ample, visit -> Math.min(1, ample(visit))).withPause(shortest, slots);
    }

    private int widest() {
        return visits.stream().mapToInt(visit -> chambers(visit)).max().orElseThrow();
    }

    /** The changes to try, each a function from the best policy so far to its neighbours. */
    List<Function<Policy, List<Policy>>> moves() {
        List<Function<Policy, List<Policy>>> moves = new ArrayList<>();
        for (Function<Policy.StepPolicy, Stream<Policy.StepPolicy>> change :
                List.<Function<Policy.StepPolicy, Stream<Policy.StepPolicy>>>of(
                        this::counts, this::periods, this::phases)) {
            for (int position = 0; position < visits.size(); position++) {
                int index = position;
                moves.add(policy -> change.apply(policy.steps().get(index))
                        .map(own -> policy.with(index, own))
                        .toList());
            }
        }
        moves.add(visits.size(), this::pauses);
        return moves;
    }

    private Stream<Policy.StepPolicy> counts(Policy.StepPolicy own) {
        int ample = ample(own.visit());
        int now = own.virtualWafers();
        return IntStream.of(0, now - 1, now, now + 1, ample)
                .filter(count -> count >= 0 && count <= ample + 1)
                .distinct()
                .boxed()
                .flatMap(count -> IntStream.of(
                                Math.max(count, Math.min(1, ample)), Math.max(count, ample), Policy.StepPolicy.NEVER)
                        .distinct()
                        .mapToObj(chance -> own.withVirtualWafers(count, chance)));
    }

    /** Cleaning early pays where it brings a step into line with another's cleanings. */
    private Stream<Policy.StepPolicy> periods(Policy.StepPolicy own) {
        int most = rule(own.visit()).wafers();
        IntStream aligned = visits.stream().mapToInt(other -> inLine(own.visit(), other));
        return IntStream.concat(IntStream.of(most, own.period() - 1, own.period() + 1), aligned)
                .filter(period -> period >= 1 && period <= most)
                .distinct()
                .limit(8)
                .mapToObj(own::withPeriod);
    }

    /** The longest period, within its rule, with which a step's cleanings keep in line with another's. */
    private int inLine(int visit, int other) {
        int own = span(visit);
        int span = span(other);
        return Math.max(
                1, (span <= own ? own / span * span : span / Math.floorDiv(span + own - 1, own)) / chambers(visit));
    }

    private Stream<Policy.StepPolicy> phases(Policy.StepPolicy own) {
        int chambers = chambers(own.visit());
        // So early that its first cleaning falls in the cycle in which it would at the first step.
        double level = (double) sequence.lead(Operations.loadInto(own.visit())) / (chambers * own.period());
        return Stream.concat(
                DoubleStream.of(0, 1, Math.min(1, (double) chambers / own.period()))
                        .filter(stagger -> chambers > 1 && own.period() > 1)
                        .mapToObj(own::withStagger),
                DoubleStream.of(0, level, 0.25, 0.5, 0.75)
                        .filter(share -> own.period() > 1)
                        .mapToObj(own::withHeadStart));
    }

    private List<Policy> pauses(Policy policy) {
        List<Policy> found = new ArrayList<>(List.of(policy.withPause(0, 0)));
        int[] everies = visits.stream()
                .mapToInt(this::span)
                .distinct()
                .sorted()
                .limit(3)
                .toArray();
        int[] lengths = visits.stream()
                .mapToInt(visit -> chambers(visit))
                .flatMap(chambers -> IntStream.of(chambers, 2 * chambers))
                .distinct()
                .limit(4)
                .toArray();
        for (int every : everies) {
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
