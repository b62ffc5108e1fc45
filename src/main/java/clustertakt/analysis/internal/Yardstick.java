package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.OptionalDouble;

/** The figure by which the methods' plans for one tool are compared, beside their rates. Less is better. */
public enum Yardstick {
    CYCLE_TIME,
    LOST_TIME,
    /** Under periodic rules and for lots, each method counts lost time from a run of its own, so only the ends compare. */
    RUN_END;

    public static Yardstick of(Tool tool) {
        if (isOneRun(tool) || tool.hasPeriodicRules()) {
            return RUN_END;
        }
        return tool.cleanings().isEmpty() ? CYCLE_TIME : LOST_TIME;
    }

    /** Whether the tool is judged by this run alone, and not by production without end. */
    public static boolean isOneRun(Tool tool) {
        return tool.lot() || tool.hasLots();
    }

    /** The throughput that is shown for a plan that has a run, in wafers an hour. */
    public static double rate(Plan plan) {
        return (isOneRun(plan.tool()) ? plan.runWafersPerHour() : plan.wafersPerHour()).orElseThrow();
    }

    /** Of a feasible plan. */
    public double measure(Plan plan) {
        return switch (this) {
            case CYCLE_TIME -> plan.rhythm().orElseThrow().cycleTime();
            case LOST_TIME -> plan.run().orElseThrow().lostTime();
            case RUN_END -> plan.run().orElseThrow().makespan();
        };
    }

    /** What the plan's own planner proves that nothing beats; empty where it proves nothing. */
    public OptionalDouble bound(Plan plan) {
        if (!plan.feasible()) {
            return OptionalDouble.empty();
        }
        return switch (this) {
            case CYCLE_TIME -> OptionalDouble.of(plan.rhythm().orElseThrow().cycleTimeBound());
            case LOST_TIME -> plan.run().orElseThrow().lostTimeBound();
            case RUN_END -> plan.run().orElseThrow().makespanBound();
        };
    }

    /** The {@link #rate} that no plan beats; empty where none is known. */
    public static Optional<Double> rateBound(Plan plan) {
        if (isOneRun(plan.tool())) {
            return RUN_END.bound(plan).stream()
                    .mapToObj(end -> 3600 * plan.tool().wafers() / end)
                    .findAny();
        }
        return plan.run()
                .flatMap(Run::longRun)
                .map(Run.LongRun::limitPerHour)
                .or(() -> plan.rhythm().map(rhythm -> 3600 / rhythm.cycleTimeBound()));
    }

    /** "loses 66 s". */
    public String text(double seconds) {
        return switch (this) {
                    case CYCLE_TIME -> "cycle ";
                    case LOST_TIME -> "loses ";
                    case RUN_END -> "run ends ";
                }
                + Phrases.time(seconds);
    }

    /** What a plan does that is better by so much: "loses 31 s less". */
    public String lead(double seconds) {
        return switch (this) {
            case CYCLE_TIME -> "has a cycle " + Seconds.text(seconds) + " shorter";
            case LOST_TIME -> "loses " + Seconds.text(seconds) + " less";
            case RUN_END -> "ends this run " + Seconds.text(seconds) + " sooner";
        };
    }
}
