package clustertakt.analysis.internal.summary;

import clustertakt.analysis.Figures;
import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.Rivals;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.model.internal.LimitNames;
import java.util.List;

/**
 * The answer in five seconds: a verdict, four labelled figures and at most one sentence. The card, Present, the reports and
 * the command line show these very texts. The numbers behind them are in {@link Figures} and {@link Loads}.
 *
 * @param figures throughput, what cleaning costs, what limits the tool and the least margin; none where there is no plan
 * @param sentence what needs attention, which may be nothing; with no plan, the reason
 */
public record Summary(Tone tone, String headline, List<Figure> figures, String sentence) {
    /** Where in {@link #figures} the one on what limits the tool stands. */
    public static final int LIMIT = 2;

    /** A hold is worth a warning from here on: a wafer out of a hot chamber has cooled, and its surface has aged. */
    private static final double LONG_HOLD = 30;

    /** Whether the tool can run. */
    public enum Tone {
        FEASIBLE,
        INFEASIBLE,
        /** This method has no plan, which says nothing against the tool. */
        OPEN
    }

    /** "Throughput", "67.0 wafers/h", "in the long run". */
    public record Figure(String label, String value, String remark) {}

    /** Of the chosen plan. Quick enough for the thread that paints. */
    public static Summary of(Results results) {
        Plan plan = results.chosen();
        String headline = Verdicts.headline(results);
        if (results.figures().isEmpty()) {
            boolean open = Verdicts.undecided(plan) || Rivals.outdoPaper(plan, results.plans());
            return new Summary(open ? Tone.OPEN : Tone.INFEASIBLE, headline, List.of(), Verdicts.explanation(results));
        }
        Figures figures = results.figures().get();
        return new Summary(Tone.FEASIBLE, headline, KeyFigures.of(plan, figures), attention(results, figures));
    }

    /** The first of these that applies: what could harm a wafer or mislead comes before what could be gained. */
    private static String attention(Results results, Figures figures) {
        Plan plan = results.chosen();
        Tool tool = plan.tool();
        long notDue = plan.run().orElseThrow().outcomes().stream()
                .filter(it -> it.status() == CleaningOutcome.Status.NOT_DUE)
                .count();
        if (notDue > 0) {
            return (tool.cleanings().size() == 1
                            ? "The triggered cleaning does"
                            : notDue + " of the triggered cleanings " + (notDue == 1 ? "does" : "do"))
                    + " not fall due in this run.";
        } else if (figures.longestHold() >= LONG_HOLD) {
            return "A wafer waits on a robot's arm for up to " + Phrases.time(figures.longestHold()) + ".";
        }
        return plan.rhythm()
                .flatMap(Rhythm::limitCost)
                .map(cost -> "Without " + LimitNames.of(tool, cost.places()) + ", a cycle could be "
                        + Phrases.time(cost.seconds()) + " shorter.")
                .or(() -> Rivals.better(plan, results.plans()).map(other -> Rivals.lead(other, plan) + "."))
                .orElseGet(() -> down(tool));
    }

    private static String down(Tool tool) {
        List<String> names = Names.ofChambersDown(tool);
        return names.isEmpty() ? "" : Phrases.list(names) + (names.size() == 1 ? " is down." : " are down.");
    }
}
