package clustertakt.engine.internal.freeorder;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.engine.Cases;
import clustertakt.engine.internal.steady.SteadySolver;
import clustertakt.engine.replay.Replay;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Holds each run with a known good plan to a limit of its own. Only the run is planned, not its costs or its long-run rate. */
class KnownRunsTest {
    private static double makespan(JsonNode file) {
        Tool tool = Cases.tool(file);
        Optional<FixedRival> rival = tool.hasLots()
                ? Optional.empty()
                : Optional.of(new FixedRival(((SteadySolver.Found) SteadySolver.solve(tool)).clock()));
        WholeRun run = WholeRun.start(tool, rival);
        Timeline timeline = run.takeSignals().timeline();
        assertThat(Replay.check(tool, timeline)).isEmpty();
        assertThat(run.bound()).isLessThan(timeline.end() + 1e-6);
        return timeline.end();
    }

    /** No case may be later than this share of its figure, and in the mean they are no later than the best known. */
    private static void check(List<JsonNode> lines, String figure, double share) {
        SoftAssertions softly = new SoftAssertions();
        double sum = 0;
        double known = 0;
        for (JsonNode line : lines) {
            double makespan = makespan(line.get("tool"));
            softly.assertThat(makespan)
                    .as("case %d", lines.indexOf(line) + 1)
                    .isLessThanOrEqualTo(share * line.get(figure).asDouble());
            sum += makespan;
            known += line.get("bestKnown").asDouble();
        }
        softly.assertThat(sum).isLessThanOrEqualTo(known);
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lots", "alongside", "revisit"})
    void daysOfEachKindEndAsSoonAsTheBestKnown(String kind) {
        check(
                Cases.lines("days.jsonl").stream()
                        .filter(it -> it.get("kind").asString().equals(kind))
                        .toList(),
                "bestKnown",
                1.05);
    }

    @Test
    void hardLotsOfOneRecipeEndAsSoonAsTheBestKnown() {
        check(Cases.lines("one-recipe.jsonl"), "today", 1.01);
    }

    static IntStream smallDays() {
        return IntStream.range(0, Cases.lines("small-days.jsonl").size());
    }

    @ParameterizedTest
    @MethodSource("smallDays")
    void aSmallDayEndsNoLaterThanCpSatsPlan(int index) {
        JsonNode line = Cases.lines("small-days.jsonl").get(index);
        double peer = line.get("cpSat").asDouble();
        assertThat(makespan(line.get("tool"))).isBetween(line.get("proved").asBoolean() ? peer - 1e-6 : 0, peer + 1e-6);
    }

    @Test
    void theFixedOrderWithoutItsSignalsIsARivalThoughOneIsToCome() {
        Tool tool = Cases.tool(Cases.json("etcher-alarm.json"));
        FixedRival rival = new FixedRival(((SteadySolver.Found) SteadySolver.solve(tool)).clock());
        assertThat(rival.undisturbed().plan().problem()).isEmpty();
    }

    static IntStream periodicCases() {
        return IntStream.range(0, Cases.lines("periodic.jsonl").size());
    }

    @ParameterizedTest
    @MethodSource("periodicCases")
    void aRunUnderRulesIsWithinAPercentOfTheReleasedOneAndNoLaterThanFixedOrder(int index) {
        JsonNode line = Cases.lines("periodic.jsonl").get(index);
        assertThat(makespan(line.get("tool")))
                .isLessThan(1.01 * line.get("released").asDouble())
                .isLessThan(line.get("fixedOrder").asDouble() + 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"a, 4270", "c, 7735.2", "e, 8895"})
    void aLotOfTheNauraContestEndsNoLaterThanReleased(String route, double released) {
        assertThat(makespan(Cases.json("naura-" + route + ".json"))).isLessThan(released + 1e-6);
    }
}
