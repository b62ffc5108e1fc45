package clustertakt.io.export;

import clustertakt.analysis.Results;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Seconds;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The sentences of a verdict. They claim of a plan only what its planner proves. */
final class Wording {
    private static final int LONGEST_LIST = 6;

    private Wording() {}

    static boolean undecided(Plan plan) {
        return plan.problem()
                .filter(problem ->
                        problem.kind() == Problem.Kind.OUTSIDE_METHOD || problem.kind() == Problem.Kind.TOO_LARGE)
                .isPresent();
    }

    static String headline(Plan plan) {
        return plan.problem()
                .map(problem -> switch (problem.kind()) {
                    case OUTSIDE_METHOD -> "Outside the method";
                    case TOO_LARGE -> "Too large to plan";
                    default -> "Infeasible";
                })
                .orElse("Feasible");
    }

    static String title(Plan plan) {
        return plan.method() == Method.OPTIMAL && plan.feasible() && !provenBest(plan)
                ? "Best plan found"
                : plan.method().title();
    }

    static String explanation(Results results) {
        Plan chosen = results.chosen();
        Optional<Problem> problem = chosen.problem();
        if (problem.isPresent()) {
            return problem.get().sentence() + otherMethod(results);
        }
        if (chosen.method() == Method.CLOSED_FORM) {
            return closedForm(results);
        }
        return (claim(chosen) + " " + failedConditions(results)).strip();
    }

    /** Whether the optimal planner's feasible plan is known to be the best: neither greedy nor short of the limit. */
    static boolean provenBest(Plan plan) {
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
                return "With periodic cleaning the long-run rate reaches the limit of " + rate(rate.limitPerHour())
                        + " that no schedule beats, so it is optimal.";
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
        return "The " + count(run.outcomes().size(), "cleaning") + " take "
                + count(run.virtualWafers(), "virtual wafer") + " and cost " + time(run.lostTime())
                + ".";
    }

    private static String pace(Plan plan) {
        Rhythm rhythm = plan.rhythm().orElseThrow();
        List<String> names =
                rhythm.bottleneck().stream().map(plan.tool()::nameOf).toList();
        double margin = rhythm.residencyMargin(plan.tool());
        return (names.isEmpty() ? "" : list(names) + (names.size() == 1 ? " sets" : " set") + " the pace. ")
                + (Double.isFinite(margin)
                        ? "The least residency margin is " + time(margin) + "."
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
            return list(failed) + (failed.size() == 1 ? " fails, but it binds" : " fail, but they bind")
                    + " only the closed form: this plan is timed differently and passes the replay.";
        }
        boolean refused = results.closedForm()
                .problem()
                .filter(problem -> problem.kind() != Problem.Kind.OUTSIDE_METHOD)
                .isPresent();
        return refused ? "The closed form finds no plan, but this one passes the replay." : "";
    }

    /** "1 wafer", "2,000 wafers". */
    static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "a", "a and b", "a, b and c"; a long list ends in "and 4 more". */
    static String list(List<String> items) {
        if (items.size() > LONGEST_LIST) {
            return String.join(", ", items.subList(0, 3)) + " and " + (items.size() - 3) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "54.5 wafers/h"; a slow rate keeps more digits. */
    static String rate(double wafersPerHour) {
        return (wafersPerHour < 10 ? Seconds.number(wafersPerHour) : String.format(Locale.ROOT, "%.1f", wafersPerHour))
                + " wafers/h";
    }

    /** A time with its unit, where rounding noise reads as 0 and infinity as "no limit". */
    static String time(double seconds) {
        return Double.isInfinite(seconds) ? "no limit" : Seconds.text(Seconds.same(seconds, 0) ? 0 : seconds);
    }
}
