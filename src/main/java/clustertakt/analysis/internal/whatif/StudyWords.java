package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.internal.Amounts;
import clustertakt.model.Limits;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;

/** A {@link CleaningStudy} in sentences, the same in the window and the reports. Each is empty where it has nothing to say. */
public final class StudyWords {
    private static final int MOST_IMPROVEMENTS = 3;

    private StudyWords() {}

    public static String title(CleaningStudy study) {
        return "How often to clean " + study.stepName();
    }

    /** "Every 25 wafers costs 2.9 wafers/h (5.3 %). From every 71 on it costs under 2 %." */
    public static String answer(CleaningStudy study) {
        if (!study.obstacle().isEmpty()) {
            return "There is no answer while the tool has no plan without this cleaning. " + study.obstacle();
        }
        PeriodCurve curve = study.curve();
        Optional<PeriodCurve.Point> now = curve.at(study.period());
        if (now.isEmpty()) {
            return study.progress() < 1 ? "" : "This cleaning is too large to plan.";
        }
        String cost = (study.isCurrent()
                        ? "Cleaning " + study.stepName()
                        : "A cleaning of " + study.stepName() + " for "
                                + Phrases.time(study.question().duration()))
                + " " + every(study.period()) + (study.isCurrent() ? " costs " : " would cost ")
                + cost(curve, now.get().rate())
                + (study.hasOtherRules() ? " on top of the other cleanings." : ".");
        if (study.reach() == 0) {
            return cost;
        }
        String share = Seconds.number(100 * CleaningStudy.CHEAP) + " %";
        String cheap = study.cheap()
                .map(it -> it.period() == 1
                        ? " It costs under " + share + " at any period."
                        : String.format(Locale.ROOT, " From every %,d on it costs under %s.", it.period(), share))
                .orElse(" No period was found at which it costs under " + share + ".");
        return cost + curve.servedBy(now.get()).map(it -> " " + serves(it)).orElse("") + cheap;
    }

    public static String target(CleaningStudy study) {
        if (study.question().target().isEmpty() || study.reach() == 0) {
            return "";
        }
        double rate = study.question().target().getAsDouble();
        String wanted = Seconds.exact(rate) + " wafers/h";
        if (rate > study.curve().uncleaned() + 1e-9) {
            return "No period gives " + wanted + ": with no cleaning of " + study.stepName() + " the tool makes "
                    + Seconds.number(study.curve().uncleaned()) + ".";
        }
        return study.onTarget()
                .map(it -> "The shortest period " + (study.curve().provesShortest(it, rate) ? "" : "found ")
                        + "that gives " + wanted + " is " + Phrases.count(it.period(), "wafer") + ".")
                .orElse("No period of up to " + Phrases.count(Limits.WAFERS, "wafer") + " was found that gives "
                        + wanted + ".");
    }

    /** Cleaning on a signal beside the fixed period of the same length, and what more warning is worth. */
    public static String onSignal(CleaningStudy study) {
        Optional<PeriodCurve.Point> same =
                study.curve().at(study.question().signalEvery().orElse(0));
        if (same.isEmpty() || study.warnings().isEmpty()) {
            return "";
        }
        PeriodCurve.Point point = same.get();
        WarningCurve warnings = study.warnings().get();
        if (warnings.warning() > point.period()) {
            return "A warning of " + Phrases.count(warnings.warning(), "wafer") + " cannot be longer than the "
                    + Phrases.count(point.period(), "wafer") + " between signals.";
        } else if (warnings.lostTime().isEmpty()) {
            return noPlan(warnings);
        }
        double lost = warnings.lostTime().getAsDouble();
        return "On a signal " + every(point.period()) + " on average, with " + warning(warnings.warning())
                + ", it costs "
                + estimate(study.curve(), study.onSignal(point, lost)) + "; at that fixed period, "
                + cost(
                        study.curve(),
                        study.curve().servedBy(point).orElse(point).rate()) + ". "
                + worth(
                        warnings,
                        less -> ", or " + Amounts.of(study.onSignal(point, less) - study.onSignal(point, lost))
                                + " wafers/h");
    }

