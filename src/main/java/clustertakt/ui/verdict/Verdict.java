package clustertakt.ui.verdict;

import clustertakt.analysis.Results;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.ui.fields.Phrases;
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
                headline(chosen),
                chosen.feasible() ? Phrases.rate(chosen.wafersPerHour().orElseThrow()) : "",
                List.of(tile(results.closedForm()), tile(results.optimal())),
                Explanation.of(results));
    }

    /** A plan that is outside its method, or too large, says nothing about whether the recipe can run. */
    private static State state(Plan plan) {
        return plan.problem()
                .map(problem -> switch (problem.kind()) {
                    case OUTSIDE_METHOD, TOO_LARGE -> State.NEUTRAL;
                    default -> State.BAD;
                })
                .orElse(State.GOOD);
    }

    private static String headline(Plan plan) {
        return plan.problem()
                .map(problem -> switch (problem.kind()) {
                    case OUTSIDE_METHOD -> "Outside the method";
                    case TOO_LARGE -> "Too large to plan";
                    default -> "Infeasible";
                })
                .orElse("Feasible");
    }

    private static Tile tile(Plan plan) {
        String title = plan.method() == Method.OPTIMAL && plan.feasible() && !Explanation.provenBest(plan)
                ? "Best plan found"
                : plan.method().title();
        String cycle = plan.rhythm()
                .map(rhythm -> "cycle " + Phrases.time(rhythm.cycleTime()))
                .orElse("no steady state");
        if (!plan.feasible()) {
            return new Tile(plan.method(), title, state(plan), headline(plan), cycle);
        }
        return new Tile(
                plan.method(),
                title,
                State.GOOD,
                Phrases.rate(plan.wafersPerHour().orElseThrow()),
                cycle + " · lost " + Phrases.time(plan.run().orElseThrow().lostTime()));
    }
}
