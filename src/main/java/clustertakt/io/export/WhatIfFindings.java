package clustertakt.io.export;

import clustertakt.analysis.Comparison;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.analysis.internal.whatif.CleaningStudy;
import clustertakt.analysis.internal.whatif.Questions;
import clustertakt.analysis.internal.whatif.Trials;
import clustertakt.analysis.internal.whatif.WarningCurve;
import clustertakt.drawing.sweep.SweepChart;
import clustertakt.model.Document;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a document asks in its What-if tab, planned for a report or a workbook.
 *
 * @param warnings where no cleaning is studied: what more warning would save the first triggered one
 * @param comparison of the tool, in the first column, and its pinned scenarios
 * @param baseline the column that the others are compared with
 */
record WhatIfFindings(
        Optional<CleaningStudy> study,
        Optional<WarningCurve> warnings,
        Optional<SweepChart> sweep,
        Optional<Comparison> comparison,
        int baseline) {
    /** Beyond this, the runs that weigh a warning are too long to plan without being asked for. */
    private static final int MOST_CHAMBERS_UNASKED = 60;

    /** Can take long. */
    static WhatIfFindings of(Document document) {
        Tool tool = document.tool();
        Trials trials = new Trials();
        Optional<CleaningStudy> study =
                Questions.reported(document).map(question -> CleaningStudy.of(tool, question, trials, stage -> {}));
        Optional<WarningCurve> warnings = study.isPresent()
                        || Yardstick.isOneRun(tool)
                        || tool.cleanings().isEmpty()
                        || tool.chamberCount() > MOST_CHAMBERS_UNASKED
                ? Optional.empty()
                : Optional.of(WarningCurve.of(tool, Questions.usual(tool), trials));
        List<Scenario> all = Stream.concat(Stream.of(new Scenario("This report", tool)), document.scenarios().stream())
                .toList();
        return new WhatIfFindings(
                study.filter(it -> !it.shown().isEmpty()),
                warnings.filter(curve ->
                        curve.points().stream().anyMatch(it -> it.lostTime().isPresent())),
                Questions.sweep(document)
                        .map(sweep -> new SweepChart(
                                sweep,
                                sweep.points().stream().map(Optional::of).toList(),
                                Questions.metric(document).orElse(sweep.usualMetric()))),
                all.size() > 1 ? Optional.of(Comparison.of(all)) : Optional.empty(),
                document.whatIf().baselineAmong(document.scenarios().size()));
    }
}
