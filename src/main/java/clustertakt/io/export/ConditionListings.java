package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.model.Cleaning;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report's section on the closed form: its steady state, and (19)–(24) for each cleaning. */
final class ConditionListings {
    private static final int MOST_CLEANINGS = 3;

    private final Tool tool;
    private final List<List<String>> rows = new ArrayList<>();

    private ConditionListings(Tool tool) {
        this.tool = tool;
    }

    static List<Block> of(Results results) {
        Tool tool = results.tool();
        if (results.closedForm().closedForm().isEmpty()) {
            return List.of(new Block.Paragraph(
                    results.closedForm().problem().orElseThrow().sentence()
                            + " So its conditions (19)–(24) do not apply."));
        }
        ClosedFormReport report = results.closedForm().closedForm().get();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("At the cycle time of " + Phrases.time(report.lowerBound())
                + ", a condition holds where what is available is at least what is needed."
                + (tool.method() == Method.CLOSED_FORM
                        ? ""
                        : " One that fails shows only that the paper's shortcut does not reach this case: the plan in "
                                + tool.method().title().toLowerCase(Locale.ROOT) + " is timed differently.")));
        blocks.add(new ConditionListings(tool).steadyState(report));
        List<CleaningAnalysis> analyses = report.cleanings();
        IntStream.range(0, analyses.size())
                .boxed()
                .sorted(Comparator.comparing(
                        index -> analyses.get(index).conditions().stream().allMatch(Condition::holds)))
                .limit(MOST_CLEANINGS)
                .sorted()
                .forEach(index -> {
                    blocks.add(figures(tool, tool.cleanings().get(index), analyses.get(index)));
                    if (!analyses.get(index).conditions().isEmpty()) {
                        blocks.add(new ConditionListings(tool).conditions(analyses.get(index)));
                    }
                });
        if (analyses.size() > MOST_CLEANINGS) {
            blocks.add(new Block.Paragraph(
                    "These are " + MOST_CLEANINGS + " of " + Phrases.count(analyses.size(), "cleaning")
                            + ", with preference for those whose conditions fail."));
        } else if (analyses.isEmpty()) {
            blocks.add(new Block.Paragraph("Conditions (19)–(24) do not apply, as "
                    + (tool.cleanings().isEmpty()
                            ? "no cleaning is triggered."
                            : "the closed form has no steady state.")));
        }
        return blocks;
    }

    private static Block figures(Tool tool, Cleaning cleaning, CleaningAnalysis analysis) {
        return new Block.Paragraph("For the cleaning of " + tool.nameOf(cleaning.chamber())
                + ", a virtual wafer leaves the load lock at t = "
                + Phrases.time(analysis.releaseTime()) + " (" + Phrases.time(analysis.releaseAt())
                + " on the timeline), "
                + (analysis.inTime() ? "in time" : "too late") + ". It frees η = " + Phrases.time(analysis.gainedTime())
                + ", and the cleaning takes ρ = " + Phrases.time(cleaning.duration()) + "."
                + (analysis.stretch() > 0 ? " Cycles stretch by Δ = " + Phrases.time(analysis.stretch()) + "." : "")
                + (analysis.hold() > 0 ? " A wafer is held for γ = " + Phrases.time(analysis.hold()) + "." : "")
                + exemptions(analysis));
    }

    /** A sentence for the conditions that apply to no cluster. */
    private static String exemptions(CleaningAnalysis analysis) {
        Map<String, List<String>> byReasons = new LinkedHashMap<>();
        for (ConditionRule rule : ConditionRule.values()) {
            if (analysis.conditions().stream().noneMatch(condition -> condition.rule() == rule)) {
                List<String> reasons = analysis.exemptions().stream()
                        .filter(exemption -> exemption.rule() == rule)
                        .map(CleaningAnalysis.Exemption::why)
                        .distinct()
                        .toList();
                byReasons
                        .computeIfAbsent(
                                reasons.size() == 1 ? ": " + reasons.get(0) : " to any cluster",
                                unused -> new ArrayList<>())
                        .add("(" + rule.number() + ")");
            }
        }
        return byReasons.entrySet().stream()
                .map(group -> " " + Phrases.list(group.getValue())
                        + (group.getValue().size() == 1 ? " does" : " do") + " not apply" + group.getKey() + ".")
                .collect(Collectors.joining());
    }

    private Block steadyState(ClosedFormReport report) {
        for (ClosedFormReport.Balance balance : report.clusters()) {
            row(
                    balance.cluster() == 1 ? "Each robot has the wait that residency limits force on it" : "",
                    "Robot " + balance.cluster() + (balance.schedulable() ? ", Case " + balance.paperCase() : ""),
                    balance.totalWait(),
                    balance.forcedWait());
        }
        for (ClosedFormReport.BufferCheck check : report.buffers()) {
            row(
                    check.cluster() == 1 ? "Both robots can serve their buffer within one cycle" : "",
                    tool.nameOf(new Station.Buffer(check.cluster())),
                    check.left(),
                    check.right());
        }
        return listing("Steady state");
    }

    private Block conditions(CleaningAnalysis analysis) {
        for (ConditionRule rule : ConditionRule.values()) {
            String meaning = "(" + rule.number() + ") " + rule.meaning();
            for (Condition condition : analysis.conditions()) {
                if (condition.rule() == rule) {
                    row(meaning, tool.nameOf(condition.place()), condition.left(), condition.right());
                    meaning = "";
                }
            }
        }
        return listing("Long cleaning");
    }

    private void row(String meaning, String where, double left, double right) {
        rows.add(List.of(
                meaning,
                where,
                Phrases.time(left),
                Phrases.time(right),
                Phrases.time(left - right),
                Seconds.atLeast(left, right) ? Block.HOLDS + "holds" : Block.FAILS + "fails"));
    }

    private Block listing(String heading) {
        return new Block.Listing(
                List.of(heading, "Where", "Available", "Needed", "Slack", "Result"), Set.of(2, 3, 4), rows);
    }
}
