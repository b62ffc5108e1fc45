package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.Figures;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Tool;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Plans the variants of a study, each only once, so that another target or an applied period costs no new plan. Thread-safe. */
public final class Trials {
    private static final int MOST_KEPT = 1_000;

    /**
     * What is kept of a plan.
     *
     * @param limit the wafers an hour that no schedule beats; infinite with no periodic rule, and where one run is all the work
     * @param reason why there are no figures
     */
    record Trial(Optional<Figures> figures, double limit, String reason) {}

    private final Map<Tool, Trial> known = new ConcurrentHashMap<>();

    Trial of(Tool tool) {
        Tool key = tool.withName("");
        Trial trial = known.get(key);
        if (trial == null) {
            Plan plan = Planner.plan(key);
            trial = new Trial(
                    Figures.of(plan),
                    plan.run()
                            .flatMap(Run::longRun)
                            .filter(unused -> !Yardstick.isOneRun(key))
                            .map(Run.LongRun::limitPerHour)
                            .orElse(Double.POSITIVE_INFINITY),
                    plan.problem().map(Problem::sentence).orElse(""));
            if (known.size() >= MOST_KEPT) {
                known.clear();
            }
            known.put(key, trial);
        }
        return trial;
    }
}
