package clustertakt.engine.internal.forward;

import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.internal.Job;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A run of any job as it stands after some of its signals. It is planned only one {@link Stretch} ahead, and the same steps
 * always give the same stretches. So until a signal the run is the one without that signal, and many signals cost linear
 * time. It never changes: each step gives a new one.
 */
public final class RunPlanner {
    /**
     * A cleaning is tried after at most so many wafers, for each of these that its period allows. A longer period thus has
     * all the plans of a shorter one to choose from, which a single search would not promise.
     */
    private static final int[] PERIODS = {1, 2, 3, 4, 6, 9, 14, 22, 36, 60, 100};

    /** A triggered cleaning's index in the tool's list, and when it is signalled. */
    public record Signal(int index, double time) {}

    private final NumberedJob numbers;
    private final StretchSearch search;
    private final Past past;
    private final Stretch stretch;
    private final BitSet taken;

    private RunPlanner(NumberedJob numbers, StretchSearch search, Past past, Stretch stretch, BitSet taken) {
        this.numbers = numbers;
        this.search = search;
        this.past = past;
        this.stretch = stretch;
        this.taken = taken;
    }

    /**
     * The run with no signal; empty where no plan is found.
     *
     * @param bound no plan ends sooner, so the search stops there
     */
    public static Optional<RunPlanner> start(Job job, double bound) {
        NumberedJob numbers = new NumberedJob(job);
        StretchSearch search = new StretchSearch(numbers, bound);
        Past past = new Past(numbers);
        return search.best(past.state, 1)
                .map(order -> new RunPlanner(numbers, search, past, search.timed(order), new BitSet()));
    }

    private RunPlanner with(Past newPast, Stretch newStretch, BitSet newTaken) {
        return new RunPlanner(numbers, search, newPast, newStretch, newTaken);
    }

    private static List<Order.Choice> choices(List<Stretch.Timed> operations) {
        return operations.stream().map(it -> Order.Choice.of(it.move())).toList();
    }

    /** The draft beyond the cut is a way to empty the tool, so there is always a next stretch. */
    private RunPlanner nextStretch() {
        Past later = past.until(stretch.cut(), stretch);
        Order order = search.best(later.state, 1)
                .or(() -> search.continuing(later.state, choices(stretch.from(stretch.cut()))))
                .orElseThrow(() ->
                        new IllegalStateException("Wafers that can pass alone found no way through the empty tool"));
        return with(later, search.timed(order), taken);
    }

    /** The same run, planned as far as its next signal, or to its end where it has none. */
    public RunPlanner toNextSignal() {
        RunPlanner run = this;
        while (!run.stretch.endsTheRun() && run.nextSignal().isEmpty()) {
            run = run.nextStretch();
        }
        return run;
    }

    /** The same run, planned to its end with no regard to further signals. */
    public RunPlanner toTheEnd() {
        RunPlanner run = this;
        while (!run.stretch.endsTheRun()) {
            run = run.nextStretch();
        }
        return run;
    }

    /** The first that has not been taken, as far as the run is planned; of several at one time, the first in the file. */
    public Optional<Signal> nextSignal() {
        List<List<Double>> loaded = loadEnds();
        List<Cleaning> cleanings = numbers.job.tool().cleanings();
        Optional<Signal> next = Optional.empty();
        for (int index = taken.nextClearBit(0); index < cleanings.size(); index = taken.nextClearBit(index + 1)) {
            Optional<Slot> slot = numbers.slotOf(cleanings.get(index).chamber());
            if (slot.isPresent()) {
                List<Double> ends = loaded.get(slot.get().id());
                int stay = Math.max(
                        0,
                        cleanings.get(index).signalWafer()
                                - past.state.uses[slot.get().id()].stays());
                if (stay < ends.size()
                        && Seconds.less(ends.get(stay), next.map(Signal::time).orElse(stretch.cut()))) {
                    next = Optional.of(new Signal(index, ends.get(stay)));
                }
            }
        }
        return next;
    }

    /** By slot, when its last load in the past ends, if that is still to come, and then each load of the stretch. */
    private List<List<Double>> loadEnds() {
        State state = past.state;
        List<List<Double>> ends = new ArrayList<>();
        for (int slot = 0; slot < numbers.slots.length; slot++) {
            ends.add(new ArrayList<>(List.of(state.moment)));
        }
        for (Wafer wafer : state.wafers) {
            if (!wafer.isOnArm()) {
                ends.get(wafer.holder())
                        .set(0, Math.max(state.moment, state.times.values()[wafer.holder()] + wafer.stop().load));
            }
        }
        for (Stretch.Timed timed : stretch.operations()) {
            if (timed.move().wafer().isOnArm() && timed.move().slot() != null) {
                ends.get(timed.move().slot().id()).add(timed.end());
            }
        }
        return ends;
    }

