package clustertakt.engine.internal.rejoin;

import static clustertakt.model.internal.Operations.loadInto;
import static clustertakt.model.internal.Operations.unloadFrom;

import clustertakt.engine.internal.schedule.Transfers;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Cuts the tool's run from a {@link Timetable}, which goes on without end. */
public final class TimetableRuns {
    private TimetableRuns() {}

    /** With these triggered cleanings, by their indices in the tool's list. */
    public static Timeline timeline(Timetable timetable, Map<Integer, AtSignal.Signalled> signalled) {
        Itinerary itinerary = timetable.clock().itinerary();
        int wafers = itinerary.tool().wafers();
        List<Timeline.CleaningSpan> spans = new ArrayList<>();
        signalled.forEach((index, it) -> {
            Cleaning cleaning = it.cleaning();
            timetable.user(cleaning.chamber(), cleaning.dueAfter(), wafers).ifPresent(wafer -> {
                double start = timetable.end(
                        wafer, unloadFrom(itinerary.visitTo(cleaning.chamber().ofStep())));
                spans.add(new Timeline.CleaningSpan(
                        cleaning.chamber(), start, start + cleaning.duration(), OptionalInt.of(index)));
            });
        });
        spans.sort(Comparator.comparingDouble(Timeline.CleaningSpan::start));
        return new Timeline(Transfers.of(itinerary, wafers, timetable), spans, List.of());
    }

    /** When the load that raises the cleaning's signal ends, if a wafer of the run raises it. */
    public static OptionalDouble signalTime(Timetable timetable, Cleaning cleaning) {
        Itinerary itinerary = timetable.clock().itinerary();
        int load = loadInto(itinerary.visitTo(cleaning.chamber().ofStep()));
        return timetable
                .user(
                        cleaning.chamber(),
                        cleaning.signalWafer(),
                        itinerary.tool().wafers())
                .stream()
                .mapToDouble(wafer -> timetable.end(wafer, load))
                .findAny();
    }

    /** Whether a wafer of the run enters the chamber after the one that makes the cleaning due. */
    public static boolean hasFollower(Timetable timetable, Cleaning cleaning) {
        int wafers = timetable.clock().itinerary().tool().wafers();
        return timetable
                .user(cleaning.chamber(), cleaning.dueAfter() + 1, wafers)
                .isPresent();
    }

    /** A chamber that stood in for a sibling can reach its periodic rule later on, where the rhythm has no cleaning. */
    static boolean needsNoPeriodicCleaning(Timetable timetable) {
        Tool tool = timetable.clock().itinerary().tool();
        for (Place.OfStep place : tool.processSteps()) {
            Optional<CleaningRule> rule = tool.step(place).cleanEvery();
            for (int number = 1; rule.isPresent() && number <= tool.step(place).chambers(); number++) {
                Chamber chamber = new Chamber(place.cluster(), place.step(), number);
                if (timetable
                        .user(chamber, rule.get().wafers() + 1, tool.wafers())
                        .isPresent()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** When the last operation that is out of the final rhythm ends, or this cleaning if that is later. */
    public static double backAt(Timetable timetable, Cleaning cleaning) {
        Itinerary itinerary = timetable.clock().itinerary();
        int last = timetable
                .user(cleaning.chamber(), cleaning.dueAfter(), Integer.MAX_VALUE)
                .orElseThrow();
        double latest = timetable.end(
                        last, unloadFrom(itinerary.visitTo(cleaning.chamber().ofStep())))
                + cleaning.duration();
        for (int wafer = timetable.listed() - 1;
                wafer >= 0 && timetable.end(wafer, itinerary.lastOperation()) > latest;
                wafer--) {
            for (int operation = 0; operation < itinerary.operations(); operation++) {
                if (!Seconds.same(
                        timetable.start(wafer, operation),
                        timetable.clock().start(wafer, operation) + timetable.lateness())) {
                    latest = Math.max(latest, timetable.end(wafer, operation));
                }
            }
        }
        return latest;
    }
}
