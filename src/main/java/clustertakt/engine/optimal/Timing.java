package clustertakt.engine.optimal;

import java.util.Optional;

/** The earliest timing of a slot plan, which has the least lost time that those slots allow. */
@SuppressWarnings("ArrayRecordComponent") // Handed on and never compared.
record Timing(EventSystem events, double[] values) {

    /** Empty where the rules contradict each other. */
    static Optional<Timing> of(Past past, SlotPlan plan) {
        EventSystem events = new EventSystem(past, plan);
        return events.system().earliest() instanceof DifferenceSystem.Solution solution
                ? Optional.of(new Timing(events, solution.values()))
                : Optional.empty();
    }

    double lostTime() {
        return events.lostTime(values);
    }
}
