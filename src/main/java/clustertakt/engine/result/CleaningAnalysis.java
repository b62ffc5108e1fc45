package clustertakt.engine.result;

import java.util.List;

/**
 * The closed form's figures for one cleaning.
 *
 * @param releaseTime t of (17), on the paper's clock
 * @param releaseAt the same moment on the run's clock
 * @param inTime whether all that must change starts after the signal
 * @param gainedTime η of (18)
 * @param stretch Δ; 0 where no cycle is stretched
 * @param hold γ; 0 where no wafer is held
 * @param firstCycle the cycle of the run's {@link WaitTable} that is y = 1
 * @param waits [y − 1][cluster − 1][step], until the rhythm is back; empty where no cycle is stretched
 * @param conditions the rows of (19)–(24) that apply, by number and cluster
 * @param exemptions every other pair of number and cluster
 */
public record CleaningAnalysis(
        double releaseTime,
        double releaseAt,
        boolean inTime,
        double gainedTime,
        double stretch,
        double hold,
        int firstCycle,
        List<List<List<Double>>> waits,
        List<Condition> conditions,
        List<Exemption> exemptions) {

    public CleaningAnalysis {
        waits = waits.stream()
                .map(cycle -> cycle.stream().map(List::copyOf).toList())
                .toList();
        conditions = List.copyOf(conditions);
        exemptions = List.copyOf(exemptions);
    }

    /** A condition that does not apply to a cluster, with the reason as a clause: "step 2 is the buffer". */
    public record Exemption(ConditionRule rule, int cluster, String why) {}
}
