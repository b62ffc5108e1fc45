package clustertakt.engine.internal.fixedorder;

import clustertakt.engine.internal.schedule.Clock;
import clustertakt.engine.internal.schedule.Schedule;
import clustertakt.model.Cleaning;
import java.util.List;
import java.util.function.IntConsumer;

/** Opens the fixed-order planner's search over the number of virtual wafers to a benchmark, for a tool with one cleaning. */
public final class SearchProbe {
    private SearchProbe() {}

    /** Builds and solves the system of each number that the planner tries, tells the number, and returns the least lost time. */
    public static double leastLostTime(Clock clock, IntConsumer tried) {
        Schedule schedule = new Schedule(clock);
        Cleaning cleaning = schedule.tool().cleanings().get(0);

        Signal signal = new Signal(new EndlessProduction(), FixedPast.before(schedule, cleaning), List.of(), 0);
        return signal.choose(count -> {
                    tried.accept(count);
                    return signal.timing(count, bound -> true);
                })
                .orElseThrow()
                .timing()
                .lostTime();
    }
}
