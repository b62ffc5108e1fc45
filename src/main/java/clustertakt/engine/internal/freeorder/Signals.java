package clustertakt.engine.internal.freeorder;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Seconds;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/** When the triggered cleanings are signalled in a course. */
final class Signals {
    private Signals() {}

    /** When the load that raises the cleaning's signal ends, if a wafer of the run raises it. */
    static OptionalDouble time(Course course, Cleaning cleaning) {
        Itinerary itinerary = course.clock().itinerary();
        int load = Operations.loadInto(itinerary.visitTo(cleaning.chamber().ofStep()));
        return course
                .user(
                        cleaning.chamber(),
                        cleaning.signalWafer(),
                        itinerary.tool().wafers())
                .stream()
                .mapToDouble(wafer -> course.end(wafer, load))
                .findAny();
    }

    /** The index of the first cleaning to be signalled that has not been taken; of several at one time, the first in the file. */
    static OptionalInt next(Course course, Set<Integer> taken) {
        List<Cleaning> cleanings = course.clock().itinerary().tool().cleanings();
        Map<Chamber, Integer> firstOfChamber = new HashMap<>();
        for (int index = 0; index < cleanings.size(); index++) {
            Integer first = firstOfChamber.get(cleanings.get(index).chamber());
            if (!taken.contains(index)
                    && (first == null
                            || cleanings.get(index).signalWafer()
                                    < cleanings.get(first).signalWafer())) {
                firstOfChamber.put(cleanings.get(index).chamber(), index);
            }
        }
        OptionalInt next = OptionalInt.empty();
        double earliest = Double.POSITIVE_INFINITY;
        for (int index : new TreeSet<>(firstOfChamber.values())) {
            double time = time(course, cleanings.get(index)).orElse(Double.POSITIVE_INFINITY);
            if (Seconds.less(time, earliest)) {
                earliest = time;
                next = OptionalInt.of(index);
            }
        }
        return next;
    }
}
