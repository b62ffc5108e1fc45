package clustertakt.engine.internal.freeorder;

import static clustertakt.model.internal.Operations.loadInto;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What a weave starts from: the course so far, the part of it that is past, and the cleanings that are known. */
final class Situation {
    static final int NOBODY = -1;

    /** A chamber's last wafer or {@link #NOBODY}, how many it has had, and how many since it was cleaned. */
    record Use(int lastWafer, int count, int sinceCleaned) {}

    /**
     * A triggered cleaning that has been signalled.
     *
     * @param unfollowed no wafer of the run followed it then, so it holds up only one that a later plan sends there
     */
    record Signalled(Cleaning cleaning, boolean unfollowed) {}

    private final Course course;
    private final Itinerary itinerary;
    private final double signal;
    private final int wafers;
    private final Map<Chamber, List<Signalled>> cleanings;
    private final int released;
    private final int firstOfNote;
    private final Use[][] uses;

    /** Nothing that starts before the signal may change. A signal at 0 leaves everything free. */
    Situation(Course course, double signal, List<Signalled> signalled, int wafers) {
        this.course = course;
        this.itinerary = course.clock().itinerary();
        this.signal = signal;
        this.wafers = wafers;
        cleanings = signalled.stream().collect(Collectors.groupingBy(it -> it.cleaning().chamber()));
        released = firstNotPast(Operations.RELEASE);
        int first = Math.max(0, firstNotPast(itinerary.lastOperation()) - 1);
        int lastFinished = first;
        uses = new Use[itinerary.legs()][];
        for (int visit = 1; visit < uses.length; visit++) {
            for (Use use : itinerary.visit(visit).isBuffer() ? usesBefore(lastFinished + 1, visit) : new Use[0]) {
                first = use.lastWafer() == NOBODY ? first : Math.min(first, use.lastWafer());
            }
        }
        firstOfNote = first;
        Arrays.setAll(uses, visit -> visit == 0 ? new Use[0] : usesBefore(firstOfNote, visit));
    }

    private int firstNotPast(int operation) {
        int wafer = 0;
        while (course.has(wafer) && Seconds.less(course.start(wafer, operation), signal)) {
            wafer++;
        }
        return wafer;
    }

    private Use[] usesBefore(int end, int visit) {
        Use[] found = new Use[itinerary.visit(visit).modules()];
        Arrays.fill(found, new Use(NOBODY, 0, 0));
        for (int wafer = 0; wafer < end; wafer++) {
            Use use = found[course.module(wafer, visit)];
            found[course.module(wafer, visit)] = new Use(wafer, use.count() + 1, course.cleanedBefore(wafer, visit) ? 1 : use.sinceCleaned() + 1);
        }
        return found;
    }

    Course course() {
        return course;
    }

    Clock clock() {
        return course.clock();
    }

    double signal() {
        return signal;
    }

    /** The length of the run. */
    int wafers() {
        return wafers;
    }

    /** How many wafers have left the load port. */
    int released() {
        return released;
    }

    /** The first wafer that still bears on a robot or a buffer. */
    int firstOfNote() {
        return firstOfNote;
    }

    /** A module's use by the wafers before {@link #firstOfNote}. */
    Use use(int visit, int module) {
        return uses[visit][module];
    }

    boolean isPast(int wafer, int operation) {
        return wafer < released && Seconds.less(course.start(wafer, operation), signal);
    }

    /** The longest triggered cleaning that lies before this wafer, where the chamber has had so many before it. */
    OptionalDouble triggeredBefore(int wafer, int visit, int module, int count) {
        List<Signalled> own = cleanings.isEmpty() ? null : cleanings.get(itinerary.station(visit, module));
        return own == null
                ? OptionalDouble.empty()
                : own.stream()
                        .filter(it -> it.cleaning().dueAfter() == count && (wafer < wafers || !it.unfollowed()))
                        .mapToDouble(it -> it.cleaning().duration())
                        .max();
    }

    /** Whether a chamber that has had so many wafers is still to be cleaned before production is steady again. */
    boolean awaitsCleaning(int wafer, int visit, int module, int count) {
        return cleanings.getOrDefault(itinerary.station(visit, module), List.of()).stream()
                .anyMatch(it -> it.cleaning().dueAfter() >= count && (wafer < wafers || !it.unfollowed()));
    }

    /** When the load that raises the cleaning's signal ends, if a wafer of the run raises it. */
    static OptionalDouble signalTime(Course course, Cleaning cleaning) {
        Itinerary itinerary = course.clock().itinerary();
        return course.user(cleaning.chamber(), cleaning.signalWafer(), itinerary.tool().wafers()).stream()
                .mapToDouble(wafer -> course.end(wafer, loadInto(itinerary.visitTo(cleaning.chamber().ofStep()))))
                .findAny();
    }
}