    /** What one triggered cleaning costs, with no word on how often it comes. */
    public static String once(Tool tool, Place.OfStep step, WarningCurve warnings, double wafersPerHour) {
        if (warnings.lostTime().isEmpty()) {
            return noPlan(warnings);
        }
        double lost = warnings.lostTime().getAsDouble();
        return "Taken alone, a triggered cleaning of " + tool.nameOf(step) + " with " + warning(warnings.warning())
                + " costs " + Phrases.time(lost) + ", or " + Amounts.of(lost * wafersPerHour / 3600) + " wafers, once. "
                + worth(warnings, less -> "");
    }

    private static String noPlan(WarningCurve warnings) {
        return "With " + warning(warnings.warning()) + ", no plan was found for a signalled cleaning."
                + warnings.improvements().stream()
                        .findFirst()
                        .map(it -> " With " + it.warning() + " there is one, which loses "
                                + Phrases.time(it.lostTime().getAsDouble()) + ".")
                        .orElse("");
    }

    private static String worth(WarningCurve warnings, DoubleFunction<String> asRate) {
        List<WarningCurve.Point> better = warnings.improvements();
        int most = warnings.points().get(warnings.points().size() - 1).warning();
        if (better.isEmpty()) {
            return "More warning, up to " + Phrases.count(most, "wafer") + ", saves nothing.";
        }
        double lost = warnings.lostTime().getAsDouble();
        List<String> savings = new ArrayList<>();
        for (int index = 0; index < better.size(); index++) {
            double less = better.get(index).lostTime().getAsDouble();
            if (index < MOST_IMPROVEMENTS - 1 || index == better.size() - 1) {
                savings.add((index == 0
                                ? warning(better.get(index).warning())
                                : String.valueOf(better.get(index).warning()))
                        + " would save " + Phrases.time(lost - less) + (index == 0 ? " a cleaning" : "")
                        + asRate.apply(less));
            }
        }
        return "Against that, " + String.join("; ", savings)
                + (better.get(better.size() - 1).warning() < most ? ". More, up to " + most + ", adds nothing." : ".");
    }

    /** A point's figures, a line each. */
    public static String describe(CleaningStudy study, PeriodCurve.Point point) {
        StringJoiner lines = new StringJoiner("\n");
        lines.add("Clean " + every(point.period()) + ": " + Phrases.rate(point.rate()));
        lines.add("Costs " + cost(study.curve(), point.rate())
                + (point.figures().oneRun() ? ", margin " : ", long-run margin ") + Phrases.time(point.margin()));
        if (Double.isFinite(point.limit())) {
            lines.add("No schedule beats " + Phrases.rate(point.limit()));
        }
        study.curve().servedBy(point).ifPresent(it -> lines.add(serves(it)));
        study.onSignal(point).ifPresent(rate -> lines.add("On a signal as often: about " + Phrases.rate(rate)));
        return lines.toString();
    }

    private static String serves(PeriodCurve.Point shorter) {
        return "The plan for " + every(shorter.period()) + " serves here too, and gives " + Phrases.rate(shorter.rate())
                + ".";
    }

    private static String every(int period) {
        return period == 1 ? "after every wafer" : "every " + Phrases.count(period, "wafer");
    }

    private static String warning(int wafers) {
        return Phrases.count(wafers, "wafer") + " of warning";
    }

    private static String estimate(PeriodCurve curve, double rate) {
        return (curve.uncleaned() - rate < 1e-6 ? "next to " : "about ") + cost(curve, rate);
    }

    /** "2.9 wafers/h (5.3 %)". */
    public static String cost(PeriodCurve curve, double rate) {
        double lost = curve.uncleaned() - rate;
        return lost < 1e-6
                ? "nothing"
                : Amounts.of(lost) + " wafers/h (" + Amounts.of(100 * lost / curve.uncleaned()) + " %)";
    }
}
