package clustertakt.engine.internal.wholerun;

import clustertakt.engine.internal.schedule.SignalQueue.Signal;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run of any job as it stands after some of its signals. It is planned only one {@link Stretch} ahead, and the same steps
 * always give the same stretches. So until a signal the run is the one without that signal, and many signals cost linear
 * time. Each step gives a new planner and leaves this one as it was.
 */
public final class RunPlanner {
    /**
     * A signal's cleaning is tried after at most so many wafers, for each of these that its period allows. A longer period thus
     * has all the plans of a shorter one to choose from, which a single search would not promise.
     */
    private static final int[] PERIODS = {1, 2, 3, 4, 6, 10, 20, 50};

    /** Memory grows with the square of the wafers in the tool. With this many chambers it is some hundred megabytes. */
    public static final int MOST_CHAMBERS = 100;

    private final Stretches stretches;
    private final Past past;
    private final Stretch stretch;
    private final Optional<Attempt> champion;
    private @Nullable RunPlanner further;

    private RunPlanner(Stretches stretches, Past past, Stretch stretch, Optional<Attempt> champion) {
        this.stretches = stretches;
        this.past = past;
        this.stretch = stretch;
        this.champion = champion;
    }

    /** Whether the tool is small enough for the search to be worth its time where the fixed order has a plan too. */
    public static boolean isAffordable(Job job) {
        return Stretches.isAffordable(job);
    }

    /**
     * The run with no signal, of a job whose wafers can each {@linkplain LoneWafer pass alone}.
     *
     * @param bound for a number of wafers, a time before which no plan has the first so many back. A search stops there
     * @param known a plan of the same job to improve on
     */
    public static RunPlanner start(Job job, IntToDoubleFunction bound, Optional<Timeline> known) {
        Stretches stretches = new Stretches(job, bound);
        Past past = new Past(stretches.numbers);
        Optional<Order> order = known.filter(unused -> stretches.isLast(past.state))
                .flatMap(timeline -> Adoption.of(timeline, past.state))
                .map(Adoption::order);
        StretchSearch.Found found =
                stretches.search(past.state, order, Optional.empty(), 1).orElseThrow();
        return new RunPlanner(stretches, past, stretches.timed(found.order()), found.champion());
    }

    /** The first so many wafers of a longer run, with about the effort for each that such a run gets. */
    public static Timeline trial(Job job, int wafers) {
        Stretches stretches = new Stretches(job, unused -> 0);
        Past past = new Past(stretches.numbers);
        return past.whole(stretches.timed(stretches.trial(past.state, wafers)));
    }

    /** Another planner's run, whose timeline has the cleanings of these signals; empty where its order cannot be read. */
    public static Optional<RunPlanner> adopting(
            Job job, IntToDoubleFunction bound, Timeline timeline, List<Signal> signals) {
        Stretches stretches = new Stretches(job, bound);
        Past past = new Past(stretches.numbers);
        Optional<RunPlanner> run = Adoption.of(timeline, past.state)
                .flatMap(it -> Stretch.of(it.order(), it.starts(), Double.POSITIVE_INFINITY))
                .map(stretch -> new RunPlanner(stretches, past, stretch, Optional.empty()));
        for (Signal signal : signals) {
            run = run.flatMap(it -> it.absorbing(signal, job.tool().cleanings().get(signal.index())));
        }
        return run;
    }

    /** Whether it is planned to its end. */
    public boolean isWhole() {
        return stretch.endsTheRun();
    }

    /** One stretch on, for a run that is not whole. The order beyond the cut empties the tool, so there always is one. */
    public synchronized RunPlanner further() {
        if (further == null) {
            Past later = past.until(stretch.cut(), stretch);
            Optional<Order> known = Order.following(later.state, choices(stretch.from(stretch.cut())));
            StretchSearch.Found found =
                    stretches.search(later.state, known, champion, 1).orElseThrow();
            further = new RunPlanner(stretches, later, stretches.timed(found.order()), found.champion());
        }
        return further;
    }

    /** The same run, planned to its end with no regard to further signals. */
    public RunPlanner toTheEnd() {
        RunPlanner run = this;
        while (!run.isWhole()) {
            run = run.further();
        }
        return run;
    }

    private static List<Order.Choice> choices(List<Stretch.Timed> operations) {
        return new ArrayList<>(
                operations.stream().map(it -> Order.Choice.of(it.move())).toList());
    }

    /** When each cleaning that has not been taken is signalled, as far as the run is settled. */
    public Function<Cleaning, OptionalDouble> signalTimes() {
        State state = past.state;
        // By slot: when its last load in the past ends, if that is still to come, and then each load of the stretch.
        List<List<Double>> ends = new ArrayList<>();
        for (int slot = 0; slot < state.uses.length; slot++) {
            ends.add(new ArrayList<>(List.of(state.moment)));
        }
        for (Wafer wafer : state.wafers) {
            if (!wafer.isOnArm()) {
                ends.get(wafer.holder())
                        .set(0, Math.max(state.moment, state.times.values()[wafer.holder()] + wafer.stop().load));
            }
        }
        for (Stretch.Timed timed : stretch.operations()) {
            Slot slot = timed.move().slot();
            if (slot != null && timed.move().wafer().isOnArm() && Seconds.less(timed.end(), stretch.cut())) {
                ends.get(slot.id()).add(timed.end());
            }
        }
        return cleaning -> state.numbers.slotOf(cleaning.chamber()).stream()
                .flatMap(slot -> ends.get(slot.id()).stream()
                        .skip(Math.max(0, cleaning.signalWafer() - state.uses[slot.id()].stays())))
                .mapToDouble(Double::doubleValue)
                .filter(time -> Seconds.less(time, stretch.cut()))
                .findFirst();
    }

