package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Verdicts;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
        List<Figure> figures,
        List<Section> sections) {
    static final Palette PALETTE = Palette.LIGHT;

    /** A taller workload chart could not be read on a page. */
    private static final double TALLEST_CHART = 900;

    record Figure(String label, String value, String remark) {}

    record Section(String title, List<Block> blocks, boolean ownPage) {
        Section(String title, List<Block> blocks) {
            this(title, blocks, false);
        }
    }

    /** What a manager reads comes first: the answer on cleaning and the alternatives. */
    static Report of(Results results, WhatIfFindings findings) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        List<Section> sections = new ArrayList<>();
        findings.study()
                .ifPresent(study -> sections.addAll(List.of(ReportWhatIf.answer(study), ReportWhatIf.periods(study))));
        sections.add(new Section("Layout", List.of(new Block.Layout(LayoutPictures.of(results, PALETTE)))));
        findings.comparison()
                .ifPresent(comparison -> sections.add(ReportWhatIf.scenarios(comparison, findings.baseline())));
        findings.sweep().ifPresent(chart -> sections.add(ReportWhatIf.sweep(chart)));
        results.index().ifPresent(index -> sections.add(timeline(index)));

        if (!tool.cleanings().isEmpty()) {
            sections.add(new Section("Triggered cleanings", Listings.cleanings(plan)));
        }
        findings.warnings().ifPresent(curve -> sections.add(ReportWhatIf.warning(plan, curve)));
        sections.add(new Section("The methods", List.of(Listings.methods(results))));
        sections.add(new Section("Recipe", RecipeListing.of(plan)));
        Picture workload = WorkloadPictures.of(results, PALETTE);
        if (workload.height() <= TALLEST_CHART) {
            sections.add(
                    new Section("Workload", List.of(new Block.Chart("Workload of each step and robot", workload))));
        }
        sections.add(basis(tool));
        List<Block> conditions = new ArrayList<>(ConditionListings.of(results));
        results.closedForm()
                .problem()
                .filter(it -> it.kind() == Problem.Kind.CONDITION_FAILS)
                .ifPresent(it -> conditions.add(0, new Block.Paragraph(it.sentence())));
        boolean papers = Equipment.beyondThePaper(tool).isEmpty()
                && results.closedForm().closedForm().isPresent();
        sections.add(new Section("Conditions of the closed form", conditions, papers));
        ReportSummary summary = new ReportSummary(results);
        boolean undecided = Verdicts.undecided(plan);
        return new Report(
                tool.name().isBlank() ? "Cluster tool plan" : tool.name(),
                subtitle(tool),
                plan.feasible() ? PALETTE.good() : undecided ? PALETTE.mutedText() : PALETTE.danger(),
                Listings.verdict(plan),
                summary.explanation(),
                summary.figures(),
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

    static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (minutes < 10) {
            return Phrases.time(seconds);
        }
        return (minutes < 60 ? "" : String.format(Locale.ROOT, "%,d h ", minutes / 60)) + minutes % 60 + " min";
    }

    private static Section timeline(RunIndex index) {
        int cleanings = index.run().timeline().cleanings().size();
        String title = cleanings == 0
                ? (index.tool().hasPeriodicRules()
                        ? "Timeline of this run, in which no cleaning falls due"
                        : "Timeline")
                : "Timeline around the " + (cleanings > 1 ? "first " : "") + "cleaning";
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
                                        + " Throughput is the long-run rate with periodic cleanings; a triggered cleaning costs time once."
                                        + " The residency margin is the closest that a wafer comes to overstaying in a chamber."),
                        new Block.Paragraph(
                                "In fixed order each robot repeats one sequence, and a virtual wafer, a turn that is left empty, gives a chamber time."
                                        + " Free order may change the sequence and send wafers to sibling chambers. Under periodic rules and in free order a plan"
                                        + " comes from a search, so a better one may exist where it is short of its limit. The closed form is the method of"
                                        + " Zhu, Li, Wang and Hou, IEEE/CAA Journal of Automatica Sinica 10(10), 2023.")));
    }
}
