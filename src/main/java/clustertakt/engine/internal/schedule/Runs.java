package clustertakt.engine.internal.schedule;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.internal.reason.Wording;
import clustertakt.engine.replay.Replay;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Cuts the run from a schedule and has the replay judge it. */
public final class Runs {
    private Runs() {}

    public static Run of(
            Schedule schedule,
            List<Gap> gaps,
            List<CleaningOutcome> outcomes,
            double lostTime,
            Optional<Run.LongRun> longRun) {
        return of(schedule, gaps, outcomes, lostTime, longRun, schedule.tool());
    }

    /** The same, judged by the rules of a tool that may have fewer signals than the schedule's. */
    public static Run of(
            Schedule schedule,
            List<Gap> gaps,
            List<CleaningOutcome> outcomes,
            double lostTime,
            Optional<Run.LongRun> longRun,
            Tool judged) {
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
                Replay.check(judged, timeline),
                longRun);
    }

    /** The replay's first complaint, if it has one. */
    public static Optional<Problem> replayProblem(Tool tool, Run run, boolean conditionsHold) {
        return run.violations().stream()
                .findFirst()
                .map(first -> Wording.problem(tool, new Reason.ReplayFails(first, conditionsHold)));
    }

    private static List<Transfer> transfers(Schedule schedule, int lastSlot) {
        int[] slots = IntStream.rangeClosed(0, lastSlot)
                .filter(schedule.slots()::isReal)
                .toArray();
        return Transfers.of(schedule.itinerary(), slots.length, new Transfers.Source() {
            @Override
            public double start(int wafer, int operation) {
                return schedule.start(slots[wafer], operation);
            }

            @Override
            public Station station(int wafer, int operation) {
                return schedule.sequence().station(slots[wafer], operation);
            }
        });
    }

    /** A periodic cleaning that falls in the same gap as a triggered one is part of that one's span. */
    private static List<Timeline.CleaningSpan> cleanings(Schedule schedule, List<Gap> gaps, int lastSlot) {
        Map<Long, List<Gap>> byPlace = new LinkedHashMap<>();
        gaps.stream()
                .filter(gap -> gap.slot() <= lastSlot)
                .forEach(gap -> byPlace.computeIfAbsent(
                                Events.of(gap.slot(), unloadFrom(gap.visit())), key -> new ArrayList<>())
                        .add(gap));
        List<Timeline.CleaningSpan> spans = new ArrayList<>();
        for (List<Gap> together : byPlace.values()) {
            Gap first = together.get(0);
            double start = schedule.end(first.slot(), unloadFrom(first.visit()));
            Chamber chamber = (Chamber) schedule.sequence().station(first.slot(), unloadFrom(first.visit()));
            OptionalDouble periodic = together.stream()
                    .filter(gap -> gap.trigger().isEmpty())
                    .mapToDouble(Gap::duration)
                    .max();
            List<Gap> triggered =
                    together.stream().filter(gap -> gap.trigger().isPresent()).toList();
            if (triggered.isEmpty()) {
                spans.add(new Timeline.CleaningSpan(chamber, start, start + first.duration(), OptionalInt.empty()));
            }
            // A span names one signal, so two signals that share a gap have a span each, from the same start.
            for (Gap gap : triggered) {
                spans.add(new Timeline.CleaningSpan(
                        chamber,
                        start,
                        start + Math.max(gap.duration(), periodic.orElse(0)),
                        gap.trigger(),
                        periodic.isPresent()
                                ? List.of(Timeline.Cause.TRIGGERED, Timeline.Cause.EVERY)
                                : List.of(Timeline.Cause.TRIGGERED)));
                periodic = OptionalDouble.empty();
            }
        }
        spans.sort(Comparator.comparingDouble(Timeline.CleaningSpan::start));
        return spans;
    }

    /** Virtual wafers have no times of their own, so those in one gap of a chamber share it evenly. */
    private static List<Timeline.VirtualStay> virtualStays(Schedule schedule, int lastSlot) {
        Itinerary itinerary = schedule.itinerary();
        Slots slots = schedule.slots();
        List<Timeline.VirtualStay> stays = new ArrayList<>();
        double makespan = schedule.makespan();
        for (int visit = 1; visit < itinerary.legs(); visit++) {
            if (!itinerary.visit(visit).isChamber()) {
                continue;
            }
            int chambers = itinerary.visit(visit).modules();
            double turn = chambers * schedule.clock().cycleTime();
            double idle = itinerary.emptyTime(visit, visit);
            for (int slot = 0; slot < lastSlot; slot++) {
                boolean opensGap = !slots.isReal(slot) && (slot < chambers || slots.isReal(slot - chambers));
                if (!opensGap) {
                    continue;
                }
                int next = slots.nextReal(slot, chambers);
                int count = (next - slot) / chambers;
                double end = schedule.start(next, loadInto(visit)) - idle;
                double start = slot < chambers
                        ? Math.max(0, end - count * turn)
                        : schedule.end(slot - chambers, unloadFrom(visit)) + idle;
                double share = Schedule.isTimed(end) ? (end - start) / count : turn;
                for (int index = 0; index < count && slot + index * chambers < lastSlot; index++) {
                    double from = start + index * share;
                    double to = Math.min(makespan, from + share - (index + 1 < count ? idle : 0));
                    if (to > from) {
                        stays.add(new Timeline.VirtualStay(
                                (Chamber) itinerary.station(visit, slot % chambers), from, to));
                    }
                }
            }
        }
        return stays;
    }
}
