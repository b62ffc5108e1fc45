package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.engine.internal.schedule.Transfers;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Production without end: when each wafer's operations start and which modules it takes, with wafers counted from 0. The
 * first wafers are listed. All after them are in the steady rhythm, later by one lateness, which is the lost time.
 */
public final class Timetable implements Transfers.Source {
    private final Clock clock;
    private final int operations;
    private final int visits;
    private final int first;
    private final int listed;
    private final double[] starts;
    private final byte[] modules;
    private final double lateness;

    /**
     * Lists the wafers from {@code first} up to {@code listed}.
     *
     * @param moduleAt gives a wafer's module at a visit, counted from 0
     */
    Timetable(Clock clock, int first, int listed, double lateness, Extremes.Times times, IntBinaryOperator moduleAt) {
        this.clock = clock;
        this.first = first;
        this.listed = listed;
        this.lateness = lateness;
        operations = clock.itinerary().operations();
        visits = clock.itinerary().legs() + 1;
        starts = new double[(listed - first) * operations];
        modules = new byte[(listed - first) * visits];
        for (int wafer = first; wafer < listed; wafer++) {
            for (int operation = 0; operation < operations; operation++) {
                starts[(wafer - first) * operations + operation] = times.start(wafer, operation);
            }
            for (int visit = 1; visit < visits - 1; visit++) {
                modules[(wafer - first) * visits + visit] = (byte) moduleAt.applyAsInt(wafer, visit);
            }
        }
    }

    /** Whether a fixed-order plan goes on in its rhythm, and was not made for the wafers of its run alone. */
    public static boolean goesOn(Schedule schedule) {
        return Schedule.isTimed(schedule.finalLateness());
    }

    /** A fixed-order plan that {@link #goesOn}, without its virtual wafers. */
    public static Timetable of(Schedule schedule) {
        Slots slots = schedule.slots();
        int end = Math.max(schedule.firstCycleInRhythm(), slots.afterLastVirtual())
                + schedule.itinerary().mostModules();
        int[] slotOf = IntStream.range(0, end).filter(slots::isReal).toArray();
        return new Timetable(
                schedule.clock(),
                0,
                slotOf.length,
                schedule.lostTime(),
                (wafer, operation) -> schedule.start(slotOf[wafer], operation),
                (wafer, visit) -> schedule.sequence().module(slotOf[wafer], Operations.loadInto(visit)));
    }

    /** The wafers of a timeline, and after them steady ones that are as late as its last. */
    static Timetable of(Clock clock, Timeline timeline) {
        Itinerary itinerary = clock.itinerary();
        List<Transfer> transfers = timeline.transfers();
        int wafers = transfers.size() / itinerary.legs();
        return new Timetable(
                clock,
                0,
                wafers,
                timeline.transfersOf(wafers).get(0).unloadAt() - clock.start(wafers - 1, Operations.RELEASE),
                Transfers.starts(itinerary, transfers),
                (wafer, visit) -> itinerary
                        .visit(visit)
                        .stations()
                        .indexOf(transfers.get(wafer * itinerary.legs() + visit).from()));
    }

    /** This timetable up to the first wafer that the other lists, and the other from there on. */
    Timetable continuedBy(Timetable other) {
        return new Timetable(
                clock,
                first,
                other.listed,
                other.lateness,
                (wafer, operation) -> (wafer < other.first ? this : other).start(wafer, operation),
                (wafer, visit) -> (wafer < other.first ? this : other).module(wafer, visit));
    }

    /** The same wafers in the same modules, at other times. */
    Timetable retimed(Extremes.Times times, double newLateness) {
        return new Timetable(clock, first, listed, newLateness, times, this::module);
    }

    /** The same for a tool that has this rhythm, but other limits or cleanings. */
    public Timetable on(Clock other) {
        return new Timetable(other, first, listed, lateness, this::start, this::module);
    }

    public Clock clock() {
        return clock;
    }

    int first() {
        return first;
    }

    int listed() {
        return listed;
    }

    /** Of the wafers after the listed ones. */
    public double lateness() {
        return lateness;
    }

    /** The least residency margin and the longest hold of any wafer. */
    public Extremes extremes() {
        return Extremes.of(clock.itinerary(), first, listed, this::start);
    }

    @Override
    public double start(int wafer, int operation) {
        return wafer < listed
                ? starts[(wafer - first) * operations + operation]
                : clock.start(wafer, operation) + lateness;
    }

    double end(int wafer, int operation) {
        return start(wafer, operation) + clock.itinerary().duration(operation);
    }

    /** The end of the tool's run. */
    public double makespan() {
        return end(clock.itinerary().tool().wafers() - 1, operations - 1);
    }

    /** In the steady rhythm, the modules keep the turn that the last listed wafers had. */
    int module(int wafer, int visit) {
        int turn = clock.itinerary().visit(visit).modules();
        int like = wafer < listed ? wafer : listed - turn + (wafer - listed) % turn;
        return modules[(like - first) * visits + visit];
    }

    @Override
    public Station station(int wafer, int operation) {
        int visit = Operations.visitOf(operation);
        return clock.itinerary().station(visit, module(wafer, visit));
    }

    /** Which of the first so many wafers is the chamber's {@code count}-th; none where the chamber is down. */
    OptionalInt user(Chamber chamber, int count, int wafers) {
        int visit = clock.itinerary().visitTo(chamber.ofStep());
        int module = clock.itinerary().visit(visit).stations().indexOf(chamber);
        int seen = 0;
        for (int wafer = 0; module >= 0 && wafer < wafers; wafer++) {
            if (module(wafer, visit) == module && ++seen == count) {
                return OptionalInt.of(wafer);
            }
        }
        return OptionalInt.empty();
    }
}
