package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.analysis.internal.ConditionWords;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.engine.result.Problem;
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
import java.util.Optional;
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

    /** Empty where none of (19)–(24) applies. */
    static Optional<Report.Section> of(Results results) {
        return results.closedForm()
                .closedForm()
                .filter(report -> report.cleanings().stream()
                        .anyMatch(it -> !it.conditions().isEmpty()))
                .map(report -> new Report.Section("Conditions of the closed form", blocks(results, report)));
    }

    private static List<Block> blocks(Results results, ClosedFormReport report) {
        Tool tool = results.tool();
        List<Block> blocks = new ArrayList<>();
        results.closedForm()
                .problem()
                .filter(it -> it.kind() == Problem.Kind.CONDITION_FAILS)
                .ifPresent(it -> blocks.add(new Block.Paragraph(it.sentence())));
        blocks.add(new Block.Paragraph("At the cycle time of " + Phrases.time(report.lowerBound())
                + ", a condition holds where what is available is at least what is needed."
                + (tool.method() == Method.CLOSED_FORM
                        ? ""
                        : " One that fails shows only that the paper's method does not manage this case: the plan in "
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
            String meaning = ConditionWords.title(rule) + ". " + rule.meaning();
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
