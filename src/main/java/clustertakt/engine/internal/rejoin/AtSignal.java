package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** How things stand when a cleaning is signalled: the timetable so far, the part of it that is past, and the cleanings known. */
public final class AtSignal {
    static final int NOBODY = -1;

    /** A module's last wafer or {@link #NOBODY}, and how many it has had. */
    record Use(int lastWafer, int count) {}

    /**
     * A triggered cleaning that has been signalled.
     *
     * @param cleaning with the period after which it is really done, which may be shorter than the one allowed
     * @param unfollowed no wafer of the run followed it then, so it holds up only one that a later plan sends there
     */
    public record Signalled(Cleaning cleaning, boolean unfollowed) {}

    private final Timetable timetable;
    private final double signal;
    private final int wafers;
    private final WeaveRules rules;

    /** Those that are still to be done, by visit and module. */
    private final List<List<Signalled>> cleanings = new ArrayList<>();

    private final int released;
    private final int firstOfNote;
    private final Use[][] uses;

    /** Nothing that starts before the signal may change. */
    public AtSignal(Timetable timetable, double signal, Collection<Signalled> signalled) {
        this.timetable = timetable;
        this.signal = signal;
        Itinerary itinerary = timetable.clock().itinerary();
        wafers = itinerary.tool().wafers();
        rules = WeaveRules.of(itinerary.withoutInstants(), timetable.clock().sequence());
        released = firstNotPast(Operations.RELEASE);
        int lastFinished = Math.max(0, firstNotPast(itinerary.lastOperation()) - 1);
        int first = lastFinished;
        uses = new Use[itinerary.legs()][];
        for (int visit = 1; visit < uses.length; visit++) {
            for (Use use : itinerary.visit(visit).isBuffer() ? usesBefore(lastFinished + 1, visit) : new Use[0]) {
                first = use.lastWafer() == NOBODY ? first : Math.min(first, use.lastWafer());
            }
        }
        firstOfNote = first;
        Arrays.setAll(uses, visit -> visit == 0 ? new Use[0] : usesBefore(firstOfNote, visit));
        Map<Station, List<Signalled>> byChamber = signalled.stream()
                .collect(Collectors.groupingBy(it -> it.cleaning().chamber()));
        for (int cell = 0; cell < itinerary.legs() * Limits.CHAMBERS; cell++) {
            int visit = cell / Limits.CHAMBERS;
            int module = cell % Limits.CHAMBERS;
            List<Signalled> own = module < uses[visit].length
                    ? byChamber.getOrDefault(itinerary.station(visit, module), List.of())
                    : List.of();
            cleanings.add(own.stream()
                    .filter(it -> it.cleaning().dueAfter() >= uses[visit][module].count())
                    .toList());
        }
    }

    private int firstNotPast(int operation) {
        int wafer = 0;
        while (Seconds.less(timetable.start(wafer, operation), signal)) {
            wafer++;
        }
        return wafer;
    }

    private Use[] usesBefore(int end, int visit) {
        Use[] found = new Use[clock().itinerary().visit(visit).modules()];
        Arrays.fill(found, new Use(NOBODY, 0));
        for (int wafer = 0; wafer < end; wafer++) {
            int module = timetable.module(wafer, visit);
            found[module] = new Use(wafer, found[module].count() + 1);
        }
        return found;
    }

    WeaveRules rules() {
        return rules;
    }

    Timetable timetable() {
        return timetable;
    }

    Clock clock() {
        return timetable.clock();
    }

    double signal() {
        return signal;
    }

    /** How many wafers have left the load port. */
    int released() {
        return released;
    }

    /** The first wafer that still bears on a robot or a buffer. Those before it are left out of every weave. */
    int firstOfNote() {
        return firstOfNote;
    }

    /** A module's use by the wafers before {@link #firstOfNote}. */
    Use use(int visit, int module) {
        return uses[visit][module];
    }

    boolean isPast(int wafer, int operation) {
        return wafer < released && Seconds.less(timetable.start(wafer, operation), signal);
    }

    /** The longest triggered cleaning that lies before this wafer, where the chamber has had so many before it. */
    OptionalDouble triggeredBefore(int wafer, int visit, int module, int count) {
        OptionalDouble longest = OptionalDouble.empty();
        for (Signalled it : cleanings.get(visit * Limits.CHAMBERS + module)) {
            if (it.cleaning().dueAfter() == count && holdsUp(it, wafer)) {
                longest = OptionalDouble.of(
                        Math.max(longest.orElse(0), it.cleaning().duration()));
            }
        }
        return longest;
    }

    /** Whether a chamber that has had so many wafers is still to be cleaned before production is steady again. */
    boolean awaitsCleaning(int wafer, int visit, int module, int count) {
        for (Signalled it : cleanings.get(visit * Limits.CHAMBERS + module)) {
            if (it.cleaning().dueAfter() >= count && holdsUp(it, wafer)) {
                return true;
            }
        }
        return false;
    }

    private boolean holdsUp(Signalled cleaning, int wafer) {
        return wafer < wafers || !cleaning.unfollowed();
    }
}
