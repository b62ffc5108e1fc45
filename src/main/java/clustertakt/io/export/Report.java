package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a report says, apart from how it is set.
 *
 * @param state the verdict's colour, which its headline tells in words too
 */
record Report(
        String title,
        String subtitle,
        Colour state,
        String headline,
        String explanation,
        List<Summary.Figure> figures,
        List<Section> sections) {
    static final Palette PALETTE = Palette.LIGHT;

    /** A taller workload chart could not be read on a page. */
    private static final double TALLEST_CHART = 900;

    record Section(String title, List<Block> blocks) {}

    /** What a manager reads comes first: what to buy, the lots, the answer on cleaning and the alternatives. */
    static Report of(Results results, WhatIfFindings findings) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        ReportFront front = new ReportFront(results);
        Summary summary = front.summary();
        List<Section> sections = new ArrayList<>();
        front.hardware().ifPresent(sections::add);
        front.lots().ifPresent(sections::add);
        Optional<Section> costs = front.costs();
        costs.filter(unused -> tool.hasLots()).ifPresent(sections::add);
        findings.study()
                .ifPresent(study -> sections.addAll(List.of(ReportWhatIf.answer(study), ReportWhatIf.periods(study))));
        costs.filter(unused -> !tool.hasLots()).ifPresent(sections::add);
        sections.add(new Section("Layout", List.of(new Block.Layout(LayoutPictures.of(results, PALETTE)))));
        Picture workload = WorkloadPictures.of(results, PALETTE);
        if (workload.height() <= TALLEST_CHART) {
            sections.add(new Section(
                    "Workload", List.of(new Block.Chart("Where the time of each step and robot goes", workload))));
        }
        findings.comparison()
                .ifPresent(comparison -> sections.add(ReportWhatIf.scenarios(comparison, findings.baseline())));
        findings.sweep().ifPresent(chart -> sections.add(ReportWhatIf.sweep(chart)));
        results.index().ifPresent(index -> sections.add(timeline(index)));

        if (!tool.cleanings().isEmpty()) {
            sections.add(new Section("Triggered cleanings", Listings.cleanings(plan)));
        }
        findings.warnings().ifPresent(curve -> sections.add(ReportWhatIf.warning(plan, curve)));
        if (!tool.hasLots()) {
            sections.add(new Section("The methods", List.of(Listings.methods(results))));
        }
        sections.add(new Section("Recipe", RecipeListing.of(plan)));
        ConditionListings.of(results).ifPresent(sections::add);
        sections.add(basis(tool));

        return new Report(
                tool.name().isBlank() ? "Cluster tool plan" : tool.name(),
                subtitle(tool),
                switch (summary.tone()) {
                    case FEASIBLE -> PALETTE.good();
                    case INFEASIBLE -> PALETTE.danger();
                    case OPEN -> PALETTE.mutedText();
                },
                Block.mark(summary.tone()) + summary.headline(),
                front.explanation(),
                front.figures(),
                sections);
    }

    private static String subtitle(Tool tool) {
        return String.join(
                "  ·  ",
                Phrases.count(tool.clusterCount(), "cluster"),
                Phrases.count(tool.chamberCount(), "chamber"),
                "method: " + tool.method().title().toLowerCase(Locale.ROOT),
                LocalDate.now(ZoneId.systemDefault()).toString());
    }

    private static Section timeline(RunIndex index) {
        int cleanings = index.run().timeline().cleanings().size();
        boolean signalled = index.run().timeline().cleanings().stream()
                .anyMatch(span -> span.trigger().isPresent());
        // With a signal, the chart of lots shows only the minutes around its cleaning.
        String title = index.tool().hasLots() && !signalled
                ? "Timeline of the lots"
                : cleanings == 0
                        ? (index.tool().hasPeriodicRules()
                                ? "Timeline of this run, in which no cleaning falls due"
                                : "Timeline")
                        : "Timeline around the " + (cleanings > 1 ? "first " : "")
                                + (index.tool().hasLots() ? "triggered " : "") + "cleaning";
        Block chart = new Block.Chart("Gantt chart", GanttPictures.aroundCleaning(index, PALETTE));
        return new Section(
                title,
                index.plan().feasible()
                        ? List.of(chart)
                        : List.of(
                                new Block.Paragraph(
                                        "This timeline is not a plan to run. It shows what breaks, or leaves out a cleaning that could not be planned."),
                                chart));
    }

    private static Section basis(Tool tool) {
        String locks = tool.hasLoadLocks()
                ? "A load lock pumps or vents whenever its other side is served."
                : "Wafers enter and leave with no time to pump or vent.";
        return new Section(
                "What the figures rest on",
                List.of(
                        new Block.Paragraph(
                                "The clusters stand in a line, and times are constant or within their given spread. "
                                        + locks
                                        + " A plan is called feasible only after a separate replay has checked every move, stay and cleaning in it."
                                        + (Yardstick.isOneRun(tool)
                                                ? " Throughput is the rate of this run, from its start to its end."
                                                : " Throughput is the long-run rate with periodic cleanings; a triggered cleaning costs time once.")
                                        + " The margin is the closest that a wafer comes to overstaying in a chamber."),
                        new Block.Paragraph(
                                tool.hasLots()
                                        ? "The plan comes from a search that may change each robot's order and choose among chambers, so a better one may exist."
                                        : "In fixed order each robot repeats one sequence, and a virtual wafer, a turn that is left empty, gives a chamber time."
                                                + " Free order may change the sequence and send wafers to sibling chambers. Under periodic rules and in free order a plan"
                                                + " comes from a search, so a better one may exist where it is short of its limit. The closed form is the method of"
                                                + " Zhu, Li, Wang and Hou, IEEE/CAA Journal of Automatica Sinica 10(10), 2023.")));
    }
}
