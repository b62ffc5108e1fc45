package clustertakt.analysis;

import clustertakt.analysis.internal.RhythmWords;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import java.util.List;
import java.util.Optional;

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

    /** Whether the plan, being outside its method, too large or not found, says nothing about whether the recipe can run. */
    public static boolean undecided(Plan plan) {
        return plan.problem()
                .map(Problem::kind)
                .filter(kind -> kind == Problem.Kind.OUTSIDE_METHOD || kind == Problem.Kind.TOO_LARGE || kind == Problem.Kind.NO_PLAN_FOUND)
                .isPresent();
    }

    /** The method's name, or "Best plan found" where "Optimal" would claim too much. */
    public static String title(Plan plan) {
        return plan.method() == Method.OPTIMAL && plan.feasible() && !provenBest(plan)
                ? "Best plan found"
                : plan.method().title();
    }

    /** Why the chosen plan is infeasible, or what it achieves, and how the other method compares. */
    public static String explanation(Results results) {
        Plan chosen = results.chosen();
        Optional<Problem> problem = chosen.problem();
        if (problem.isPresent()) {
            return problem.get().sentence() + otherMethod(results);
        }
        double longest = results.index().orElseThrow().longestHold();
        String hold =
                Seconds.less(0, longest) ? " A wafer waits on an arm for up to " + Seconds.text(longest) + "." : "";
        if (chosen.method() == Method.CLOSED_FORM) {
            return closedForm(results) + hold;
        }
        return (claim(chosen) + hold + " " + failedConditions(results)).strip();
    }

    /** Whether the optimal planner's feasible plan is known to be the best: neither greedy nor short of the limit. */
    private static boolean provenBest(Plan plan) {
        return plan.run()
                .flatMap(Run::longRun)
                .map(rate -> rate.reachesLimit() && plan.tool().cleanings().isEmpty())
                .orElse(plan.tool().cleanings().size() <= 1);
    }

    private static String otherMethod(Results results) {
        if (results.tool().method() == Method.CLOSED_FORM && results.optimal().feasible()) {
            return " The optimal planner has a plan.";
        }
        return results.tool().method() == Method.OPTIMAL && results.closedForm().feasible()
                ? " The closed form, with its own rhythm, has a plan."
                : "";
    }

    private static String closedForm(Results results) {
        Run run = results.closedForm().run().orElseThrow();
        String text = run.outcomes().isEmpty() ? pace(results.closedForm()) : cleanings(run);
        if (results.optimal().feasible()) {
            double saved =
                    run.lostTime() - results.optimal().run().orElseThrow().lostTime();
            if (Seconds.less(0, saved)) {
                return text + " The optimal planner loses " + Seconds.text(saved) + " less.";
            }
        }
        return text;
    }

    private static String claim(Plan plan) {
        Run run = plan.run().orElseThrow();
        if (run.longRun().isPresent()) {
            Run.LongRun rate = run.longRun().get();
            if (rate.reachesLimit()) {
                return "With periodic cleaning the long-run rate reaches the limit of "
                        + Phrases.rate(rate.limitPerHour()) + " that no schedule beats"
                        + (provenBest(plan)
                                ? ", so it is optimal."
                                : ". The triggered cleanings may have a better plan.");
            }
            return "With periodic cleaning the long-run rate is " + Seconds.number(rate.wafersPerHour())
                    + " wafers/h, against a limit of " + Seconds.number(rate.limitPerHour())
                    + " that no schedule beats. A faster plan may exist.";
        }
        if (run.outcomes().isEmpty()) {
            return pace(plan);
        }
        return cleanings(run)
                + (run.outcomes().size() > 1 ? " They are planned signal by signal, so a better plan may exist." : "");
    }

    private static String cleanings(Run run) {
        if (run.outcomes().size() == 1) {
            return run.outcomes().get(0).note();
        }
        return "The " + Phrases.count(run.outcomes().size(), "cleaning") + " take "
                + Phrases.count(run.virtualWafers(), "virtual wafer") + " and cost " + Phrases.time(run.lostTime())
                + ".";
    }

    private static String pace(Plan plan) {
        Rhythm rhythm = plan.rhythm().orElseThrow();
        double margin = rhythm.residencyMargin(plan.tool());
        return RhythmWords.pace(plan.tool(), rhythm) + " "
                + (Double.isFinite(margin)
                        ? "The least residency margin is " + Phrases.time(margin) + "."
                        : "No step has a residency limit.");
    }

    private static String failedConditions(Results results) {
        List<String> failed = results.closedForm().closedForm().stream()
                .flatMap(report -> report.cleanings().stream())
                .flatMap(analysis -> analysis.conditions().stream())
                .filter(condition -> !condition.holds())
                .map(condition -> "(" + condition.rule().number() + ")")
                .distinct()
                .sorted()
                .toList();
        if (!failed.isEmpty()) {
            return Phrases.list(failed) + (failed.size() == 1 ? " fails, but it binds" : " fail, but they bind")
                    + " only the closed form: this plan is timed differently and passes the replay.";
        }
        boolean refused = results.closedForm()
                .problem()
                .filter(problem -> problem.kind() != Problem.Kind.OUTSIDE_METHOD)
                .isPresent();
        return refused ? "The closed form finds no plan, but this one passes the replay." : "";
    }
}
