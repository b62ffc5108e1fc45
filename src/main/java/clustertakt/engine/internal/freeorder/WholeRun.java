package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.kernel.Concurrently;
import clustertakt.engine.internal.kernel.Memo;
import clustertakt.engine.internal.schedule.SignalQueue;
import clustertakt.engine.internal.wholerun.RunPlanner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A run that is planned from start to end for the earliest end, with its signals taken one after another. */
final class WholeRun {
    /**
     * So many signals get a thorough search, and a contest with the fixed order that takes a plan of all the rest. While a long
     * run is not yet planned to its end, only the first does.
     */
    private static final int THOROUGH_SIGNALS = 3;

    /** Raising a signal or editing a triggered cleaning leaves the run before it as it was, and the run with no cleaning too. */
    private static final Memo<Tool, RunPlanner> WITHOUT_SIGNALS = new Memo<>(32);

    /** A run of more wafers than this takes megabytes, and is not remembered. */
    private static final int MOST_REMEMBERED = 250;

    private final Tool tool;
    private final Job job;
    private final double bound;
    private final SignalLog log;
    private final Optional<FixedRival> rival;

    /** Present for as long as the fixed-order plan stands. */
    private Optional<FixedOrderPlanner.Result> fixed = Optional.empty();

    /** The search's own plan, or its copy of the fixed order's; null until that is needed. */
    private @Nullable RunPlanner run;

    /** Where steady production has handed over, the end that its lost time was measured by, and its timeline. */
    private @Nullable Double steadyEnd;

    private @Nullable Timeline handedOver;

    /** What leaving the rhythm would have gained with no cleaning. It must not be set against the cleaning's cost. */
    private double leavingRhythm;

    private DoubleSupplier endWithoutSignals = () -> 0;

    private WholeRun(Tool tool, SignalLog log, Optional<FixedRival> rival) {
        this.tool = tool;
        this.log = log;
        this.rival = rival;
        job = new Job(tool);
        bound = MakespanBound.of(job);
    }

    /** The run with no signal: the search's, or the fixed order's where that ends no later. */
    static WholeRun start(Tool tool, Optional<FixedRival> rival) {
        WholeRun whole = new WholeRun(tool, new SignalLog(tool), rival);
        Optional<Run> toBeat = whole.undisturbedRival();
        if (toBeat.isPresent()
                && !(Seconds.less(whole.bound, toBeat.get().makespan()) && RunPlanner.isAffordable(whole.job))) {
            return whole.inFixedOrder();
        }
        Tool plain = tool.withCleanings(List.of());
        Job job = new Job(plain);
        Supplier<RunPlanner> search = () -> RunPlanner.start(job, bounds(job, whole.bound), toBeat.map(Run::timeline));
        RunPlanner own = job.wafers() <= MOST_REMEMBERED ? WITHOUT_SIGNALS.get(plain, search) : search.get();
        whole.run = own;
        whole.endWithoutSignals = () ->
                whole.wins(own) ? own.toTheEnd().end() : toBeat.orElseThrow().makespan();
        // Whether a long run wins is known only at its end. Its signals do not wait for that.
        return !own.isWhole() || whole.wins(own) ? whole : whole.inFixedOrder();
    }

    private Optional<Run> undisturbedRival() {
        return rival.map(it -> it.undisturbed().plan()).filter(Plan::feasible).flatMap(Plan::run);
    }

    private boolean wins(RunPlanner own) {
        return undisturbedRival().stream()
                .allMatch(it -> Seconds.less(own.toTheEnd().end(), it.makespan()));
    }

    /** The same run from its start, as the fixed order has it. */
    private WholeRun inFixedOrder() {
        WholeRun whole = new WholeRun(tool, new SignalLog(tool), rival);
        whole.fixed = rival.map(FixedRival::undisturbed);
        whole.endWithoutSignals = whole.end();
        return whole;
    }

    /** Takes over from steady production, whose timeline has the cleanings of the signals in the log. */
    static WholeRun after(
            Tool tool,
            Timeline timeline,
            double end,
            SignalLog log,
            Optional<FixedRival> rival,
            Optional<FixedOrderPlanner.Result> fixed) {
        WholeRun whole = new WholeRun(tool, log, rival);
        whole.fixed = fixed;
        whole.steadyEnd = end;
        whole.handedOver = timeline;
        return whole;
    }

    double bound() {
        return bound;
    }

    /** For the first so many wafers. Of lots, which are the first is up to the search, so only all of them have a bound. */
    private static IntToDoubleFunction bounds(Job job, double ofAll) {
        return wafers -> {
            if (wafers == job.wafers()) {
                return ofAll;
            }
            return job.tool().hasLots()
                    ? 0
                    : MakespanBound.of(new Job(job.tool().withWafers(wafers)));
        };
    }

    double endWithoutSignals() {
        return endWithoutSignals.getAsDouble();
    }

