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
        assertSame(plan, released.get("closedForm"));
    }

    @ParameterizedTest(name = "line {index}")
    @MethodSource("released")
    void fixedOrderKeepsItsPlanOrFindsABetterOne(JsonNode released) {
        Plan plan = Planner.plan(Cases.tool(released.get("tool")), Method.OPTIMAL);
        // No answer to a signal knows of the next, so a gentler first answer can make a later one dearer.
        long[] before = released.get(released.has("afterGentlerAnswers") ? "afterGentlerAnswers" : "faults")
                .valueStream()
                .mapToLong(JsonNode::asLong)
                .toArray();
        long[] now = PlanDigest.faults(plan).stream().mapToLong(Long::longValue).toArray();
        assertThat(Arrays.compare(now, before))
                .as("%s beside the released %s", Arrays.toString(now), Arrays.toString(before))
                .isNotPositive();
        // Under periodic rules a search chooses among equally good plans.
        if (Arrays.equals(now, before)
                && !released.has("afterGentlerAnswers")
                && !plan.tool().hasPeriodicRules()) {
            assertSame(plan, released.get("optimal"));
        }
    }

    /** A refusal stays one, but may be worded anew. */
    private static void assertSame(Plan plan, JsonNode digest) {
        String refusal = "^(?!feasible)[^|]*";
        assertThat(PlanDigest.of(plan).replaceFirst(refusal, "refused"))
                .isEqualTo(digest.asString().replaceFirst(refusal, "refused"));
    }
}
