package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.schedule.Outcomes;
import clustertakt.engine.internal.schedule.Transfers;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** Cuts the run from a course: its timeline, and what became of each triggered cleaning. */
final class CourseRuns {
    private CourseRuns() {}

    /** With the triggered cleanings that have these indices. */
    static Timeline timeline(Course course, Collection<Integer> signalled) {
        Itinerary itinerary = course.clock().itinerary();
        Tool tool = itinerary.tool();
        List<Timeline.CleaningSpan> spans = new ArrayList<>();
        Set<Long> triggered = new HashSet<>();
        for (int index : signalled) {
            Cleaning cleaning = tool.cleanings().get(index);
            int visit = itinerary.visitTo(cleaning.chamber().ofStep());
            course.user(cleaning.chamber(), cleaning.dueAfter(), tool.wafers()).ifPresent(wafer -> {
                spans.add(span(course, wafer, visit, cleaning.duration(), OptionalInt.of(index)));
                if (itinerary
                        .step(visit)
                        .cleanEvery()
                        .filter(rule -> rule.duration() <= cleaning.duration())
                        .isPresent()) {
                    triggered.add(Events.of(wafer, visit));
                }
            });
        }
        for (Place.OfStep place : tool.processSteps()) {
            int visit = itinerary.visitTo(place);
            int[] lastUsers = new int[tool.step(place).chambers()];
            for (int wafer = 0; wafer < tool.wafers(); wafer++) {
                int before = lastUsers[course.module(wafer, visit)];
                if (course.cleanedBefore(wafer, visit) && !triggered.contains(Events.of(before, visit))) {
                    spans.add(span(
                            course,
                            before,
                            visit,
                            tool.step(place).cleanEvery().orElseThrow().duration(),
                            OptionalInt.empty()));
                }
                lastUsers[course.module(wafer, visit)] = wafer;
            }
        }
        spans.sort(Comparator.comparingDouble(Timeline.CleaningSpan::start));
        return new Timeline(Transfers.of(itinerary, tool.wafers(), course), spans, List.of());
    }

    private static Timeline.CleaningSpan span(
            Course course, int after, int visit, double duration, OptionalInt trigger) {
        double start = course.end(after, unloadFrom(visit));
        return new Timeline.CleaningSpan(
                (Chamber) course.station(after, unloadFrom(visit)), start, start + duration, trigger);
    }

    /** Whether a wafer of the run enters the chamber after the one that makes the cleaning due. */
    static boolean hasFollower(Course course, Cleaning cleaning) {
        return course.user(
                        cleaning.chamber(),
                        cleaning.dueAfter() + 1,
                        course.clock().itinerary().tool().wafers())
                .isPresent();
    }

    /** A chamber that stood in for a sibling can reach its periodic rule later on, where the rhythm has no cleaning. */
    static boolean needsNoPeriodicCleaning(Course course) {
        Tool tool = course.clock().itinerary().tool();
        for (Place.OfStep place : tool.processSteps()) {
            Optional<CleaningRule> rule = tool.step(place).cleanEvery();
            for (int number = 1; rule.isPresent() && number <= tool.step(place).chambers(); number++) {
                Chamber chamber = new Chamber(place.cluster(), place.step(), number);
                if (course.user(chamber, rule.get().wafers() + 1, tool.wafers()).isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** For a cleaning that the planner changed nothing for. */
    static CleaningOutcome withoutEffect(Course course, Cleaning cleaning, boolean signalled) {
        OptionalDouble signalAt = Signals.time(course, cleaning);
        if (course.user(
                        cleaning.chamber(),
                        cleaning.dueAfter(),
                        course.clock().itinerary().tool().wafers())
                .isEmpty()) {
            return Outcomes.withoutEffect(cleaning, CleaningOutcome.Status.NOT_DUE, signalAt);
        } else if (!hasFollower(course, cleaning)) {
            return Outcomes.withoutEffect(cleaning, CleaningOutcome.Status.FREE, signalAt);
        }
        return signalled
                ? planned(course, cleaning, 0, 0)
                : Outcomes.withoutEffect(cleaning, CleaningOutcome.Status.UNPLANNED, signalAt);
    }

    /** The rhythm is back at the given time, or when the cleaning ends if that is later. */
    static CleaningOutcome planned(Course course, Cleaning cleaning, double lostTime, double backAt) {
        Itinerary itinerary = course.clock().itinerary();
        int wafers = itinerary.tool().wafers();
        OptionalInt last = course.user(cleaning.chamber(), cleaning.dueAfter(), Integer.MAX_VALUE);
        double cleaned = last.isEmpty()
                ? 0
                : course.end(
                                last.getAsInt(),
                                unloadFrom(itinerary.visitTo(cleaning.chamber().ofStep())))
                        + cleaning.duration();
        return Outcomes.planned(
                cleaning,
                Signals.time(course, cleaning),
                Math.max(backAt, cleaned),
                course.makespan(wafers),
                lostTime,
                0);
    }

    /** When the last operation that is out of the final rhythm ends; 0 where the course does not go on in one. */
    static double backAt(Course course) {
        double latest = 0;
        Itinerary itinerary = course.clock().itinerary();
        for (int wafer = course.listed() - 1;
                course.lateness().isPresent() && wafer >= 0 && course.end(wafer, itinerary.lastOperation()) > latest;
                wafer--) {
            for (int operation = 0; operation < itinerary.operations(); operation++) {
                if (!Seconds.same(
                        course.start(wafer, operation),
                        course.clock().start(wafer, operation)
                                + course.lateness().getAsDouble())) {
                    latest = Math.max(latest, course.end(wafer, operation));
                }
            }
        }
        return latest;
    }
}
