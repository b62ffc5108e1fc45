package clustertakt.ui.present;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.ui.fields.State;
import java.util.List;
import java.util.Optional;

/**
 * What an audience is told about a plan.
 *
 * @param reason why it is infeasible; empty where it is not
 */
record Headline(State state, String verdict, String method, String reason, List<Figure> figures) {
    /** Throughput, cost and limit: an audience has no use for the margin. */
    private static final int SHOWN = 3;

    record Figure(String value, String label) {}

    static Headline of(Optional<Results> results) {
        if (results.isEmpty()) {
            return new Headline(State.NEUTRAL, "Not planned", "", "", List.of());
        }
        Summary summary = Summary.of(results.get());
        Plan plan = results.get().chosen();
        return new Headline(
                State.of(summary.tone()),
                summary.headline(),
                plan.method().title(),
                plan.problem().map(Problem::sentence).orElse(""),
                summary.figures().stream()
                        .limit(SHOWN)
                        .map(it -> new Figure(it.value(), it.label()))
                        .toList());
    }
}