    /** The run with the signal taken, if the plan has room for its cleaning as it stands, so that nothing moves. */
    public Optional<RunPlanner> absorbing(Signal signal) {
        Cleaning cleaning = numbers.job.tool().cleanings().get(signal.index());
        Past signalled = signalled(signal, cleaning, false);
        List<Stretch.Timed> rest = stretch.from(signal.time());
        double[] starts = rest.stream().mapToDouble(Stretch.Timed::start).toArray();
        Slot chamber = numbers.slotOf(cleaning.chamber()).orElseThrow();
        List<Order.Choice> choices = new ArrayList<>(choices(rest));
        List<Integer> roomy = new ArrayList<>();
        int loads = 0;
        double emptied = 0;
        for (int index = 0; index < rest.size() && loads < cleaning.period(); index++) {
            Stretch.Timed timed = rest.get(index);
            if (chamber.equals(timed.move().slot()) && timed.move().wafer().isOnArm()) {
                loads++;
                if (Seconds.atLeast(
                        timed.start() - timed.move().preparation().seasoning(), emptied + cleaning.duration())) {
                    roomy.add(index);
                }
            } else if (chamber.equals(timed.move().slot())) {
                emptied = timed.end();
            }
        }
        if (loads == cleaning.period()) {
            if (roomy.isEmpty()) {
                return Optional.empty();
            }
            int latest = roomy.get(roomy.size() - 1);
            Order.Choice choice = choices.get(latest);
            choices.set(
                    latest,
                    new Order.Choice(choice.wafer(), chamber, Math.max(choice.cleaning(), cleaning.duration())));
        }
        return Order.following(signalled.state, choices)
                .flatMap(order -> Stretch.of(order, starts, stretch.cut()))
                .map(same -> with(signalled, same, takenWith(signal)));
    }

    /**
     * The run with all after the signal planned again; empty where no way is found for the wafers in the tool.
     *
     * @param thorough whether to spend a whole allowance on it
     */
    public Optional<RunPlanner> replanned(Signal signal, boolean thorough) {
        Cleaning cleaning = numbers.job.tool().cleanings().get(signal.index());
        List<Order.Choice> before = choices(stretch.from(signal.time()));
        int[] periods = thorough
                ? IntStream.of(PERIODS).filter(it -> it <= cleaning.period()).toArray()
                : new int[] {cleaning.period()};
        Past asSignalled = signalled(signal, cleaning, true);
        List<Order> found = new ArrayList<>();
        search.continuing(asSignalled.state, before).ifPresent(found::add);
        for (int index = periods.length - 1; index >= 0; index--) {
            State start = signalled(signal, cleaning.withPeriod(periods[index]), true).state;
            search.best(start, thorough ? 0.4 : 0.1)
                    .flatMap(order -> Order.following(asSignalled.state, order.choices()))
                    .ifPresent(found::add);
        }
        return found.stream()
                .reduce((best, other) ->
                        Seconds.less(other.last().end(), best.last().end()) ? other : best)
                .map(order -> with(asSignalled, search.timed(order), takenWith(signal)));
    }

    private Past signalled(Signal signal, Cleaning cleaning, boolean replanned) {
        Slot chamber = numbers.slotOf(cleaning.chamber()).orElseThrow();
        return past.until(signal.time(), stretch)
                .with(chamber, new ChamberUse.Signal(signal.index(), cleaning, replanned));
    }

    private BitSet takenWith(Signal signal) {
        BitSet all = (BitSet) taken.clone();
        all.set(signal.index());
        return all;
    }

    /** When the last wafer that is planned so far is back in the port. */
    public double end() {
        return stretch.operations().stream()
                .mapToDouble(Stretch.Timed::end)
                .max()
                .orElseThrow();
    }

    /** Whether it is planned to its end. */
    public boolean isWhole() {
        return stretch.endsTheRun();
    }

    /** Of a run that is planned to its end. */
    public Timeline timeline() {
        return past.until(Double.MAX_VALUE / 2, stretch).timeline();
    }
}
