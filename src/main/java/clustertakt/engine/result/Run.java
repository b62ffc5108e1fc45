package clustertakt.engine.result;

import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The timed run of all the tool's wafers.
 *
 * @param lostTime how much later the steady rhythm goes on after the cleanings, even if the run ends before that; under
 *     periodic rules that fall due, where production could not go on, and for a lot in free order, the delay of the run's end
 * @param virtualWafers the slots left empty to that end
 * @param makespan the end of the last load into the load port
 * @param outcomes one for each of {@code Tool.cleanings()}, in that order
 * @param violations what the replay found, by time
 * @param longRun present under periodic rules
 * @param lostTimeBound of free order with one signal: no plan from the same past without overtaking loses less
 * @param makespanBound of free order under rules or for a lot: no plan without overtaking ends sooner
 */
public record Run(
        Timeline timeline,
        double lostTime,
        int virtualWafers,
        double makespan,
        List<CleaningOutcome> outcomes,
        WaitTable waits,
        List<Violation> violations,
        Optional<LongRun> longRun,
        OptionalDouble lostTimeBound,
        OptionalDouble makespanBound) {

    public Run {
        outcomes = List.copyOf(outcomes);
        violations = List.copyOf(violations);
    }

    public Run(
            Timeline timeline,
            double lostTime,
            int virtualWafers,
            double makespan,
            List<CleaningOutcome> outcomes,
            WaitTable waits,
            List<Violation> violations,
            Optional<LongRun> longRun) {
        this(
                timeline,
                lostTime,
                virtualWafers,
                makespan,
                outcomes,
                waits,
                violations,
                longRun,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    /**
     * Production without end under the periodic rules, whatever the length of this run. It comes from a search.
     *
     * @param limitPerHour the rate that no schedule beats
     * @param reachesLimit only then may the plan be called optimal
     * @param residencyMargin the least of any stay in the long run; infinite where none has a limit
     * @param longestHold the longest of any transfer in the long run
     */
    public record LongRun(
            double wafersPerHour,
            double limitPerHour,
            boolean reachesLimit,
            double residencyMargin,
            double longestHold) {
        /** With the margin and the hold unknown, which is NaN. */
        public LongRun(double wafersPerHour, double limitPerHour, boolean reachesLimit) {
            this(wafersPerHour, limitPerHour, reachesLimit, Double.NaN, Double.NaN);
        }

        /** What the cleanings add to each wafer's cycle time. */
        public double lostTimePerWafer(Rhythm rhythm) {
            double lost = 3600 / wafersPerHour - rhythm.cycleTime();
            return Seconds.less(0, lost) ? lost : 0;
        }
    }
}
