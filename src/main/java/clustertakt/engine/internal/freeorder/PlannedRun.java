package clustertakt.engine.internal.freeorder;

import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Timeline;
import java.util.Optional;

/**
 * A run after all its signals, before the replay has seen it.
 *
 * @param end what its lost time is measured by: the run's end, or in steady production the end that the rhythm's delay means
 * @param fixed present where the fixed-order plan stands, with its waits and virtual wafers
 * @param refusal why a signal could not be met. The timeline is then the one without it
 */
record PlannedRun(Timeline timeline, double end, SignalLog log, Optional<Run> fixed, Optional<Problem> refusal) {}
