package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The plans that version 1.0 gave for its samples and for generated tools, all in the backward order. */
class ReleasedPlansTest {
    static List<JsonNode> released() {
        return Cases.lines("released-plans.jsonl");
    }

    @ParameterizedTest(name = "line {index}")
    @MethodSource("released")
    void theClosedFormNeverChanges(JsonNode released) {
        Plan plan = Planner.plan(Cases.tool(released.get("tool")), Method.CLOSED_FORM);
        assertThat(PlanDigest.of(plan)).isEqualTo(released.get("closedForm").asString());
    }

    @ParameterizedTest(name = "line {index}")
    @MethodSource("released")
    void fixedOrderKeepsItsPlanUnlessAnotherOrderIsFaster(JsonNode released) {
        Plan plan = Planner.plan(Cases.tool(released.get("tool")), Method.OPTIMAL);
        double backward = released.path("cycleTime").asDouble(Double.POSITIVE_INFINITY);
        boolean faster = plan.rhythm()
                .filter(rhythm -> Seconds.less(rhythm.cycleTime(), backward))
                .isPresent();
        if (plan.tool().hasPeriodicRules() && Double.isFinite(backward)) {
            // These come from a search, which may find a better plan.
            String millis = released.get("optimal").asString().replaceAll(".*makespan (\\d+).*", "$1");
            assertThat(plan.problem()).isEmpty();
            assertThat(faster || plan.run().orElseThrow().makespan() < Long.parseLong(millis) / 1e3 + 1e-3)
                    .isTrue();
        } else if (!faster) {
            assertThat(PlanDigest.of(plan)).isEqualTo(released.get("optimal").asString());
        }
    }
}
