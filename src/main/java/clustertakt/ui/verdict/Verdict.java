package clustertakt.ui.verdict;

import clustertakt.analysis.Results;
import clustertakt.analysis.Verdicts;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.ui.fields.State;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the card says.
 *
 * @param rate the long-run rate of the chosen plan; empty where it is not feasible
 * @param tiles the result of each method, in the order of {@link Method}
 */
public record Verdict(State state, String headline, String rate, List<Tile> tiles, String explanation) {
    /** One method's result: two lines of figures, or what it came to instead. */
    public record Tile(Method method, String title, State state, String first, String second) {}

    static Verdict pending(String headline, String explanation) {
        List<Tile> tiles = Stream.of(Method.values())
                .map(method -> new Tile(method, method.title(), State.NEUTRAL, "–", ""))
                .toList();
        return new Verdict(State.NEUTRAL, headline, "", tiles, explanation);
    }

    static Verdict of(Results results) {
        Plan chosen = results.chosen();
        return new Verdict(
                state(chosen),
                Verdicts.headline(chosen),
                chosen.feasible() ? Phrases.rate(chosen.wafersPerHour().orElseThrow()) : "",
                List.of(tile(results.closedForm()), tile(results.optimal())),
                Verdicts.explanation(results));
    }

    private static State state(Plan plan) {
        return Verdicts.undecided(plan) ? State.NEUTRAL : State.of(plan.feasible());
    }

    private static Tile tile(Plan plan) {
        String title = Verdicts.title(plan);
        String cycle = plan.rhythm()
                .map(rhythm -> "cycle " + Phrases.time(rhythm.cycleTime()))
                .orElse("no steady state");
        if (!plan.feasible()) {
            return new Tile(plan.method(), title, state(plan), Verdicts.headline(plan), cycle);
        }
        Run run = plan.run().orElseThrow();
        return new Tile(
                plan.method(),
                title,
                State.GOOD,
                Phrases.rate(plan.wafersPerHour().orElseThrow()),
                run.longRun()
                        .map(rate -> "limit " + Phrases.rate(rate.limitPerHour()))
                        .orElse(cycle + " · lost " + Phrases.time(run.lostTime())));
    }
}
