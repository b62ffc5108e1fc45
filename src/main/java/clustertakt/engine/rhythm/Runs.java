package clustertakt.engine.rhythm;

import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Cuts the run from a schedule and has the replay judge it. No {@link Run} is made in any other way. */
public final class Runs {
    private Runs() {}

    public static Run of(
            Schedule schedule,
            List<Gap> gaps,
            List<CleaningOutcome> outcomes,
            double lostTime,
            Optional<Run.LongRun> longRun) {
        int lastSlot = schedule.lastSlot();
        Timeline timeline = new Timeline(
                transfers(schedule, lastSlot), cleanings(schedule, gaps, lastSlot), virtualStays(schedule, lastSlot));
        return new Run(
                timeline,
                Seconds.same(lostTime, 0) ? 0 : lostTime,
                schedule.slots().virtualCount(),
                schedule.makespan(),
                outcomes,
                new ScheduleWaits(schedule, lastSlot),
                Replay.check(schedule.route().tool(), timeline),
                longRun);
    }

    /** The replay's first complaint, if it has one, after these opening words. */
    public static Optional<Problem> replayProblem(Run run, String opening) {
        return run.violations().stream()
                .findFirst()
                .map(first -> new Problem(
                                Problem.Kind.REPLAY_FAILS, opening + " " + first.sentence(), List.of(first.place()))
                        .by(first.amount()));
    }

    private static List<Transfer> transfers(Schedule schedule, int lastSlot) {
        Route route = schedule.route();
        List<Transfer> transfers = new ArrayList<>(route.tool().wafers() * route.legs());
        int wafer = 0;
        for (int slot = 0; slot <= lastSlot; slot++) {
            if (schedule.slots().isReal(slot)) {
                wafer++;
                for (int leg = 0; leg < route.legs(); leg++) {
                    transfers.add(new Transfer(
                            wafer,
                            route.cluster(leg),
                            route.from(leg, slot),
                            route.to(leg, slot),
                            schedule.time(slot, leg, false),
                            schedule.time(slot, leg, true)));
                }
            }
        }
        return transfers;
    }

    private static List<Timeline.CleaningSpan> cleanings(Schedule schedule, List<Gap> gaps, int lastSlot) {
        List<Timeline.CleaningSpan> spans = new ArrayList<>();
        for (Gap gap : gaps) {
            if (gap.slot() <= lastSlot) {
                double start = schedule.endTime(gap.slot(), gap.leg() + 1, false);
                Chamber chamber = (Chamber) schedule.route().to(gap.leg(), gap.slot());
                spans.add(new Timeline.CleaningSpan(chamber, start, start + gap.duration(), gap.trigger()));
            }
        }
        spans.sort(Comparator.comparingDouble(Timeline.CleaningSpan::start));
        return spans;
    }

    /** Virtual wafers have no times of their own, so those in one gap of a chamber share it evenly. */
    private static List<Timeline.VirtualStay> virtualStays(Schedule schedule, int lastSlot) {
        Route route = schedule.route();
        Slots slots = schedule.slots();
        List<Timeline.VirtualStay> stays = new ArrayList<>();
        double makespan = schedule.makespan();
        for (int leg = 0; leg < route.legs(); leg++) {
            ProcessStep step = route.processAfter(leg);
            if (step == null) {
                continue;
            }
            int chambers = step.chambers();
            double turn = chambers * schedule.clock().cycleTime();
            double idle = 2 * route.robot(leg).load() + 3 * route.robot(leg).move();
            for (int slot = 0; slot < lastSlot; slot++) {
                boolean opensGap = !slots.isReal(slot) && (slot < chambers || slots.isReal(slot - chambers));
                if (!opensGap) {
                    continue;
                }
                int next = slots.nextReal(slot, chambers);
                int count = (next - slot) / chambers;
                double end = schedule.time(next, leg, true) - idle;
                double start = slot < chambers
                        ? Math.max(0, end - count * turn)
                        : schedule.endTime(slot - chambers, leg + 1, false) + idle;
                double share = Double.isNaN(end) ? turn : (end - start) / count;
                for (int index = 0; index < count && slot + index * chambers < lastSlot; index++) {
                    double from = start + index * share;
                    double to = Math.min(makespan, from + share - (index + 1 < count ? idle : 0));
                    if (to > from) {
                        stays.add(new Timeline.VirtualStay((Chamber) route.to(leg, slot), from, to));
                    }
                }
            }
        }
        return stays;
    }
}
