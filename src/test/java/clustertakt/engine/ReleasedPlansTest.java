package clustertakt.engine;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The plans that the last release gave for its samples and for generated tools of formats 1 and 2. */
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
    void fixedOrderKeepsItsPlanOrFindsABetterOne(JsonNode released) {
        Plan plan = Planner.plan(Cases.tool(released.get("tool")), Method.OPTIMAL);
        long[] before =
                released.get("faults").valueStream().mapToLong(JsonNode::asLong).toArray();
        long[] now = PlanDigest.faults(plan).stream().mapToLong(Long::longValue).toArray();
        assertThat(Arrays.compare(now, before))
                .as("%s beside the released %s", Arrays.toString(now), Arrays.toString(before))
                .isNotPositive();
        // Under periodic rules a search chooses among equally good plans.
        if (Arrays.equals(now, before) && !plan.tool().hasPeriodicRules()) {
            assertThat(PlanDigest.of(plan)).isEqualTo(released.get("optimal").asString());
        }
    }
}
