package clustertakt.ui.conditions;

import clustertakt.analysis.internal.ConditionWords;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.ConditionRule;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.ui.fields.State;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One of (19)–(24) over all clusters.
 *
 * @param rows those that apply
 */
public record RuleSummary(ConditionRule rule, List<Condition> rows) {
    static List<RuleSummary> of(Optional<CleaningAnalysis> analysis) {
        List<Condition> all = analysis.map(CleaningAnalysis::conditions).orElse(List.of());
        return Stream.of(ConditionRule.values())
                .map(rule -> new RuleSummary(
                        rule, all.stream().filter(row -> row.rule() == rule).toList()))
                .toList();
    }

    public State state() {
        return rows.isEmpty() ? State.NEUTRAL : State.of(rows.stream().allMatch(Condition::holds));
    }

    /** The least slack, short enough for a chip: "+6 s", "-3 s" or "n/a". */
    public String slack() {
        return tightest()
                .map(row -> Double.isInfinite(row.slack())
                        ? "∞"
                        : (Seconds.less(0, row.slack()) ? "+" : "")
                                + Phrases.time(Math.abs(row.slack()) < 100 ? row.slack() : Math.rint(row.slack())))
                .orElse("n/a");
    }

    /** Its row in the panel, which points at the places that fail, or else at all. */
    Finding finding() {
        State state = state();
        return new Finding(
                "condition-" + rule.number(),
                Finding.Level.CHECK,
                state,
                ConditionWords.title(rule) + ": "
                        + Character.toLowerCase(rule.meaning().charAt(0))
                        + rule.meaning().substring(1),
                rule.formula() + "\n" + ConditionWords.symbols(rule),
                Finding.outcome(state),
                rows.stream()
                        .filter(row -> state == State.GOOD || !row.holds())
                        .map(Condition::place)
                        .distinct()
                        .toList(),
                tightest().stream().mapToInt(Condition::cycle).findFirst());
    }

    private Optional<Condition> tightest() {
        return rows.stream().min(Comparator.comparingDouble(Condition::slack));
    }
}
