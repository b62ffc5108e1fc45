package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Lot;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Chambers that are down, and lots, in the two methods that repeat a rhythm. */
class ChambersDownTest {
    @Property(tries = 120, seed = "11")
    void aToolWithChambersDownPlansAsTheToolWithoutThem(@ForAll long seed, @ForAll boolean closedForm) {
        Random random = new Random(seed);
        Tool without =
                PlannerPropertiesTest.cleaned(random).withMethod(closedForm ? Method.CLOSED_FORM : Method.OPTIMAL);
        Tool with = withChambersDown(without, random);
        Plan expected = Planner.plan(without);
        Plan plan = Planner.plan(with);
        assertThat(plan.problem().map(Problem::kind))
                .isEqualTo(expected.problem().map(Problem::kind));
        assertThat(plan.wafersPerHour()).isEqualTo(expected.wafersPerHour());
        assertThat(plan.run().map(Run::lostTime)).isEqualTo(expected.run().map(Run::lostTime));
        assertThat(plan.run().map(run -> lines(run, UnaryOperator.identity())))
                .isEqualTo(expected.run().map(run -> lines(run, chamber -> renumbered(with, chamber))));
        assertThat(conditions(plan)).isEqualTo(conditions(expected));
    }

    private static Optional<List<List<Condition>>> conditions(Plan plan) {
        return plan.closedForm()
                .map(report -> report.cleanings().stream()
                        .map(CleaningAnalysis::conditions)
                        .toList());
    }

    /** Adds up to two chambers to each step, anywhere among the others, and takes them down. */
    private static Tool withChambersDown(Tool tool, Random random) {
        Tool wider = tool;
        for (Place.OfStep place : tool.processSteps()) {
            int more = random.nextInt(3);
            int all = tool.step(place).chambers() + more;
            List<Integer> down =
                    random.ints(1, all + 1).distinct().limit(more).boxed().toList();
            wider = wider.withStep(place, step -> step.withChambers(all).withDown(down));
        }
        Tool result = wider;
        return result.withCleanings(tool.cleanings().stream()
                .map(cleaning -> cleaning.withChamber(renumbered(result, cleaning.chamber())))
                .toList());
    }

    private static Chamber renumbered(Tool tool, Chamber chamber) {
        return new Chamber(
                chamber.cluster(),
                chamber.step(),
                tool.step(chamber.ofStep()).chambersUp().get(chamber.number() - 1));
    }

    private static List<String> lines(Run run, UnaryOperator<Chamber> rename) {
        List<String> lines = new ArrayList<>();
        for (Transfer it : run.timeline().transfers()) {
            Station to = it.to() instanceof Chamber chamber ? rename.apply(chamber) : it.to();
            lines.add(to.id() + " " + it.unloadAt() + " " + it.loadAt());
        }
        run.timeline()
                .cleanings()
                .forEach(it -> lines.add(rename.apply(it.chamber()).id() + " " + it.start()));
        run.timeline()
                .virtualStays()
                .forEach(it -> lines.add(rename.apply(it.chamber()).id() + " " + it.start()));
        return lines;
    }

    @ParameterizedTest
    @EnumSource(names = {"CLOSED_FORM", "OPTIMAL"})
    void aSignalOnAChamberThatIsDownIsNeverDue(Method method) {
        Tool tool = Tools.example1()
                .withStep(new Place.OfStep(3, 1), step -> step.withChambers(3).withDown(List.of(1)));
        Plan plan = Planner.plan(tool, method);
        Run run = plan.run().orElseThrow();
        assertThat(plan.problem()).isEmpty();
        assertThat(run.lostTime()).isZero();
        assertThat(run.timeline().cleanings()).isEmpty();
        assertThat(run.outcomes().get(0).status()).isEqualTo(CleaningOutcome.Status.NOT_DUE);
        assertThat(run.outcomes().get(0).note()).startsWith("C3.S1.1 is down");
    }

    @ParameterizedTest
    @EnumSource(names = {"CLOSED_FORM", "OPTIMAL"})
    void lotsAreOutsideTheMethod(Method method) {
        Plan plan = Planner.plan(Tools.example1().withLots(List.of(new Lot(25))), method);
        assertThat(plan.problem().orElseThrow().kind()).isEqualTo(Problem.Kind.OUTSIDE_METHOD);
        assertThat(plan.problem().orElseThrow().sentence()).startsWith("Lots are outside");
        assertThat(plan.rhythm()).isEmpty();
        assertThat(plan.run()).isEmpty();
    }
}
