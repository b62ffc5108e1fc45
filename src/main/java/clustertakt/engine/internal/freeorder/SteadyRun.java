package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.fixedorder.FixedOrderPlanner;
import clustertakt.engine.internal.rejoin.AtSignal;
import clustertakt.engine.internal.rejoin.SignalAnswer;
import clustertakt.engine.internal.rejoin.Timetable;
import clustertakt.engine.internal.rejoin.TimetableRuns;
import clustertakt.engine.internal.schedule.SignalQueue;
import clustertakt.engine.result.Run;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;

/**
 * Steady production, which goes back to its rhythm after each signal. It is planned as though it had no end, so its lost time
 * does not depend on the run's length. Where that has no plan, the rest is planned as a {@link WholeRun}, whose last wafers
 * have none behind them and so can wait.
 */
final class SteadyRun {
    /** Only so many signals get a thorough search, so that hundreds can be planned. */
    private static final int THOROUGH_SIGNALS = 4;

    private final FixedRival rival;
    private final Tool tool;
    private final SignalLog log;
    private final Map<Integer, AtSignal.Signalled> signalled = new TreeMap<>();
    private final double baseline;
    private Timetable timetable;

    /** Present for as long as the fixed-order plan stands. */
    private Optional<FixedOrderPlanner.Result> fixed;

    private OptionalDouble lostTimeBound = OptionalDouble.empty();
    private final PlannedRun result;

    SteadyRun(FixedRival rival) {
        this.rival = rival;
        tool = rival.clock().itinerary().tool();
        log = new SignalLog(tool);
        fixed = Optional.of(rival.undisturbed());
        timetable = Timetable.of(rival.undisturbed().schedule());
        baseline = timetable.makespan();
        result = takeSignals();
    }

    private PlannedRun takeSignals() {
        SignalQueue queue = new SignalQueue(tool.cleanings(), index -> true);
        while (true) {
            Optional<SignalQueue.Signal> signal = queue.take(cleaning -> TimetableRuns.signalTime(timetable, cleaning));
            if (signal.isEmpty()) {
                return new PlannedRun(
                        timeline(), end(), log, fixed.flatMap(it -> it.plan().run()), Optional.empty());
            } else if (!take(signal.get())) {
                lostTimeBound = OptionalDouble.empty();
                return WholeRun.after(tool, timeline(), end(), log, fixed.map(it -> rival), fixed)
                        .takeSignals();
            }
        }
    }

    /** False where production cannot go on in its rhythm, or the fixed order does better by not doing so. */
    private boolean take(SignalQueue.Signal signal) {
        Cleaning cleaning = tool.cleanings().get(signal.index());
        Set<Integer> withIt = new HashSet<>(signalled.keySet());
        withIt.add(signal.index());
        Optional<FixedOrderPlanner.Result> next =
                fixed.map(unused -> rival.with(withIt)).filter(it -> it.plan().feasible());
        if (!TimetableRuns.hasFollower(timetable, cleaning)) {
            signalled.put(signal.index(), new AtSignal.Signalled(cleaning, true));
            log.unchanged(signal.index(), signal.time());
            fixed = next;
            return true;
        }
        Optional<Timetable> inFixedOrder = next.map(FixedOrderPlanner.Result::schedule)
                .filter(Timetable::goesOn)
                .map(Timetable::of);
        double toBeat = next.flatMap(it -> it.plan().run()).map(Run::lostTime).orElse(Double.POSITIVE_INFINITY);
        SignalAnswer answer = SignalAnswer.to(
                        new SignalAnswer.Question(timetable, signal.time(), cleaning, List.copyOf(signalled.values())),
                        inFixedOrder,
                        log.changes() < THOROUGH_SIGNALS)
                .orElse(null);
        if (answer == null) {
            log.cannotGoOn(signal.index());
            return false;
        } else if (Seconds.less(toBeat, answer.timetable().lateness())) {
            return false;
        }
        double before = end();
        timetable = answer.timetable();
        fixed = next.filter(unused -> inFixedOrder.equals(Optional.of(timetable)));
        lostTimeBound = answer.bound();
        signalled.put(signal.index(), new AtSignal.Signalled(answer.cleaning(), false));
        log.changed(
                signal.index(), signal.time(), () -> before, true, TimetableRuns.backAt(timetable, answer.cleaning()));
        return true;
    }

    private Timeline timeline() {
        return fixed.flatMap(it -> it.plan().run())
                .map(Run::timeline)
                .orElseGet(() -> TimetableRuns.timeline(timetable, signalled));
    }

    private double end() {
        return baseline + timetable.lateness();
    }

    PlannedRun result() {
        return result;
    }

    /** The end of the run in the undisturbed rhythm. */
    double baseline() {
        return baseline;
    }

    OptionalDouble lostTimeBound() {
        return lostTimeBound;
    }
}
