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
import clustertakt.engine.result.Run;
import clustertakt.model.Phrases;
import clustertakt.model.Scenario;
import clustertakt.model.Tool;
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

    record Section(String title, List<Block> blocks) {}

    static Report of(Results results, List<Scenario> scenarios) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        List<Section> sections = new ArrayList<>();
        sections.add(new Section("Layout", List.of(new Block.Layout(LayoutPictures.of(results, PALETTE)))));
        results.index().ifPresent(index -> sections.add(timeline(index)));

        if (!tool.cleanings().isEmpty()) {
            sections.add(new Section("Triggered cleanings", Listings.cleanings(plan)));
        }
        sections.add(new Section("The two methods", List.of(Listings.methods(results))));
        sections.add(new Section("Recipe", List.of(Listings.recipe(plan))));
        Picture workload = WorkloadPictures.of(results, PALETTE);
        if (workload.height() <= TALLEST_CHART) {
            sections.add(
                    new Section("Workload", List.of(new Block.Chart("Workload of each step and robot", workload))));
        }
        sections.add(new Section("Conditions of the closed form", ConditionListings.of(results)));

        if (!scenarios.isEmpty()) {
            sections.add(new Section("Pinned scenarios", Listings.scenarios(tool, scenarios)));
        }
        sections.add(basis());
        boolean undecided = Verdicts.undecided(plan);
        return new Report(
                tool.name().isBlank() ? "Cluster tool plan" : tool.name(),
                subtitle(tool),
                plan.feasible() ? PALETTE.good() : undecided ? PALETTE.mutedText() : PALETTE.danger(),
                (plan.feasible() ? Block.HOLDS : undecided ? "" : Block.FAILS) + Verdicts.headline(plan),
                Verdicts.explanation(results),
                figures(results),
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

    /** An infeasible plan has no throughput and no cost, so it shows none. */
    private static List<Figure> figures(Results results) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        List<Figure> figures = new ArrayList<>();
        plan.rhythm().ifPresent(rhythm -> {
            String pace = tool.namesOf(rhythm.bottleneck());
            figures.add(
                    new Figure("Cycle time", Phrases.time(rhythm.cycleTime()), pace.isEmpty() ? "" : "set by " + pace));
        });
        if (!plan.feasible()) {
            plan.problem()
                    .orElseThrow()
                    .shortfall()
                    .ifPresent(seconds -> figures.add(
                            new Figure("Shortfall", Phrases.time(seconds), "by which the limits conflict")));
            plan.problem()
                    .orElseThrow()
                    .shortestPeriod()
                    .ifPresent(period -> figures.add(new Figure(
                            "Shortest period", Phrases.count(period, "wafer"), "with which the cleaning fits")));
            return figures;
        }
        RunIndex index = results.index().orElseThrow();
        Run run = index.run();
        figures.add(
                0,
                new Figure(
                        "Throughput",
                        Phrases.rate(plan.wafersPerHour().orElseThrow()),
                        run.longRun().isPresent() ? "in the long run, with cleanings" : "in the steady rhythm"));
        figures.add(new Figure(
                "Lost to cleaning", Phrases.time(run.lostTime()), Phrases.count(run.virtualWafers(), "virtual wafer")));
        figures.add(
                new Figure("Residency margin", Phrases.time(index.leastResidencyMargin()), "the least of any wafer"));
        figures.add(new Figure(
                "Run of " + Phrases.count(tool.wafers(), "wafer"),
                duration(run.makespan()),
                "from empty tool to empty tool"));
        return figures;
    }

    private static String duration(double seconds) {
        long minutes = Math.round(seconds / 60);
        if (minutes < 10) {
            return Phrases.time(seconds);
        }
        return (minutes < 60 ? "" : String.format(Locale.ROOT, "%,d h ", minutes / 60)) + minutes % 60 + " min";
    }

    private static Section timeline(RunIndex index) {
        int cleanings = index.run().timeline().cleanings().size();
        String title =
                cleanings == 0 ? "Timeline" : "Timeline around the " + (cleanings > 1 ? "first " : "") + "cleaning";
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

    private static Section basis() {
        return new Section(
                "What the figures rest on",
                List.of(
                        new Block.Paragraph(
                                "Robots have one arm, the clusters stand in a line, all times are constant, and pumping and venting"
                                        + " the load lock take no time. A plan is called feasible only after a separate replay has checked every move,"
                                        + " stay and cleaning in it."),
                        new Block.Paragraph(
                                "A virtual wafer is a turn that is left empty to give a chamber time. \"Optimal\" and \"infeasible\""
                                        + " hold among plans in which each robot serves its steps from last to first, parallel chambers are used in turn,"
                                        + " and the chosen steady rhythm returns soon after a cleaning. The closed form is the method of Zhu, Li, Wang and Hou,"
                                        + " IEEE/CAA Journal of Automatica Sinica 10(10), 2023.")));
    }
}
