package clustertakt.engine.internal.freeorder;

import clustertakt.engine.internal.order.Events;
import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Extremes;
import clustertakt.engine.internal.schedule.Gap;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.engine.internal.schedule.Slots;
import clustertakt.engine.internal.schedule.Transfers;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.model.internal.Operations;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What each wafer does, counted from 0: when its operations start, which modules it takes, and before which of its visits a
 * periodic cleaning lies. The first wafers are listed. Any after them are in the steady rhythm, later by one lateness.
 */
final class Course implements Transfers.Source, WaferRecords {
    private final Clock clock;
    private final int operations;
    private final int visits;
    private final int first;
    private final int listed;
    private final double[] starts;
    private final byte[] modules;
    private final BitSet cleaned = new BitSet();
    private final OptionalDouble lateness;

    /** Lists the wafers from {@code first} up to {@code listed}. With no lateness, there are none after them. */
    Course(Clock clock, int first, int listed, OptionalDouble lateness, WaferRecords source) {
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
                starts[(wafer - first) * operations + operation] = source.start(wafer, operation);
            }
            for (int visit = 1; visit < visits - 1; visit++) {
                modules[(wafer - first) * visits + visit] = (byte) source.module(wafer, visit);
                cleaned.set((wafer - first) * visits + visit, source.cleanedBefore(wafer, visit));
            }
        }
    }

    /** A fixed-order plan, without its virtual wafers. */
    static Course of(Schedule schedule, List<Gap> periodicGaps) {
        boolean goesOn = Schedule.isTimed(schedule.finalLateness());
        Slots slots = schedule.slots();
        int end = goesOn
                ? Math.max(schedule.firstCycleInRhythm(), slots.afterLastVirtual())
                        + schedule.itinerary().mostModules()
                : schedule.lastSlot() + 1;
        int[] slotOf = IntStream.range(0, end).filter(slots::isReal).toArray();
        Set<Long> cleanedBefore = periodicGaps.stream()
                .map(gap -> Events.of(
                        slots.nextReal(
                                gap.slot(),
                                schedule.itinerary().visit(gap.visit()).modules()),
                        gap.visit()))
                .collect(Collectors.toSet());
        return new Course(
                schedule.clock(),
                0,
                slotOf.length,
                goesOn ? OptionalDouble.of(schedule.lostTime()) : OptionalDouble.empty(),
                new WaferRecords() {
                    @Override
                    public double start(int wafer, int operation) {
                        return schedule.start(slotOf[wafer], operation);
                    }

                    @Override
                    public int module(int wafer, int visit) {
                        return schedule.sequence().module(slotOf[wafer], Operations.loadInto(visit));
                    }

                    @Override
                    public boolean cleanedBefore(int wafer, int visit) {
                        return cleanedBefore.contains(Events.of(slotOf[wafer], visit));
                    }
                });
    }

    /** The listed wafers from this one on. */
    Course from(int wafer) {
        return new Course(clock, wafer, listed, lateness, this);
    }

    /** This course up to the first wafer that the other lists, and the other from there on. */
    Course continuedBy(Course other) {
        Course own = this;
        return new Course(clock, first, other.listed, other.lateness, new WaferRecords() {
            @Override
            public double start(int wafer, int operation) {
                return (wafer < other.first ? own : other).start(wafer, operation);
            }

            @Override
            public int module(int wafer, int visit) {
                return (wafer < other.first ? own : other).module(wafer, visit);
            }

            @Override
            public boolean cleanedBefore(int wafer, int visit) {
                return (wafer < other.first ? own : other).cleanedBefore(wafer, visit);
            }
        });
    }

    /** The same wafers at other times. */
    Course retimed(Extremes.Times times, OptionalDouble newLateness) {
        Course own = this;
        return new Course(clock, first, listed, newLateness, new WaferRecords() {
            @Override
            public double start(int wafer, int operation) {
                return times.start(wafer, operation);
            }

            @Override
            public int module(int wafer, int visit) {
                return own.module(wafer, visit);
            }

            @Override
            public boolean cleanedBefore(int wafer, int visit) {
                return own.cleanedBefore(wafer, visit);
            }
        });
    }

    Clock clock() {
        return clock;
    }

    int first() {
        return first;
    }

    int listed() {
        return listed;
    }

    /** Of the wafers after the listed ones; empty where production ends with those. */
    OptionalDouble lateness() {
        return lateness;
    }

    boolean has(int wafer) {
        return wafer < listed || lateness.isPresent();
    }

    @Override
    public double start(int wafer, int operation) {
        return wafer < listed
                ? starts[(wafer - first) * operations + operation]
                : clock.start(wafer, operation) + lateness.orElseThrow();
    }

    double end(int wafer, int operation) {
        return start(wafer, operation) + clock.itinerary().duration(operation);
    }

    /** The end of a run of so many wafers. */
    double makespan(int wafers) {
        return end(wafers - 1, operations - 1);
    }

    /** In the steady rhythm, the modules keep the turn that the last listed wafers had. */
    @Override
    public int module(int wafer, int visit) {
        int turn = clock.itinerary().visit(visit).modules();
        int like = wafer < listed ? wafer : listed - turn + (wafer - listed) % turn;
        return modules[(like - first) * visits + visit];
    }

    @Override
    public boolean cleanedBefore(int wafer, int visit) {
        return wafer < listed && cleaned.get((wafer - first) * visits + visit);
    }

    @Override
    public Station station(int wafer, int operation) {
        int visit = Operations.visitOf(operation);
        return clock.itinerary().station(visit, module(wafer, visit));
    }

    /** Which of the first so many wafers is the chamber's {@code count}-th. */
    OptionalInt user(Chamber chamber, int count, int wafers) {
        int visit = clock.itinerary().visitTo(chamber.ofStep());
        int seen = 0;
        for (int wafer = 0; wafer < wafers && has(wafer); wafer++) {
            if (module(wafer, visit) == chamber.number() - 1 && ++seen == count) {
                return OptionalInt.of(wafer);
            }
        }
        return OptionalInt.empty();
    }
}
