package clustertakt.io.export;

import clustertakt.analysis.Comparison;
import clustertakt.analysis.Sweep;
import clustertakt.analysis.internal.Amounts;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.PeriodCurve;
import clustertakt.analysis.internal.whatif.StudyWords;
import clustertakt.analysis.internal.whatif.SweepWords;
import clustertakt.analysis.internal.whatif.WarningCurve;
import clustertakt.drawing.Box;
import clustertakt.drawing.Picture;
import clustertakt.drawing.sweep.SweepChart;
import clustertakt.drawing.sweep.internal.StudyChart;
import clustertakt.drawing.sweep.internal.WarningChart;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's sections on how often to clean, the sweep and the scenarios. */
final class ReportWhatIf {
    private static final int MOST_INPUTS = 16;
    private static final int SCENARIOS_A_TABLE = 4;
    private static final int HOURS_A_WEEK = 168;
    private static final double SWEEP_HEIGHT = 340;

    private ReportWhatIf() {}

    /** The sentences and the chart, which belong on the first page. */
    static Report.Section answer(CleaningStudy study) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Lead(StudyWords.answer(study))));
        String details = Stream.of(StudyWords.target(study), gain(study), StudyWords.onSignal(study))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(" "));
        if (!details.isEmpty()) {
            blocks.add(new Block.Paragraph(details));
        }
        blocks.add(new Block.Chart(
                "Wafers an hour against the period", new StudyChart(study).picture(Report.PALETTE, Strip.WIDTH, 320)));
        return new Report.Section(StudyWords.title(study), blocks);
    }

    /** What going from the present period to that of the target, or else to the cheap one, would bring in a week. */
    private static String gain(CleaningStudy study) {
        Optional<PeriodCurve.Point> now = study.curve().at(study.period()).filter(it -> study.isCurrent());
        return now.flatMap(from -> study.onTarget()
                        .or(study::cheap)
                        .filter(to -> week(to.rate()) > week(from.rate()))
                        .map(to -> String.format(
                                Locale.ROOT,
                                "Going from every %,d to every %,d would make %s more in a week of %d hours, if the process allows it.",
                                from.period(),
                                to.period(),
                                Phrases.count((int) (week(to.rate()) - week(from.rate())), "wafer"),
                                HOURS_A_WEEK)))
                .orElse("");
    }

    /** The named periods and some round ones, with what each is worth in a week. */
    static Report.Section periods(CleaningStudy study) {
        PeriodCurve curve = study.curve();
        Map<Integer, String> periods = new TreeMap<>();
        int stride = (int) Seconds.roundStep(Math.max(1, study.reach() / 6.0));
        IntStream.iterate(stride, it -> it <= study.reach(), it -> it + stride)
                .forEach(period -> periods.put(period, ""));
        study.cheap().ifPresent(it -> periods.put(it.period(), ""));
        study.onTarget().ifPresent(it -> periods.put(it.period(), " (target)"));
        periods.put(study.period(), study.isCurrent() ? " (now)" : "");
        double base = study.isCurrent()
                ? curve.at(study.period()).map(PeriodCurve.Point::rate).orElse(curve.uncleaned())
                : curve.uncleaned();
        int chambers = study.tool().step(study.question().step()).chambers();
        List<List<String>> rows = new ArrayList<>();
        periods.forEach((period, remark) -> curve.at(period)
                .ifPresent(point -> rows.add(List.of(
                        "Every " + Phrases.count(period, "wafer") + remark,
                        Amounts.duration(3600.0 * period * chambers / point.rate()),
                        Phrases.rate(point.rate()),
                        StudyWords.cost(curve, point.rate()),
                        String.format(Locale.ROOT, "%,d", week(point.rate())),
                        more(point.rate(), base)))));
        rows.add(List.of(
                "Never",
                "",
                Phrases.rate(curve.uncleaned()),
                "",
                String.format(Locale.ROOT, "%,d", week(curve.uncleaned())),
                more(curve.uncleaned(), base)));
        return new Report.Section(
                "What each period gives",
                List.of(
                        new Block.Paragraph(
                                "Each chamber of " + study.stepName() + " is cleaned for "
                                        + Phrases.time(study.question().duration())
                                        + ". The figures are those of "
                                        + (Yardstick.isOneRun(study.tool()) ? "this run" : "the long run") + ", in "
                                        + study.tool().method().title().toLowerCase(Locale.ROOT)
                                        + ". A week has " + HOURS_A_WEEK
                                        + " hours with no other stop. How long a chamber stays fit for the process is not part of this model."),
                        new Block.Listing(
                                List.of(
                                        "Clean",
                                        "That is about every",
                                        "Throughput",
                                        "Cost",
                                        "Wafers a week",
                                        study.isCurrent() ? "Against now" : "Against never"),
                                Set.of(1, 2, 3, 4, 5),
                                rows)));
    }

    private static long week(double rate) {
        return (long) (HOURS_A_WEEK * rate + 1e-6);
    }

    private static String more(double rate, double base) {
        long more = week(rate) - week(base);
        return more == 0 ? "" : String.format(Locale.ROOT, "%s%,d", more > 0 ? "+" : "−", Math.abs(more));
    }

    static Report.Section warning(Plan plan, WarningCurve curve) {
        Tool tool = plan.tool();
        return new Report.Section(
                "What more warning is worth",
                List.of(
                        new Block.Paragraph(StudyWords.once(
                                tool,
                                tool.cleanings().get(0).chamber().ofStep(),
                                curve,
                                plan.feasible() ? Yardstick.rate(plan) : 0)),
                        new Block.Chart(
                                "Lost time against the wafers of warning",
                                new WarningChart(curve).picture(Report.PALETTE, Strip.WIDTH, 200))));
    }

    static Report.Section sweep(SweepChart chart) {
        Picture picture = new Picture(
                Strip.WIDTH,
                SWEEP_HEIGHT,
                surface -> chart.paint(
                        surface, new Box(0, 0, Strip.WIDTH, SWEEP_HEIGHT), OptionalInt.empty(), Report.PALETTE));
        List<Sweep.Point> points =
                chart.points().stream().flatMap(Optional::stream).toList();
        return new Report.Section(
                "What if",
                List.of(
                        new Block.Paragraph(SweepWords.of(chart.sweep(), points, chart.metric())),
                        new Block.Chart("What-if chart", picture)));
    }

    /** A column for each scenario beside the report's own, in as many tables as that takes. */
    static Report.Section scenarios(Comparison comparison, int baseline) {
        List<Comparison.Row> rows = Stream.concat(
                        comparison.figuresAgainst(baseline).stream(),
                        comparison.inputs().stream().limit(MOST_INPUTS))
                .toList();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                "In brackets is the difference from \"" + comparison.names().get(baseline)
                        + "\". Below the figures stand the inputs in which the scenarios differ"
                        + (comparison.inputs().size() > MOST_INPUTS
                                ? ": the first " + MOST_INPUTS + " of "
                                        + comparison.inputs().size()
                                : "")
                        + "."));
        for (int first = 1; first < comparison.names().size(); first += SCENARIOS_A_TABLE) {
            int from = first;
            List<String> headings = columns("", comparison.names(), from);
            blocks.add(new Block.Listing(
                    headings,
                    IntStream.range(1, headings.size()).boxed().collect(Collectors.toSet()),
                    rows.stream()
                            .map(row -> columns(row.label(), row.values(), from))
                            .toList()));
        }
        return new Report.Section("Pinned scenarios", blocks);
    }

    private static List<String> columns(String label, List<String> values, int from) {
        return Stream.concat(
                        Stream.of(label, values.get(0)),
                        values.stream().skip(from).limit(SCENARIOS_A_TABLE))
                .toList();
    }
}