    /** The end of the run as it stands now, which is worked out only if it is asked for. */
    private DoubleSupplier end() {
        Double steady = steadyEnd;
        RunPlanner own = run;
        if (steady != null) {
            return () -> steady;
        } else if (fixed.isPresent() || own == null) {
            double makespan = timeline().end();
            return () -> makespan;
        }
        double gain = leavingRhythm;
        return () -> own.toTheEnd().end() + gain;
    }

    private Timeline timeline() {
        RunPlanner own = run;
        return fixed.flatMap(it -> it.plan().run())
                .map(Run::timeline)
                .orElseGet(() -> own == null
                        ? Objects.requireNonNull(handedOver)
                        : own.toTheEnd().timeline());
    }

    /** A long run is planned on without its signals meanwhile. That end must beat the fixed order's, and gives the first signal's cost. */
    PlannedRun takeSignals() {
        RunPlanner undisturbed = run;
        if (undisturbed == null || undisturbed.isWhole()) {
            return takeEachSignal();
        }
        try (Concurrently<RunPlanner> withoutSignals = new Concurrently<>(undisturbed::toTheEnd)) {
            PlannedRun planned = takeEachSignal();
            return wins(withoutSignals.get()) ? planned : inFixedOrder().takeEachSignal();
        }
    }

    private PlannedRun takeEachSignal() {
        SignalQueue queue = new SignalQueue(tool.cleanings(), index -> !log.has(index));
        Optional<Problem> refusal = Optional.empty();
        for (Optional<SignalQueue.Signal> next = nextSignal(queue);
                next.isPresent() && refusal.isEmpty();
                next = nextSignal(queue)) {
            refusal = take(next.get());
        }
        return new PlannedRun(
                timeline(),
                end().getAsDouble(),
                log,
                fixed.flatMap(it -> it.plan().run()),
                refusal);
    }

    /** The search plans only as far ahead as it takes to meet the next one. */
    private Optional<SignalQueue.Signal> nextSignal(SignalQueue queue) {
        if (queue.isEmpty()) {
            return Optional.empty();
        } else if (run == null || fixed.isPresent()) {
            Timeline timeline = timeline();
            return queue.take(cleaning -> SignalLog.signalTime(timeline, cleaning));
        }
        Optional<SignalQueue.Signal> next = queue.take(run.signalTimes());
        while (next.isEmpty() && !run.isWhole()) {
            run = run.further();
            next = queue.take(run.signalTimes());
        }
        return next;
    }

    private Optional<Problem> take(SignalQueue.Signal signal) {
        boolean thorough = log.changes() < (run == null || run.isWhole() ? THOROUGH_SIGNALS : 1);
        Cleaning cleaning = tool.cleanings().get(signal.index());
        DoubleSupplier before = end();
        boolean isKnown = fixed.isPresent() || run == null || run.isWhole();
        Set<Integer> withIt = new HashSet<>(log.indices());
        withIt.add(signal.index());
        Optional<FixedOrderPlanner.Result> inFixedOrder =
                fixed.flatMap(unused -> rival).map(it -> it.with(withIt));
        Optional<Run> toBeat = inFixedOrder
                .filter(it -> it.plan().feasible())
                .flatMap(it -> it.plan().run());
        boolean searches = toBeat.isEmpty()
                ? tool.chamberCount() <= RunPlanner.MOST_CHAMBERS
                : thorough && RunPlanner.isAffordable(job);
        Optional<RunPlanner> own = searches ? searchable() : Optional.empty();
        Optional<RunPlanner> absorbed = own.flatMap(it -> it.absorbing(signal, cleaning));
        Optional<RunPlanner> replanned = absorbed.or(() -> own.flatMap(it -> it.replanned(signal, cleaning, thorough)));
        double gain = steadyEnd != null && absorbed.isEmpty() && replanned.isPresent()
                ? Math.max(0, steadyEnd - own.orElseThrow().endIfReplannedAt(signal.time()))
                : leavingRhythm;
        Optional<RunPlanner> next = replanned.filter(it -> toBeat.isEmpty()
                || Seconds.less(it.toTheEnd().end() + gain, toBeat.get().makespan()));
        if (next.isEmpty() && toBeat.isEmpty()) {
            return Optional.of(FixedRival.noPlanFound(tool, signal.index(), inFixedOrder));
        }
        run = next.orElse(null);
        leavingRhythm = next.isPresent() ? gain : 0;
        fixed = next.isPresent() ? Optional.empty() : inFixedOrder;
        if (absorbed.isPresent()) {
            log.unchanged(signal.index(), signal.time());
        } else {
            steadyEnd = null;
            log.changed(signal.index(), signal.time(), before, isKnown, 0);
        }
        return Optional.empty();
    }

    private Optional<RunPlanner> searchable() {
        return Optional.ofNullable(run)
                .or(() -> RunPlanner.adopting(job, bounds(job, bound), timeline(), log.signals()));
    }
}
