package clustertakt.analysis;

import clustertakt.analysis.internal.CostWords;
import clustertakt.analysis.internal.RhythmWords;
import clustertakt.analysis.internal.Rivals;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of the verdict, in the window and the reports. They claim of a plan only what its planner proves. */
public final class Verdicts {
    private Verdicts() {}

    public static String headline(Plan plan) {
        return plan.problem()
                .map(problem -> switch (problem.kind()) {
                    case OUTSIDE_METHOD -> "Outside the method";
                    case TOO_LARGE -> "Too large to plan";
                    case NO_PLAN_FOUND -> "No plan found";
                    default -> "Infeasible";
                })
                .orElse("Feasible");
    }

    /** That of the chosen plan, but no "Infeasible" for a tool that only the paper's method fails on. */
    public static String headline(Results results) {
        return Rivals.outdoPaper(results.chosen(), results.plans())
                ? "Beyond the paper's method"
                : headline(results.chosen());
    }

    /** Whether the plan, being outside its method, too large or not found, says nothing about whether the recipe can run. */
    public static boolean undecided(Plan plan) {
        return plan.problem()
                .map(Problem::kind)
                .filter(kind -> kind == Problem.Kind.OUTSIDE_METHOD
                        || kind == Problem.Kind.TOO_LARGE
                        || kind == Problem.Kind.NO_PLAN_FOUND)
                .isPresent();
    }

    /** The method's name, with "best found" where its plan is not proved the best that the method allows. */
    public static String title(Plan plan) {
        return plan.method().title() + (plan.feasible() && !provenBest(plan) ? ", best found" : "");
    }

    /** Why the chosen plan is infeasible, or what it achieves, and how the other methods among the results compare. */
    public static String explanation(Results results) {
        Plan chosen = results.chosen();
        Optional<Problem> problem = chosen.problem();
        if (problem.isPresent()) {
            return sentences(problem.get().sentence(), alternative(results, problem.get()));
        }
        Figures figures = results.figures().orElseThrow();
        return sentences(
                CostWords.triggered(chosen, figures.triggeredLostWafers()),
                claim(chosen),
                comparison(results),
                CostWords.periodic(chosen, figures.lostWafersPerHour()),
                RhythmWords.limit(chosen),
                CostWords.marginAndHold(figures.margin(), figures.longestHold()));
    }

    private static String sentences(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** The closed form is a formula and claims nothing. Fixed order is exact for one signal, and free order is a search. */
    private static boolean provenBest(Plan plan) {
        Tool tool = plan.tool();
        Run run = plan.run().orElseThrow();
        boolean rhythm = plan.rhythm().map(Rhythm::proved).orElse(true);
        return switch (plan.method()) {
            case CLOSED_FORM -> true;
            case OPTIMAL ->
                rhythm
                        && run.longRun()
                                .map(rate ->
                                        rate.reachesLimit() && tool.cleanings().isEmpty())
                                .orElse(tool.cleanings().size() <= 1);
            case FREE_ORDER ->
                rhythm
                        && meetsBound(plan)
                        && run.longRun().map(Run.LongRun::reachesLimit).orElse(true);
        };
    }

    private static boolean meetsBound(Plan plan) {
        Yardstick yardstick = Yardstick.of(plan.tool());
        return Seconds.atLeast(yardstick.bound(plan).orElse(0), yardstick.measure(plan));
    }

    /** How good the run is known to be. */
    private static String claim(Plan plan) {
        Yardstick yardstick = Yardstick.of(plan.tool());
        double figure = yardstick.measure(plan);
        OptionalDouble bound = yardstick.bound(plan);
        if (yardstick == Yardstick.CYCLE_TIME || Seconds.same(figure, 0)) {
            return "";
        } else if (bound.isEmpty()) {
            return plan.method() != Method.CLOSED_FORM
                            && plan.tool().cleanings().size() > 1
                    ? "They are planned signal by signal, so a better plan may exist."
                    : "";
        } else if (yardstick == Yardstick.RUN_END) {
            return "This run of " + Phrases.count(plan.tool().wafers(), "wafer") + " ends at " + Seconds.text(figure)
                    + (meetsBound(plan)
                            ? ", and no plan ends sooner."
                            : "; no plan ends before " + Seconds.text(bound.getAsDouble()) + ".");
        }
        if (meetsBound(plan)) {
            return "No plan loses less.";
        }
        return Seconds.less(0, bound.getAsDouble())
                ? "That is the best found; no plan loses less than " + Seconds.text(bound.getAsDouble()) + "."
                : "That is the best found.";
    }

    private static String alternative(Results results, Problem problem) {
        boolean ofOrder = problem.kind() == Problem.Kind.LATE_SIGNAL || problem.kind() == Problem.Kind.CONFLICT;
        return Stream.of(Method.OPTIMAL, Method.FREE_ORDER, Method.CLOSED_FORM)
                .flatMap(method -> results.plans().stream().filter(plan -> plan.method() == method && plan.feasible()))
                .findFirst()
                .map(plan -> plan.method() == Method.CLOSED_FORM
                        ? "The closed form, with its own rhythm, has a plan."
                        : plan.method().title() + " has a plan.")
                .orElse(ofOrder && results.freeOrder().isEmpty() ? "Free order may still find a plan." : "");
    }

    /** Which other method does better; else what free order gains on fixed order. */
    private static String comparison(Results results) {
        Plan chosen = results.chosen();
        Plan fixed = results.optimal();
        Optional<Plan> better = Rivals.better(chosen, results.plans());
        if (better.isPresent()) {
            return Rivals.explainedLead(better.get(), chosen);
        } else if (chosen.method() != Method.FREE_ORDER || chosen.tool().hasLots()) {
            return "";
        } else if (!fixed.feasible()) {
            return "Fixed order has no plan.";
        }
        return Rivals.better(fixed, List.of(chosen))
                .map(free -> Rivals.explainedLead(free, fixed))
                .orElse("");
    }
}
