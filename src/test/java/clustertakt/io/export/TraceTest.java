package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TraceTest {
    @TempDir
    Path folder;

    @Test
    void eachClusterIsAProcessAndEachRobotAndModuleAThread() throws IOException {
        List<JsonNode> events = events(Exported.awkward());
        assertThat(named(events, "process_name")
                        .map(event -> event.at("/args/name").asString()))
                .containsExactly("Verdict: Feasible", "Cluster 1", "Cluster 2");
        assertThat(named(events, "thread_name")
                        .map(event -> event.at("/args/name").asString()))
                .hasSize(15)
                .contains("Robot 1", "=1+1 (C1.S1.1)", "Buffer B1", "刻蚀 (C2.S2.3)");
        assertThat(named(events, "Cleaning").map(event -> event.get("dur").asLong()))
                .containsExactly(141_000_000L);
        assertThat(named(events, "Hold").map(event -> event.get("dur").asLong()))
                .containsExactly(14_000_000L);
        assertThat(named(events, "Wafer 50")
                        .filter(event -> event.get("cat").asString().equals("process"))
                        .map(event -> event.get("dur").asLong() / 1_000_000))
                .containsExactly(154L, 93L, 152L, 127L);
    }

    @Test
    void slicesOfOneThreadNeverOverlapEvenWhereThePlanBreaksTheRules() throws IOException {
        List<JsonNode> events = events(Exported.infeasible());
        Map<Integer, Long> free = new HashMap<>();
        for (JsonNode event : events) {
            assertThat(event.propertyNames()).contains("name", "ph", "ts", "pid", "tid");
            if (event.get("ph").asString().equals("X")) {
                assertThat(event.get("ts").asLong())
                        .isGreaterThanOrEqualTo(
                                free.getOrDefault(event.get("tid").asInt(), 0L));
                assertThat(event.get("dur").asLong()).isPositive();
                free.put(
                        event.get("tid").asInt(),
                        event.get("ts").asLong() + event.get("dur").asLong());
            }
        }
        assertThat(events).anyMatch(event -> event.get("name").asString().startsWith("Violation: "));
    }

    @Test
    void theVerdictIsAmongTheEventsThatAViewerShows() throws IOException {
        List<JsonNode> events = events(Exported.infeasible());
        assertThat(named(events, "process_name")
                        .map(event -> event.at("/args/name").asString()))
                .contains("Verdict: Infeasible");
        assertThat(named(events, "Infeasible"))
                .singleElement()
                .matches(slice ->
                        slice.get("ts").asLong() == 0 && slice.get("dur").asLong() > 3_000_000_000L);
    }

    private List<JsonNode> events(Tool tool) throws IOException {
        return new JsonMapper()
                .readTree(new Exported(tool, folder).text(Subject.TRACE, Format.JSON))
                .get("traceEvents")
                .valueStream()
                .toList();
    }

    private static Stream<JsonNode> named(List<JsonNode> events, String name) {
        return events.stream().filter(event -> event.get("name").asString().equals(name));
    }
}
