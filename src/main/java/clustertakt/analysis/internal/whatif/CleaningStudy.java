package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.internal.Workers;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/**
 * How often to clean one step: periodically, and on a signal where the question says how often those come.
 *
 * @param tool in fixed order where its own method is the closed form, which plans no periodic cleaning
 * @param obstacle why there is no curve; empty where there is one
 * @param reach the longest period worth showing; 0 until the periods that the sentences name are found
 * @param progress 1 once all is planned
 */
public record CleaningStudy(
        Tool tool,
        WhatIf.Question question,
        String obstacle,
        PeriodCurve curve,
        Optional<WarningCurve> warnings,
        int reach,
        double progress) {
    /** The share of the throughput below which a cleaning counts as cheap. */
    public static final double CHEAP = 0.02;

    private static final int POINTS = 20;
    private static final int FARTHEST_TARGET = 5;
    private static final int USUAL_PERIOD = 25;

    /** The study before anything is planned. */
    public static CleaningStudy begun(Tool tool, WhatIf.Question question) {
        Tool general = tool.method() == Method.CLOSED_FORM ? tool.withMethod(Method.OPTIMAL) : tool;
        return new CleaningStudy(general, question, "", new PeriodCurve(0, List.of()), Optional.empty(), 0, 0);
    }

    /**
     * Plans on all cores, the periods that the sentences name first, and tells the listener of each stage on any thread.
     *
     * @throws CancellationException on an interrupt
     */
    public static CleaningStudy of(
            Tool own, WhatIf.Question question, Trials trials, Consumer<CleaningStudy> listener) {
        CleaningStudy start = begun(own, question);
        Tool tool = start.tool;
        Trials.Trial never = trials.of(
                PeriodSearch.withSameRate(tool.withStep(question.step(), it -> it.withCleanEvery(Optional.empty()))));
        if (never.figures().isEmpty()) {
            return new CleaningStudy(tool, question, never.reason(), start.curve, Optional.empty(), 0, 1);
        }
        double uncleaned = never.figures().get().rate();
        PeriodSearch search = new PeriodSearch(tool, question, trials, uncleaned);
        Consumer<Runnable> narrow = afterEach -> {
            search.narrow((1 - CHEAP) * uncleaned, afterEach);
            question.target().ifPresent(target -> search.narrow(target, afterEach));
        };
        Runnable tell =
                () -> listener.accept(new CleaningStudy(tool, question, "", search.curve(), Optional.empty(), 0, 0));
        search.plan(start.period());
        tell.run();
        question.signalEvery().ifPresent(search::plan);
        narrow.accept(tell);
        Optional<WarningCurve> warnings = question.signalEvery().isPresent()
                ? Optional.of(WarningCurve.of(tool, question, trials))
                : Optional.empty();
        CleaningStudy narrowed = new CleaningStudy(tool, question, "", search.curve(), warnings, 0, 0);
        // A run's plans scatter, so where no cheap period was met on the way, one may still lie among those passed
        // over.
        int named = Math.max(
                narrowed.longestNamedPeriod(),
                Yardstick.isOneRun(tool) && narrowed.cheap().isEmpty() ? search.longestPeriod() : 1);
        int points = tool.hasLots() ? POINTS / 2 : POINTS;
        int stride = (int) Seconds.roundStep(Math.max(1, 1.25 * named / points));
        int count = Math.max(points / 2, (int) Math.ceil(1.25 * named / stride));
        int reach = Math.min(Limits.WAFERS, count * stride);
        DoubleFunction<CleaningStudy> soFar =
                share -> new CleaningStudy(tool, question, "", search.curve(), warnings, reach, share);
        listener.accept(soFar.apply(0));
        AtomicInteger done = new AtomicInteger();
        Workers.run(tool, reach / stride, index -> {
            search.plan((index + 1) * stride);
            listener.accept(soFar.apply(done.incrementAndGet() / (count + 1.0)));
        });
        narrow.accept(() -> {});
        return soFar.apply(1);
    }

    static Tool ruled(Tool tool, WhatIf.Question question, int period) {
        return tool.withStep(
                question.step(),
                step -> step.withCleanEvery(Optional.of(new CleaningRule(period, question.duration()))));
    }

    /** The tool with the step cleaned at this period. */
    public Tool applied(int period) {
        return ruled(tool, question, period);
    }

    /** A target close to the rate with no cleaning needs so long a period that all else would shrink to the chart's edge. */
    private int longestNamedPeriod() {
        int others = Math.max(
                Math.max(period(), question.signalEvery().orElse(1)),
                cheap().map(PeriodCurve.Point::period).orElse(1));
        return onTarget()
                .map(PeriodCurve.Point::period)
                .filter(it -> it > others && it <= FARTHEST_TARGET * others)
                .orElse(others);
    }

    /** The period of the step's rule, or a usual one to begin with. */
    public int period() {
        ProcessStep step = tool.step(question.step());
        // In one run, a period that lets each chamber be cleaned once.
        int usual = Yardstick.isOneRun(tool)
                ? Math.max(
                        1,
                        Math.min(USUAL_PERIOD, tool.wafers() / step.chambersUp().size() / 2))
                : USUAL_PERIOD;
        return step.cleanEvery().map(CleaningRule::wafers).orElse(usual);
    }

    /** Whether the tool is cleaned as the question has it, so that {@link #period} is how it runs now. */
    public boolean isCurrent() {
        return applied(period()).equals(tool);
    }

    public String stepName() {
        return tool.nameOf(question.step());
    }

    /** From this period on, cleaning costs less than {@link #CHEAP}. */
    public Optional<PeriodCurve.Point> cheap() {
        return curve.firstWith((1 - CHEAP) * curve.uncleaned());
    }

    /** The shortest period found that gives the target. */
    public Optional<PeriodCurve.Point> onTarget() {
        return question.target().isPresent() ? curve.firstWith(question.target().getAsDouble()) : Optional.empty();
    }

    /** The points within reach: a search may have tried far longer periods. */
    public List<PeriodCurve.Point> shown() {
        return curve.points().stream().filter(it -> it.period() <= reach).toList();
    }

    /**
     * An estimate of the wafers an hour where each chamber signals, on average, after the point's period. Each cleaning
     * costs what it does alone, and the step's capacity caps the rate. Empty where the warning has no plan or is longer.
     */
    public OptionalDouble onSignal(PeriodCurve.Point point) {
        return warnings.filter(it -> it.lostTime().isPresent() && it.warning() <= point.period())
                .map(it -> OptionalDouble.of(onSignal(point, it.lostTime().getAsDouble())))
                .orElse(OptionalDouble.empty());
    }

    /** While each of m chambers processes its period, m times as many wafers pass and m cleanings fall. */
    double onSignal(PeriodCurve.Point point, double lostTime) {
        return Math.min(point.limit(), 3600 / (3600 / curve.uncleaned() + lostTime / point.period()));
    }

    /** Whether other cleanings count in the throughput too. They stay as they are, and this rule's cost comes on top of theirs. */
    public boolean hasOtherRules() {
        Tool never = tool.withStep(question.step(), it -> it.withCleanEvery(Optional.empty()));
        return Yardstick.isOneRun(tool) ? !never.equals(never.withoutCleaning()) : never.hasPeriodicRules();
    }
}
