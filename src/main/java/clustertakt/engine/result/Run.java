package clustertakt.engine.result;

import clustertakt.model.Timeline;
import java.util.List;
import java.util.Optional;

/**
 * The timed run of all the tool's wafers.
 *
 * @param lostTime how much later the steady rhythm goes on after the cleanings, even if the run ends before that; under
 *     periodic rules, the delay of the run's end
 * @param virtualWafers the slots left empty to that end
 * @param makespan the end of the last load into the load lock
 * @param outcomes one for each of {@code Tool.cleanings()}, in that order
 * @param violations what the replay found, by time
 * @param longRun present under periodic rules
 */
public record Run(
        Timeline timeline,
        double lostTime,
        int virtualWafers,
        double makespan,
        List<CleaningOutcome> outcomes,
        WaitTable waits,
        List<Violation> violations,
        Optional<LongRun> longRun) {

    public Run {
        outcomes = List.copyOf(outcomes);
        violations = List.copyOf(violations);
    }

    /**
     * The rate under periodic rules, which comes from a search.
     *
     * @param limitPerHour the rate that no schedule beats
     * @param reachesLimit only then may the plan be called optimal
     */
    public record LongRun(double wafersPerHour, double limitPerHour, boolean reachesLimit) {}
}
