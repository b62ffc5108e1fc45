package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
    private final List<Signalled> signalled;
    private final WeaveRules rules;

    /** By visit and module. */
    private final List<List<Signalled>> cleanings = new ArrayList<>();

    private final @Nullable CleaningRule[] periodicRules;
    private final int released;
    private final int firstOfNote;
    private final Use[][] uses;

    /** Nothing that starts before the signal may change. A signal at 0 leaves everything free. */
    Situation(Course course, double signal, List<Signalled> signalled, int wafers) {
        this(
                course,
                signal,
                signalled,
                wafers,
                WeaveRules.of(
                        course.clock().itinerary().withoutInstants(),
                        course.clock().sequence()));
    }

    private Situation(Course course, double signal, List<Signalled> signalled, int wafers, WeaveRules rules) {
        this.course = course;
        this.signalled = signalled;
        this.rules = rules;
        this.itinerary = course.clock().itinerary();
        this.signal = signal;
        this.wafers = wafers;
        periodicRules = new CleaningRule[itinerary.legs()];
        Arrays.setAll(
                periodicRules,
                visit -> itinerary.visit(visit).isChamber()
                        ? itinerary.step(visit).cleanEvery().orElse(null)
                        : null);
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
        Map<Station, List<Signalled>> byChamber = signalled.stream()
                .collect(Collectors.groupingBy(it -> it.cleaning().chamber()));
        for (int cell = 0; cell < itinerary.legs() * Limits.CHAMBERS; cell++) {
            int visit = cell / Limits.CHAMBERS;
            int module = cell % Limits.CHAMBERS;
            List<Signalled> own = module < uses[visit].length
                    ? byChamber.getOrDefault(itinerary.station(visit, module), List.of())
                    : List.of();
            cleanings.add(
                    own.isEmpty()
                            ? own
                            : own.stream()
                                    .filter(it -> it.cleaning().dueAfter() >= uses[visit][module].count())
                                    .toList());
        }
    }

    /** The same cleanings, from a later moment of another course. */
    Situation later(Course other, double moment) {
        return new Situation(other, moment, signalled, wafers, rules);
    }

    WeaveRules rules() {
        return rules;
    }

    @Nullable
    CleaningRule periodicRule(int visit) {
        return periodicRules[visit];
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
            found[course.module(wafer, visit)] =
                    new Use(wafer, use.count() + 1, course.cleanedBefore(wafer, visit) ? 1 : use.sinceCleaned() + 1);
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
