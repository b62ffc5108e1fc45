package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.SignalQueue;
import clustertakt.engine.internal.wholerun.RunPlanner;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Job;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The second try at a run's first signal, where {@link Rejoining} finds no way for the wafers that are in the tool. The
 * searches for whole runs are better at such tight spots. They plan past the cleaning, and the rejoining begins from there.
 */
final class WayOut {
    /** A cleaning that lets more wafers pass than this has long stopped being a tight spot. */
    private static final int MOST_PASSING = 40;

    private WayOut() {}

    static Optional<Timetable> search(AtSignal atSignal, Cleaning cleaning, double bound, long allowance) {
        Clock clock = atSignal.clock();
        // The run that is planned has a length of its own, so that the lost time does not depend on the user's.
        int passed = atSignal.released() + (int) Math.min(MOST_PASSING, cleaning.duration() / clock.cycleTime());
        int wafers = Math.min(Limits.WAFERS, passed + clock.sequence().depth());
        Tool tool = clock.itinerary().tool().withCleanings(List.of(cleaning)).withWafers(wafers);
        return pastTheCleaning(tool, atSignal).flatMap(timeline -> {
            double cleaned = timeline.cleanings().stream()
                    .mapToDouble(Timeline.CleaningSpan::end)
                    .min()
                    .orElse(timeline.end());
            double moment =
                    Math.min(cleaned, timeline.transfersOf(wafers).get(0).unloadAt());
            AtSignal later = new AtSignal(
                    Timetable.of(clock, timeline), moment, List.of(new AtSignal.Signalled(cleaning, false)));
            return Rejoining.search(later, bound, Double.POSITIVE_INFINITY, allowance);
        });
    }

    private static Optional<Timeline> pastTheCleaning(Tool tool, AtSignal atSignal) {
        Job job = new Job(tool);
        if (!RunPlanner.isAffordable(job)) {
            return Optional.empty();
        }
        Timetable undisturbed = atSignal.timetable().on(atSignal.clock().forTool(tool));
        return RunPlanner.adopting(job, wafers -> 0, TimetableRuns.timeline(undisturbed, Map.of()), List.of())
                .flatMap(run -> run.replanned(
                        new SignalQueue.Signal(0, atSignal.signal()),
                        tool.cleanings().get(0),
                        true))
                .map(run -> run.toTheEnd().timeline());
    }
}