    /** The run with the signal taken, if the plan has room for its cleaning as it stands, so that nothing moves. */
    public Optional<RunPlanner> absorbing(Signal signal, Cleaning asked) {
        Cleaning cleaning = withLength(asked);
        Slot chamber = stretches.numbers.slotOf(cleaning.chamber()).orElseThrow();
        List<Stretch.Timed> rest = stretch.from(signal.time());
        int loads = 0;
        int lastRoomy = -1;
        double emptied = 0;
        for (int index = 0; index < rest.size() && loads < cleaning.period(); index++) {
            Stretch.Timed timed = rest.get(index);
            if (chamber.equals(timed.move().slot()) && timed.move().wafer().isOnArm()) {
                loads++;
                double gap = timed.start() - timed.move().preparation().seasoning() - emptied;
                lastRoomy = Seconds.atLeast(gap, cleaning.duration()) ? index : lastRoomy;
            } else if (chamber.equals(timed.move().slot())) {
                emptied = timed.end();
            }
        }
        List<Order.Choice> choices = choices(rest);
        if (loads == cleaning.period() && lastRoomy < 0) {
            return Optional.empty();
        } else if (loads == cleaning.period()) {
            Order.Choice load = choices.get(lastRoomy);
            choices.set(
                    lastRoomy, new Order.Choice(load.wafer(), chamber, Math.max(load.cleaning(), cleaning.duration())));
        }
        Past signalled = signalled(signal, cleaning, false);
        double[] starts = rest.stream().mapToDouble(Stretch.Timed::start).toArray();
        return Order.following(signalled.state, choices)
                .flatMap(order -> Stretch.of(order, starts, stretch.cut()))
                .map(same -> new RunPlanner(stretches, signalled, same, champion));
    }

    /**
     * The run with all after the signal planned again; empty where no way is found for the wafers in the tool.
     *
     * @param thorough whether to try each shorter period too, and each with a good part of a run's allowance
     */
    public Optional<RunPlanner> replanned(Signal signal, Cleaning asked, boolean thorough) {
        Cleaning cleaning = withLength(asked);
        List<Order.Choice> before = choices(stretch.from(signal.time()));
        Past asSignalled = signalled(signal, cleaning, true);
        List<StretchSearch.Found> found = new ArrayList<>();
        Optional<Order> same = stretches.isLast(asSignalled.state) && isWhole()
                ? Order.following(asSignalled.state, before)
                : Optional.empty();
        same.ifPresent(order -> found.add(new StretchSearch.Found(order, champion)));
        int[] periods = thorough
                ? IntStream.of(PERIODS).filter(it -> it <= cleaning.period()).toArray()
                : new int[] {cleaning.period()};
        for (int index = periods.length - 1; index >= 0; index--) {
            State start = signalled(signal, cleaning.withPeriod(periods[index]), true).state;
            Optional<Order> known =
                    stretches.isLast(start) || !isWhole() ? Order.following(start, before) : Optional.empty();
            Optional<StretchSearch.Found> best = stretches.search(
                    start,
                    known,
                    thorough ? Optional.empty() : champion,
                    thorough ? Stretches.THOROUGH : Stretches.HASTY);
            if (best.isEmpty()) {
                // A shorter period only leaves the wafers in the tool less room.
                break;
            }
            found.add(best.get());
        }
        if (found.isEmpty() && periods[periods.length - 1] < cleaning.period()) {
            stretches
                    .search(asSignalled.state, Optional.empty(), champion, Stretches.THOROUGH)
                    .ifPresent(found::add);
        }
        return found.stream()
                .reduce((best, other) -> Seconds.less(
                                other.order().last().end(), best.order().last().end())
                        ? other
                        : best)
                .flatMap(best -> Order.following(asSignalled.state, best.order().choices())
                        .map(order -> new RunPlanner(
                                stretches, asSignalled, stretches.timed(order), champion.or(best::champion))));
    }

    /** When the run would end if it were planned again from this moment with no new cleaning. */
    public double endIfReplannedAt(double moment) {
        Past settled = past.until(moment, stretch);
        Optional<Order> known = Optional.of(settled.state)
                .filter(stretches::isLast)
                .flatMap(state -> Order.following(state, choices(stretch.from(moment))));
        return stretches
                .search(settled.state, known, Optional.empty(), Stretches.THOROUGH)
                .map(found -> new RunPlanner(stretches, settled, stretches.timed(found.order()), found.champion()))
                .orElse(this)
                .toTheEnd()
                .end();
    }

    private static Cleaning withLength(Cleaning cleaning) {
        return cleaning.withDuration(ChamberUse.lengthOf(cleaning.duration()));
    }

    private Past signalled(Signal signal, Cleaning cleaning, boolean replanned) {
        Slot chamber = stretches.numbers.slotOf(cleaning.chamber()).orElseThrow();
        return past.until(signal.time(), stretch)
                .with(chamber, new ChamberUse.Signal(signal.index(), cleaning, replanned));
    }

    /** Of a run that is whole. */
    public double end() {
        return stretch.operations().stream()
                .mapToDouble(Stretch.Timed::end)
                .max()
                .orElseThrow();
    }

    /** Of a run that is whole. */
    public Timeline timeline() {
        return past.whole(stretch);
    }
}
