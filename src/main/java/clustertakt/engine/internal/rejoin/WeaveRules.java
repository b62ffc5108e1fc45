package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.order.Rule;
import clustertakt.engine.internal.order.Sequence;
import clustertakt.engine.internal.steady.CyclicArc;
import clustertakt.engine.internal.steady.Exclusion;
import clustertakt.engine.internal.steady.OrderRules;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Operations;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The arcs of the steady search, as a run of wafers that do not overtake needs them.
 *
 * @param always those that hold whichever modules the wafers take, a wafer's own last
 * @param vacancies by visit, from one stay in a slot to the next
 * @param turns by visit, those between an outgoing stay in a buffer and the returning ones
 * @param steady those that the rhythm's order puts between two wafers
 */
record WeaveRules(
        Itinerary itinerary,
        List<CyclicArc> always,
        List<CyclicArc> vacancies,
        List<List<Exclusion>> turns,
        List<CyclicArc> steady) {
    static WeaveRules of(Itinerary itinerary, Sequence sequence) {
        List<CyclicArc> always = new ArrayList<>();
        for (int operation = 0; operation < itinerary.operations(); operation++) {
            always.add(new CyclicArc(
                    operation,
                    operation,
                    itinerary.duration(operation),
                    1,
                    Rule.ROBOT.at(Operations.legOf(operation))));
        }
        always.addAll(OrderRules.ofArms(itinerary));
        always.addAll(OrderRules.ofOneWafer(itinerary));
        return new WeaveRules(
                itinerary,
                always,
                IntStream.range(0, itinerary.legs())
                        .mapToObj(visit -> OrderRules.vacancy(itinerary, Math.max(1, visit), Math.max(1, visit)))
                        .toList(),
                IntStream.rangeClosed(0, itinerary.legs())
                        .mapToObj(visit -> OrderRules.ofBuffer(itinerary, visit))
                        .toList(),
                CyclicArc.of(sequence).stream().filter(arc -> arc.wafers() != 0).toList());
    }

    /** From a chamber's last wafer to its first after a cleaning. */
    CyclicArc cleaning(int visit, double duration) {
        int unload = Operations.unloadFrom(visit);
        return new CyclicArc(
                unload, Operations.loadInto(visit), itinerary.duration(unload) + duration, 0, Rule.CLEANING.at(visit));
    }
}
