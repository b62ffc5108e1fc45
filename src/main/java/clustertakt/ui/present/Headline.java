package clustertakt.ui.present;

import clustertakt.analysis.Verdicts;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Phrases;
import clustertakt.ui.fields.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an audience is told about a plan.
 *
 * @param reason why it is infeasible; empty where it is not
 */
record Headline(State state, String verdict, String method, String reason, List<Figure> figures) {
    record Figure(String value, String label) {}

    static Headline of(Optional<Plan> planned) {
        if (planned.isEmpty()) {
            return new Headline(State.NEUTRAL, "Not planned", "", "", List.of());
        }
        Plan plan = planned.get();
        List<Figure> figures = new ArrayList<>();
        if (plan.feasible()) {
            Run run = plan.run().orElseThrow();
            figures.add(new Figure(Phrases.rate(plan.wafersPerHour().orElseThrow()), "Throughput"));
            figures.add(new Figure(
                    Phrases.time(plan.rhythm().orElseThrow().cycleTime()),
                    run.longRun().isPresent() ? "Cycle, cleanings aside" : "Cycle time"));
            if (!run.timeline().cleanings().isEmpty()) {
                figures.add(new Figure(
                        Phrases.time(run.lostTime()),
                        run.longRun().isPresent() ? "Lost in this run" : "Lost to cleaning"));
            }
        }
        return new Headline(
                Verdicts.undecided(plan) ? State.NEUTRAL : State.of(plan.feasible()),
                Verdicts.headline(plan),
                plan.method().title(),
                plan.problem().map(Problem::sentence).orElse(""),
                figures);
    }
}
