package clustertakt.cli;

import static clustertakt.cli.Invocation.EXAMPLE_1;
import static clustertakt.cli.Invocation.EXAMPLE_2;
import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.engine.Cases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PlanCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryGivesTheVerdictAndTheFiguresWithTheirUnits() {
        Invocation plan = Invocation.of("plan", EXAMPLE_1);
        assertThat(plan.status()).isZero();
        assertThat(plan.err()).isEmpty();
        assertThat(plan.out())
                .containsSubsequence(
                        "feasible (closed-form)", "54.5 wafers/h", "66 s", "78 s, 1 virtual wafer", "C3.S1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"example-1.json", "example-2.json"})
    void theJsonHasThePapersFiguresUnderTheDocumentedNames(String example) {
        JsonNode expected = Cases.json("examples-expected.json").get(example);
        JsonNode plan = Invocation.of("plan", "sample-tools/" + example, "--json")
                .lines()
                .get(0);
        JsonNode closedForm = plan.at("/closedForm/0");

        assertThat(plan.get("method").asString()).isEqualTo("closed-form");
        assertThat(plan.get("feasible").booleanValue()).isTrue();
        assertThat(plan.get("reason").isNull()).isTrue();
        assertThat(plan.get("virtualWafers").toString()).isEqualTo("1");
        assertThat(numbers(plan, "cycleTime", "lostTime")).isEqualTo(numbers(expected, "cycleTime", "lostTime"));
        assertThat(Cases.waits(plan.get("waits"))).isEqualTo(Cases.waits(expected.get("waits")));
        assertThat(numbers(closedForm, "t", "eta", "delta", "gamma"))
                .isEqualTo(numbers(expected, "t", "eta", "delta", "gamma"));
        assertThat(closedForm.get("waits").valueStream().map(Cases::waits).toList())
                .isEqualTo(expected.get("transientWaits")
                        .valueStream()
                        .map(Cases::waits)
                        .toList());
        assertThat(conditions(closedForm)).isEqualTo(conditions(expected));
        assertThat(closedForm.get("conditions"))
                .allMatch(row -> row.get("holds").booleanValue());
    }

    @Test
    void theSummaryTellsOfAWaferThatIsHeldOnAnArm() {
        assertThat(Invocation.of("plan", "sample-tools/example-2.json").out()).contains("14 s on a robot's arm");
        assertThat(Invocation.of("plan", EXAMPLE_1).out()).doesNotContain("Hold");
    }

    @Test
    void theJsonHasTheWholeRun() {
        JsonNode plan = Invocation.of("plan", "--json", EXAMPLE_1).lines().get(0);
        assertThat(plan.get("transfers")).hasSize(600);
        assertThat(plan.at("/transfers/0").toString())
                .isEqualTo(
                        "{\"wafer\":1,\"robot\":1,\"from\":\"LL\",\"to\":\"C1.S1.1\",\"unloadAt\":0,\"loadAt\":5,\"arm\":1}");
        assertThat(plan.get("makespan").asDouble())
                .isEqualTo(plan.at("/transfers/599/loadAt").asDouble() + 3);
        assertThat(plan.at("/cleanings/0/module").asString()).isEqualTo("C3.S1.1");
        assertThat(plan.at("/cleanings/0/causes").toString()).isEqualTo("[\"triggered\"]");
        assertThat(plan.get("lots")).isEmpty();
        assertThat(plan.get("runWafersPerHour").asDouble())
                .isEqualTo(3600 * 50 / plan.get("makespan").asDouble());
        assertThat(plan.at("/cleanings/0/end").asDouble()
                        - plan.at("/cleanings/0/start").asDouble())
                .isEqualTo(157);
    }

    @Test
    void optionsOverrideEachFileAndLinesComeInOrder() {
        List<JsonNode> plans = Invocation.of(
                        "plan", EXAMPLE_2, EXAMPLE_1, "--method", "optimal", "--wafers", 60, "--json")
                .lines();
        assertThat(plans).extracting(plan -> plan.get("lostTime").asDouble()).containsExactly(57.0, 66.0);
        assertThat(plans).extracting(plan -> plan.get("transfers").size()).containsExactly(60 * 7, 60 * 12);
    }

    @Test
    void theJsonOfADayHasItsLotsAndNothingThatOnlyARhythmHas() throws IOException {
        JsonNode plan = Invocation.of("plan", "--json", Invocation.saved(Days.smallEtcher(), folder.resolve("t.json")))
                .lines()
                .get(0);
        JsonNode last = plan.get("transfers").get(plan.get("transfers").size() - 1);
        assertThat(plan.at("/lots/0/recipe").isNull()).isTrue();
        assertThat(plan.at("/lots/1").toString())
                .startsWith("{\"name\":\"Lot 2\",\"recipe\":\"Two passes\",\"firstWafer\":7,\"wafers\":4,\"start\":");
        assertThat(plan.at("/lots/1/end").asDouble())
                .isEqualTo(last.get("loadAt").asDouble() + 4);
        assertThat(List.of(plan.at("/transfers/0/lot").asInt(), last.get("lot").asInt()))
                .containsExactly(1, 2);
        assertThat(plan.at("/cleanings/0/causes").toString()).isEqualTo("[\"beforeLot\"]");
        assertThat(List.of("cycleTime", "cycleTimeBound", "waits", "order", "wafersPerHour", "virtualWafers"))
                .allMatch(name -> plan.get(name).isNull());
    }

    @Test
    void aFileWithLotsTakesNoNumberOfWafersNotEvenItsOwn() {
        Invocation plan = Invocation.of("plan", "src/test/resources/files/format-3.json", "--wafers", 37);
        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.err()).contains("--wafers cannot be set", "format-3.json, which has lots");
    }

    @Test
    void anUnlimitedSideOfAConditionIsNull() throws IOException {
        Tool tool = Tools.example2()
                .withStep(new Place.OfStep(1, 1), step -> step.withResidencyLimit(ProcessStep.NO_LIMIT));
        assertThat(Invocation.of("plan", "--json", Invocation.saved(tool, folder.resolve("t.json")))
                        .out())
                .contains("{\"number\":20,\"cluster\":1,\"left\":null,\"right\":14,\"holds\":true}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimal", "closed-form"})
    void anInfeasibleFileGivesStatus1AndAReason(String method) throws IOException {
        Invocation plan = Invocation.of(
                "plan",
                "--json",
                "--method",
                method,
                Invocation.saved(Tools.withoutSteadyState(), folder.resolve("t.json")),
                EXAMPLE_1);
        assertThat(plan.status()).isEqualTo(1);
        assertThat(plan.out()).contains("\"feasible\":false", "\"cycleTime\":null,\"waits\":null");
        assertThat(plan.lines().get(0).get("reason").asString()).endsWith(".");
    }

    @Test
    void aBadFileGivesStatus2AndOneLineAndTheOthersAreStillPlanned() throws IOException {
        Path bad = Files.writeString(
                folder.resolve("bad.json"),
                Files.readString(Path.of(EXAMPLE_1)).replaceFirst("residency", "residancy"));
        Invocation plan = Invocation.of("plan", "--json", bad, EXAMPLE_2);
        assertThat(plan.status()).isEqualTo(2);
        assertThat(plan.err().lines())
                .containsExactly(
                        bad
                                + ": cluster 1, step 1: unknown field \"residancy\". The nearest known field is \"residency\".");
        assertThat(plan.lines())
                .singleElement()
                .matches(line -> line.get("file").asString().equals(EXAMPLE_2));
    }

    @Test
    void notesOnATableGoToStandardError() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.tsv"),
                "Cluster\tStep\tChambers\tProcess\tResidency\tLoad\tMove\tGas\n1\t1\t2\t100\t20\t3\t2\tAr\n");
        Invocation plan = Invocation.of("plan", "--json", table);
        assertThat(plan.lines().get(0).get("cycleTime").asDouble()).isEqualTo(59);
        assertThat(plan.err()).contains("note: ", "\"Gas\"");
    }

    private static List<Double> numbers(JsonNode node, String... names) {
        return Arrays.stream(names).map(name -> node.get(name).doubleValue()).toList();
    }

    private static List<List<Double>> conditions(JsonNode node) {
        return node.get("conditions")
                .valueStream()
                .map(row -> numbers(row, "number", "cluster", "left", "right"))
                .toList();
    }

    @Test
    void jsonHasNoRoundingErrorsButAllDigitsOfAFraction(@TempDir Path tools) throws IOException {
        Tool tenths = Tools.line(Tools.cluster(0.1, 0.7, Tools.step(1, 60.3, 30)));
        Tool thirds = Tools.line(Tools.cluster(1, 1, Tools.step(3, 93, 30)));

        assertThat(Invocation.of("plan", "--json", Invocation.saved(tenths, tools.resolve("a.json")))
                        .out())
                .contains("\"feasible\":true")
                .doesNotContainPattern("\\.\\d{7}\\d*,\"(loadAt|arm)");
        assertThat(Invocation.of("plan", "--json", Invocation.saved(thirds, tools.resolve("b.json")))
                        .out())
                .contains("\"cycleTime\":33.3333333333333");
    }
}
