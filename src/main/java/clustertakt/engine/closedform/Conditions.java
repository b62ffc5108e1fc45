package clustertakt.engine.closedform;

import clustertakt.engine.internal.reason.Reason;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** The rows of (19)–(24) for one cleaning: for each number and cluster, either its two sides or why it has none. */
final class Conditions {
    private final List<Condition> rows = new ArrayList<>();
    private final List<CleaningAnalysis.Exemption> exemptions = new ArrayList<>();

    private Conditions() {}

    static Conditions noneApply(Tool tool, String why) {
        Conditions conditions = new Conditions();
        for (ConditionRule rule : ConditionRule.values()) {
            for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
                conditions.exempt(rule, cluster, why);
            }
        }
        return conditions;
    }

    static Conditions of(Tool tool, Rhythm rhythm, Chamber chamber, Stretch stretch, int firstCycle) {
        Conditions conditions = new Conditions();
        int lastStretched = firstCycle + stretch.secondChambers();
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            double reserve = rhythm.waitBefore(cluster, tool.cluster(cluster).stepCount());
            conditions.rows.add(new Condition(
                    ConditionRule.ROBOT_RESERVE,
                    cluster,
                    reserve,
                    stretch.delay(),
                    new Place.OfRobot(cluster),
                    lastStretched));
            Place.OfStep first = new Place.OfStep(cluster, 1);
            int chambers = tool.step(first).chambersUp().size();
            int times = stretch.secondChambers() >= chambers ? (chambers + 1) / 2 : stretch.multiple();
            double margin = tool.step(first).longestStay() - tool.margin() - rhythm.sojourn(tool, first);
            conditions.rows.add(new Condition(
                    ConditionRule.FIRST_STEP_RESIDENCY,
                    cluster,
                    margin,
                    times * stretch.increment(),
                    first,
                    lastStretched));
            conditions.addSecondStep(tool, rhythm, chamber, stretch, cluster, lastStretched);
            conditions.addBuffer(tool, stretch, cluster, firstCycle);
        }
        conditions.rows.sort(Comparator.comparing(Condition::rule));
        conditions.exemptions.sort(Comparator.comparing(CleaningAnalysis.Exemption::rule));
        return conditions;
    }

    private void addSecondStep(Tool tool, Rhythm rhythm, Chamber chamber, Stretch stretch, int cluster, int cycle) {
        boolean here = cluster == chamber.cluster();
        ConditionRule rule = here ? ConditionRule.SECOND_STEP_HERE : ConditionRule.SECOND_STEP_ELSEWHERE;
        if (here) {
            exempt(ConditionRule.SECOND_STEP_ELSEWHERE, cluster, "it is the cleaned cluster, which (22) covers");
        } else {
            exempt(ConditionRule.SECOND_STEP_HERE, cluster, "it is not the cleaned cluster");
        }
        if (!(tool.cluster(cluster).step(2) instanceof ProcessStep second)) {
            exempt(rule, cluster, "step 2 is the buffer");
        } else if (here && chamber.step() == 2) {
            exempt(rule, cluster, "the cleaning is in step 2 itself");
        } else if (!here && second.chambersUp().size() > stretch.secondChambers()) {
            exempt(rule, cluster, "step 2 has more than M = " + stretch.secondChambers() + " chambers");
        } else {
            Place.OfStep place = new Place.OfStep(cluster, 2);
            rows.add(new Condition(
                    rule,
                    cluster,
                    rhythm.sojourn(tool, place) - second.shortestStay(),
                    stretch.increment(),
                    place,
                    cycle));
        }
    }

    private void addBuffer(Tool tool, Stretch stretch, int cluster, int firstCycle) {
        if (cluster == 1) {
            exempt(ConditionRule.BUFFER_RETURN, 1, "no buffer lies before the first cluster");
            exempt(ConditionRule.BUFFER_OUTGOING, 1, "no buffer lies before the first cluster");
            return;
        }
        int outer = cluster - 1;
        int buffer = tool.cluster(outer).bufferStep().orElseThrow();
        int last = tool.cluster(cluster).stepCount();
        Place place = new Station.Buffer(outer);
        addTightest(
                stretch,
                y -> new Condition(
                        ConditionRule.BUFFER_RETURN,
                        cluster,
                        changes(stretch, y - 1, outer, 1, buffer - 2)
                                + changes(
                                        stretch,
                                        y,
                                        outer,
                                        buffer,
                                        tool.cluster(outer).stepCount()),
                        stretch.waitChange(y, cluster, last),
                        place,
                        firstCycle + y - 1));
        addTightest(
                stretch,
                y -> new Condition(
                        ConditionRule.BUFFER_OUTGOING,
                        cluster,
                        changes(stretch, y, cluster, 1, last - 1),
                        stretch.waitChange(y, outer, buffer - 1),
                        place,
                        firstCycle + y - 1));
    }

    private void addTightest(Stretch stretch, IntFunction<Condition> inCycle) {
        Condition tightest = inCycle.apply(stretch.stretchedCycles() + 1);
        for (int y = stretch.stretchedCycles() + 2; y <= stretch.lastChangedCycle(); y++) {
            Condition row = inCycle.apply(y);
            tightest = Seconds.less(row.slack(), tightest.slack()) ? row : tightest;
        }
        rows.add(tightest);
    }

    private static double changes(Stretch stretch, int y, int cluster, int from, int to) {
        double sum = 0;
        for (int step = from; step <= to; step++) {
            sum += stretch.waitChange(y, cluster, step);
        }
        return sum;
    }

    private void exempt(ConditionRule rule, int cluster, String why) {
        exemptions.add(new CleaningAnalysis.Exemption(rule, cluster, why));
    }

    List<Condition> rows() {
        return rows;
    }

    List<CleaningAnalysis.Exemption> exemptions() {
        return exemptions;
    }

    Optional<Reason> failure() {
        List<Condition> failed = rows.stream().filter(row -> !row.holds()).toList();
        return failed.isEmpty() ? Optional.empty() : Optional.of(new Reason.ConditionsFail(failed));
    }
}
