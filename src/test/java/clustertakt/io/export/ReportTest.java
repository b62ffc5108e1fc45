package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"PDF", "HTML"})
    void theVerdictAndTheFiguresComeFirstAndThenTheDetail(Format format) throws IOException {
        List<Scenario> pinned = List.of(new Scenario("Second example", Tools.example2()));
        assertThat(new Exported(Results.of(Tools.example1()), pinned, folder)
                        .text(Subject.REPORT, format)
                        .replaceAll("(?s)<(style|svg|script).*?</\\1>", ""))
                .containsSubsequence(
                        "Three clusters",
                        "✓ Feasible",
                        "54.5 wafers/h",
                        "66 s",
                        "78 s",
                        "Layout",
                        "Pinned scenarios",
                        "Second example",
                        "71 s",
                        "Timeline around the cleaning",
                        "What more warning is worth",
                        "Recipe",
                        "174 s",
                        "Conditions",
                        "332 s",
                        "(19)",
                        "✓ holds",
                        "(24)");
    }

    @Test
    void anInfeasibleReportSaysWhyAndClaimsNoThroughput() throws IOException {
        Exported exported = new Exported(Exported.infeasible(), folder);
        assertThat(exported.text(Subject.REPORT, Format.PDF))
                .containsSubsequence(
                        "Beyond the paper's method",
                        "cannot fit this cleaning in",
                        "not a plan to run",
                        exported.results().chosen().problem().orElseThrow().sentence(),
                        "✗ fails");
        assertThat(new ReportFront(exported.results()).figures())
                .extracting(Summary.Figure::label)
                .doesNotContain("Throughput", "Cleaning costs");
    }

    @Test
    void namesCanBeCopiedOutOfThePdf() throws IOException {
        assertThat(new Exported(Exported.awkward(), folder).text(Subject.REPORT, Format.PDF))
                .contains(Exported.AWKWARD_NAMES);
    }

    @Test
    void thePageKeepsNamesAsTextAndLoadsNothing() throws IOException {
        Tool tool = Exported.awkward().withStep(new Place.OfStep(1, 3), step -> step.withName("</script><!--"));
        String page = new Exported(tool, folder).text(Subject.REPORT, Format.HTML);
        assertThat(page)
                .contains("<h1>&lt;/script&gt;&lt;b&gt;&amp;</h1>", "<td>=1+1</td>", "<td>Ätzen</td>", "<td>刻蚀</td>")
                .doesNotContain("<b>&", "<!--");
        assertThat(page.split("</script>", -1)).hasSize(3);
        assertThat(page).doesNotContainPattern("(src|href)=|url\\((?!#|data:)|@import");
    }

    @Test
    void thePageCarriesEveryTransferOfTheRun() throws IOException {
        Exported exported = new Exported(Tools.example2(), folder);
        String page = exported.text(Subject.REPORT, Format.HTML);
        JsonNode run = new JsonMapper().readTree(page.split("id=\"run\">|</script>", -1)[1]);
        for (int robot = 1; robot <= 2; robot++) {
            JsonNode hand = run.at("/keyframes/robots/" + (robot - 1) + "/hands/0");
            List<Transfer> legs = exported.results().index().orElseThrow().transfersOfRobot(robot);
            List<JsonNode> rows = differencesOf(hand);
            assertThat(rows).hasSize(1 + 2 * legs.size());
            double time = 0;
            int wafer = 0;
            for (int leg = 0; leg < legs.size(); leg++) {
                time += (rows.get(2 * leg + 1).get(0).asInt()
                                + rows.get(2 * leg + 2).get(0).asInt())
                        / 1000.0;
                wafer += rows.get(2 * leg + 1).get(1).asInt();
                assertThat(wafer).isEqualTo(legs.get(leg).wafer());
                assertThat(time).isBetween(legs.get(leg).loadAt(), legs.get(leg).loadedAt());
            }
        }
    }

    private static List<JsonNode> differencesOf(JsonNode track) {
        List<JsonNode> rows = new ArrayList<>();
        Iterator<JsonNode> order = track.get("order").iterator();
        while (order.hasNext()) {
            int entry = order.next().asInt();
            if (entry >= 0) {
                rows.add(track.get("differences").get(entry));
            } else {
                int distance = order.next().asInt();
                IntStream.range(entry, 0).forEach(unused -> rows.add(rows.get(rows.size() - distance)));
            }
        }
        return rows;
    }

    @Test
    void theReplayOfALongRunIsHardlyLargerThanThatOfAShortOne() {
        Tool tool = RealTools.sample("cooling-pass-through").withMethod(Method.OPTIMAL);
        ToIntFunction<Integer> size = wafers -> ReplayData.of(
                        Results.of(tool.withWafers(wafers)).index().orElseThrow(), new Lettering())
                .length();
        assertThat(size.applyAsInt(2000)).isLessThan(2 * size.applyAsInt(50));
    }

    @Test
    void anyGeneratedToolHasAReportWithSoundNumbers() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 12; round++) {
            Tool plain = round % 2 == 0 ? Tools.wild(random) : Tools.random(random);
            Tool tool = plain.withWafers(1 + random.nextInt(30))
                    .withMethod(random.nextBoolean() ? Method.OPTIMAL : Method.CLOSED_FORM)
                    .withCleanings(Stream.generate(() -> Tools.randomCleaning(plain, random))
                            .limit(random.nextInt(6))
                            .toList());
            Exported exported = new Exported(tool, folder);
            assertThat(exported.text(Subject.REPORT, round % 3 == 0 ? Format.PDF : Format.HTML)
                            .replaceAll("(?s)<(style|script)>.*?</\\1>", ""))
                    .contains(Verdicts.headline(exported.results()))
                    .doesNotContain("NaN", "Infinity", "not a number", "null");
        }
    }

    @Test
    void longTablesAndLongNamesStayOnThePages() {
        Tool tool = Tools.largest()
                .withWafers(2)
                .withName("Long name ".repeat(500))
                .withStep(new Place.OfStep(1, 1), step -> step.withName("W".repeat(5000)));
        Lettering lettering = new Lettering();
        List<String> pages =
                ReportPages.of(Report.of(Results.of(tool), WhatIfFindings.of(new Document(tool))), lettering).stream()
                        .map(page -> SvgSurface.element(page, lettering, "page", ""))
                        .toList();
        assertThat(pages).filteredOn(page -> page.contains(">Process<")).hasSizeGreaterThan(3);
        assertThat(String.join("", pages))
                .contains(">C12.S12<")
                .doesNotContain("W".repeat(100), "Long name ".repeat(25));
        assertThat(Pattern.compile("translate\\(52.25 ([\\d.]+)\\)")
                        .matcher(String.join("", pages))
                        .results()
                        .map(strip -> Double.valueOf(strip.group(1))))
                .isNotEmpty()
                .allMatch(top -> top < 740);
    }

    @Test
    void theClosedFormsRefusalIsNoAlarmUnderAFeasiblePlan() throws IOException {
        Tool tool = Tools.example1().withMethod(Method.OPTIMAL).withCleaning(0, it -> it.withDuration(163));
        assertThat(new Exported(tool, folder).text(Subject.REPORT, Format.PDF))
                .containsSubsequence("✓ Feasible", "The methods", "Closed form", "Does not manage this case")
                .doesNotContain("Infeasible");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "example-1",
                "example-2",
                "one-cluster",
                "five-clusters",
                "optimal-only",
                "infeasible-recipe",
                "two-armed-etcher",
                "periodic-cleaning"
            })
    void noPageIsMostlyBlank(String sample) {
        Tool own = RealTools.sample(sample);
        Tool tool = own.method() == Method.FREE_ORDER ? own.withMethod(Method.OPTIMAL) : own;
        Report report = Report.of(Results.of(tool), WhatIfFindings.of(new Document(tool)));

        assertThat(ReportPages.flow(report, new Lettering()).leastFill()).isGreaterThan(0.5);
    }
}
