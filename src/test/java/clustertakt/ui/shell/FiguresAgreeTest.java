package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Days;
import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.analysis.Axis;
import clustertakt.analysis.Comparison;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Results;
import clustertakt.analysis.Sweep;
import clustertakt.analysis.internal.summary.Costs;
import clustertakt.cli.Invocation;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.CleaningRule;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gathers each figure of generated tools from every view and export. The plan's own fields are the second opinion. */
class FiguresAgreeTest extends WindowTest {
    private static final List<String> CARD = List.of("#rate", "#cost", "#limit", "#margin");
    private static final List<String> LABELS = List.of("Throughput", "Cleaning costs", "Limited by", "Least margin");

    /** Small tools, so that the report's searches are quick. */
    private static Tool generated(String kind) {
        Random random = new Random(kind.hashCode());
        return Stream.generate(() -> {
                    Tool plain = RealTools.random(random).withWafers(12);
                    Tool signalled = plain.withCleanings(List.of(Tools.randomCleaning(plain, random)));
                    Place.OfStep last =
                            plain.processSteps().get(plain.processSteps().size() - 1);
                    Tool ruled =
                            signalled.withStep(last, it -> it.withCleanEvery(Optional.of(new CleaningRule(3, 200))));
                    return switch (kind) {
                        case "signal" -> signalled;

                        case "rule and signal" -> ruled;
                        case "one lot" -> signalled.withLot(true).withMethod(Method.FREE_ORDER);
                        case "down" ->
                            plain.withStep(last, it -> it.withChambers(3).withDown(List.of(2)));
                        default -> shortened(Days.inTurn(random));
                    };
                })
                .filter(tool -> tool.processSteps().size() <= 3 && tool.chamberCount() <= 6)
                .limit(200)
                .filter(tool -> Planner.plan(tool).feasible())
                .findFirst()
                .orElseThrow();
    }

    private static Tool shortened(Tool day) {
        return day.withLots(day.lots().stream().map(lot -> lot.withWafers(3)).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"signal", "rule and signal", "one lot", "down", "lots"})
    void everyViewAndExportShowsTheSameFigures(String kind) throws IOException {
        Tool tool = generated(kind);
        interact(() -> workspace.open(new Document(tool)));
        settle();
        Results results = onFx(workspace::results).orElseThrow();
        Plan plan = results.chosen();
        Run run = plan.run().orElseThrow();
        List<String> card = CARD.stream().map(this::text).toList();
        List<String> labelled = IntStream.range(0, 4)
                .mapToObj(at -> LABELS.get(at) + " " + card.get(at))
                .toList();
        String busy = text("#limit-remark").replaceFirst(",.*", "");
        double rate = (tool.lot() || tool.hasLots() ? plan.runWafersPerHour() : plan.wafersPerHour()).orElseThrow();

        assertThat(card.get(0)).isEqualTo(Phrases.rate(rate));
        assertThat(card.get(3))
                .isEqualTo(Phrases.time(Math.min(
                        results.index().orElseThrow().leastResidencyMargin(),
                        run.longRun().map(Run.LongRun::residencyMargin).orElse(Double.POSITIVE_INFINITY))));

        interact(() -> workspace.select(Selection.none()));
        settle();
        assertThat(labels("#inspector")).containsSequence("Lost to cleaning", Phrases.time(run.lostTime()));
        showTab("details");
        Costs costs = Costs.of(plan, results.figures().orElseThrow());
        await(() -> lookup("Planning the run without each…").tryQuery().isEmpty());
        assertThat(costs.parts().stream().mapToDouble(Costs.Cost::amount).sum())
                .isCloseTo(run.lostTime(), within(1e-6));
        costs.lines().forEach(cost -> assertThat(labels("#costs")).containsSequence(cost.label(), cost.text()));
        assertThat(labels("#tile-" + tool.method().id())).contains(card.get(0));
        assertThat(presented()).contains(card.get(0), card.get(1), card.get(2));

        assertThat(Recording.of(WorkloadPictures.of(results, Palette.LIGHT)).texts())
                .containsSequence(busy, "Bottleneck");
        assertThat(Recording.of(LayoutPictures.of(results, Palette.LIGHT)).texts())
                .anyMatch(it -> it.contains("Bottleneck"));
        // Each report plans its what-if anew, so a tool gets one of the two.
        assertThat(
                        tool.hasPeriodicRules()
                                ? pdf(results)
                                : Files.readString(export(results, Subject.REPORT, Format.HTML))
                                        .replaceAll("(<[^>]*>)+", " "))
                .contains(labelled);

        Path file = Invocation.saved(tool, folder.resolve("tool.json"));
        assertThat(Invocation.of("plan", file).out().replaceAll(" +", " "))
                .contains(labelled)
                .contains("Lost time " + Phrases.time(run.lostTime()));

        Map<String, String> sheet = summarySheet(results);
        assertThat(Double.valueOf(sheet.get("Throughput (wafers/h)"))).isCloseTo(rate, within(1e-5));
        assertThat(Double.valueOf(sheet.get("Lost time (s)"))).isCloseTo(run.lostTime(), within(1e-5));
        assertThat(sheet.get("Limited by")).isEqualTo(card.get(2));
        String margin = sheet.get("Least margin (s)");
        assertThat(Phrases.time(margin.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(margin)))
                .isEqualTo(card.get(3));

        Map<String, String> scenario = Comparison.of(List.of(new Scenario("now", tool))).figures().stream()
                .collect(Collectors.toMap(
                        Comparison.Row::label, row -> row.values().get(0)));
        assertThat(scenario)
                .containsEntry("Throughput", card.get(0))
                .containsEntry("Least residency margin", card.get(3));
        if (run.lostTime() > 1e-6) {
            assertThat(scenario).containsValue(card.get(1));
        }
        Parameter move = Parameter.named("C1.move", tool).orElseThrow();
        Figures swept = new Sweep(tool, new Axis(move, List.of(move.valueIn(tool))), Optional.empty())
                .points()
                .get(0)
                .answer(tool.method())
                .figures()
                .orElseThrow();
        assertThat(List.of(Metric.THROUGHPUT.text(swept), Metric.RESIDENCY_MARGIN.text(swept)))
                .containsExactly(card.get(0), card.get(3));
    }

    private List<String> labels(String panel) {
        return onFx(() -> lookup(panel).lookup(".label").queryAllAs(Label.class).stream()
                .map(label -> label.getText().replace('\u00a0', ' '))
                .toList());
    }

    private List<String> presented() {
        push(KeyCode.F5);
        await(() -> lookup(".present-value").tryQuery().isPresent());
        List<String> values = labels(".present-value");
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(it -> !it.equals(stage))
                .forEach(Window::hide));
        return values;
    }

    private Path export(Results results, Subject subject, Format format) throws IOException {
        Path file = folder.resolve("export." + format.extension());
        Exports.write(subject, format, results, List.of(), Palette.LIGHT, file);
        return file;
    }

    private String pdf(Results results) throws IOException {
        try (PDDocument document =
                Loader.loadPDF(export(results, Subject.REPORT, Format.PDF).toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    private Map<String, String> summarySheet(Results results) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                export(results, Subject.TABLES, Format.XLSX).toFile())) {
            return workbook.getFirstSheet().read().stream()
                    .collect(Collectors.toMap(row -> row.getCellText(0), row -> row.getCellText(1)));
        }
    }
}
