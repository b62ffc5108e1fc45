package clustertakt.engine.optimal;

import clustertakt.engine.rhythm.Clock;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Workloads;
import clustertakt.model.CleaningRule;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The policies that a search starts from, and the neighbours that it tries. */
final class Policies {
    private final Clock clock;
    private final Route route;
    private final List<Integer> legs = new ArrayList<>();

    Policies(Clock clock) {
        this.clock = clock;
        this.route = clock.route();
        for (int leg = 0; leg < route.legs(); leg++) {
            ProcessStep step = route.processAfter(leg);
            if (step != null && step.cleanEvery().isPresent()) {
                legs.add(leg);
            }
        }
    }

    private ProcessStep step(int leg) {
        return Objects.requireNonNull(route.processAfter(leg));
    }

    private CleaningRule rule(int leg) {
        return step(leg).cleanEvery().orElseThrow();
    }

    /** The fewest virtual wafers that cover the cleaning in the steady rhythm. */
    private int cover(int leg) {
        Robot robot = route.robot(leg);
        double missing = rule(leg).duration() - 2 * robot.load() - 3 * robot.move() - clock.waitBefore(leg);
        double turns = (missing - Seconds.TOLERANCE / 10) / (step(leg).chambers() * clock.cycleTime());
        return (int) Math.min(EventSystem.MOST_OPERATIONS, Math.max(0, Math.ceil(turns)));
    }

    /** The same, but no more than empty the tool, after which waiting costs no wafer its residency limit. */
    private int ample(int leg) {
        return Math.min(cover(leg), route.depth() / step(leg).chambers() + 2);
    }

    /** How many wafers the tool processes between two cleanings of a chamber of this step. */
    private int span(int leg) {
        return rule(leg).wafers() * step(leg).chambers();
    }

    int longestSpan() {
        return legs.stream().mapToInt(this::span).max().orElseThrow();
    }

    /** Per wafer, the time that no schedule beats. */
    double limit() {
        double limit = Workloads.lowerBound(route.tool());
        for (int leg : legs) {
            Robot robot = route.robot(leg);
            double extra = Math.max(0, rule(leg).duration() - 2 * robot.load() - 3 * robot.move())
                    / rule(leg).wafers();
            limit = Math.max(
                    limit, step(leg).lowerWorkload(robot) + extra / step(leg).chambers());
        }
        return limit;
    }

    private Policy policy(IntUnaryOperator virtualWafers, IntUnaryOperator chance) {
        return new Policy(legs.stream()
                .map(leg -> new Policy.Habit(
                        leg, rule(leg).wafers(), virtualWafers.applyAsInt(leg), chance.applyAsInt(leg), 0, 0))
                .toList());
    }

    /** The plain policy in each of its readings. All of them can be timed in the steady rhythm. */
    List<Policy> plain() {
        return Stream.of(
                        policy(this::cover, this::cover),
                        policy(this::cover, leg -> Policy.Habit.NEVER),
                        policy(leg -> Math.max(1, cover(leg)), leg -> Math.max(1, cover(leg))),
                        policy(leg -> Math.max(1, cover(leg)), leg -> Policy.Habit.NEVER))
                .distinct()
                .toList();
    }

    List<Policy> starts() {
        List<Policy> starts = new ArrayList<>();
        for (int fewer = 0; fewer <= 1; fewer++) {
            int less = fewer;
            Policy policy = policy(leg -> Math.max(0, ample(leg) - less), this::ample);
            starts.add(policy);
            starts.add(policy.withEach(habit -> habit.withStagger(1)));
        }
        starts.add(policy(leg -> 0, this::ample));
        starts.add(policy(leg -> Math.min(1, ample(leg)), this::ample));
        starts.add(pausing(widest()));
        starts.add(emptying());
        return starts.stream().distinct().toList();
    }

    /** The tool runs empty for its cleanings, so this policy has few slots however long they are. */
    Policy emptying() {
        return pausing(route.depth() + 2 * widest());
    }

    private Policy pausing(int slots) {
        int shortest = legs.stream().mapToInt(this::span).min().orElseThrow();
        return policy(this::ample, leg -> Math.min(1, ample(leg))).withPause(shortest, slots);
    }

    private int widest() {
        return legs.stream().mapToInt(leg -> step(leg).chambers()).max().orElseThrow();
    }

    /** The changes to try, each a function from the best policy so far to its neighbours. */
    List<Function<Policy, List<Policy>>> moves() {
        List<Function<Policy, List<Policy>>> moves = new ArrayList<>();
        for (Function<Policy.Habit, Stream<Policy.Habit>> change :
                List.<Function<Policy.Habit, Stream<Policy.Habit>>>of(this::counts, this::periods, this::phases)) {
            for (int position = 0; position < legs.size(); position++) {
                int index = position;
                moves.add(policy -> change.apply(policy.habits().get(index))
                        .map(habit -> policy.with(index, habit))
                        .toList());
            }
        }
        moves.add(legs.size(), this::pauses);
        return moves;
    }

    private Stream<Policy.Habit> counts(Policy.Habit habit) {
        int ample = ample(habit.leg());
        int now = habit.virtualWafers();
        return IntStream.of(0, now - 1, now, now + 1, ample)
                .filter(count -> count >= 0 && count <= ample + 1)
                .distinct()
                .boxed()
                .flatMap(count -> IntStream.of(
                                Math.max(count, Math.min(1, ample)), Math.max(count, ample), Policy.Habit.NEVER)
                        .distinct()
                        .mapToObj(chance -> habit.withVirtualWafers(count, chance)));
    }

    /** Cleaning early pays where it brings a step into line with another's cleanings. */
    private Stream<Policy.Habit> periods(Policy.Habit habit) {
        int most = rule(habit.leg()).wafers();
        int chambers = step(habit.leg()).chambers();
        IntStream aligned = legs.stream().mapToInt(other -> {
            int span = span(other);
            int own = most * chambers;
            return (span <= own ? own / span * span : span / Math.floorDiv(span + own - 1, own)) / chambers;
        });
        return IntStream.concat(IntStream.of(most, habit.period() - 1, habit.period() + 1), aligned)
                .filter(period -> period >= 1 && period <= most)
                .distinct()
                .limit(8)
                .mapToObj(habit::withPeriod);
    }

    private Stream<Policy.Habit> phases(Policy.Habit habit) {
        int chambers = step(habit.leg()).chambers();
        // So early that its first cleaning falls in the cycle in which it would at the first step.
        double level = (double) route.lead(habit.leg()) / (chambers * habit.period());
        return Stream.concat(
                DoubleStream.of(0, 1, Math.min(1, (double) chambers / habit.period()))
                        .filter(stagger -> chambers > 1 && habit.period() > 1)
                        .mapToObj(habit::withStagger),
                DoubleStream.of(0, level, 0.25, 0.5, 0.75)
                        .filter(share -> habit.period() > 1)
                        .mapToObj(habit::withHeadStart));
    }

    private List<Policy> pauses(Policy policy) {
        List<Policy> found = new ArrayList<>(List.of(policy.withPause(0, 0)));
        int[] everies =
                legs.stream().mapToInt(this::span).distinct().sorted().limit(3).toArray();
        int[] lengths = legs.stream()
                .mapToInt(leg -> step(leg).chambers())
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
