package clustertakt.engine.optimal;

import clustertakt.engine.result.Rhythm;
import clustertakt.engine.rhythm.Clock;
import clustertakt.engine.rhythm.Route;
import clustertakt.engine.rhythm.Schedule;
import clustertakt.model.Cleaning;
import clustertakt.model.Tool;
import java.util.List;
import java.util.function.IntConsumer;

/** Opens the optimal planner's search over the number of virtual wafers to a benchmark, for a tool with one cleaning. */
public final class SearchProbe {
    private SearchProbe() {}

    /** Builds and solves the system of each number that the planner tries, tells the number, and returns the least lost time. */
    public static double leastLostTime(Tool tool, Rhythm rhythm, IntConsumer tried) {
        Schedule schedule = new Schedule(new Clock(new Route(tool), rhythm));
        Cleaning cleaning = tool.cleanings().get(0);
        Regime regime = new SteadyRegime(schedule);
        Signal signal = new Signal(regime, Past.before(schedule, cleaning), List.of(), 0, cleaning);
        return signal.choose(count -> {
                    tried.accept(count);
                    return signal.timing(count);
                })
                .orElseThrow()
                .timing()
                .lostTime();
    }
}
