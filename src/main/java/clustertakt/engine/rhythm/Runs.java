package clustertakt.engine.rhythm;

import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import java.util.List;
import java.util.Optional;

/**
 * Cuts the run from a schedule and has the replay judge it.
 *
 * @deprecated see {@link Plan#run}
 */
@Deprecated
public final class Runs {
    private Runs() {}

    public static Run of(
            Schedule schedule,
            List<Gap> gaps,
            List<CleaningOutcome> outcomes,
            double lostTime,
            Optional<Run.LongRun> longRun) {
        return clustertakt.engine.internal.schedule.Runs.of(
                schedule.inner,
                gaps.stream()
                        .map(it -> new clustertakt.engine.internal.schedule.Gap(
                                it.leg() + 1, it.slot(), it.duration(), it.trigger()))
                        .toList(),
                outcomes,
                lostTime,
                longRun);
    }

    /** The replay's first complaint, if it has one, after these opening words. */
    public static Optional<Problem> replayProblem(Run run, String opening) {
        return run.violations().stream()
                .findFirst()
                .map(first -> new Problem(
                                Problem.Kind.REPLAY_FAILS, opening + " " + first.sentence(), List.of(first.place()))
                        .by(first.amount()));
    }
}
