package clustertakt.analysis;

import clustertakt.analysis.internal.Loads;
import clustertakt.engine.Planner;
import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** How far the inputs of a feasible tool can move, each with all others as they are. */
final class Room {
    /** Where a limit lies beyond a day, there is none that matters. */
    private static final double FAR = 86_400;

    /** A process time is tried up to this many times what it is, or what the cycle is. */
    private static final int LONGEST_PROCESS = 20;

    private final Tool tool;
    private final Figures figures;
    private final Loads loads;
    private final Plan plan;

    Room(Plan plan) {
        this.plan = plan;
        tool = plan.tool();
        loads = Loads.of(plan);
        figures = Figures.of(plan).orElseThrow();
    }

    List<Supplier<Optional<Advice>>> searches() {
        List<Supplier<Optional<Advice>>> searches = new ArrayList<>();
        for (int index = 0; index < tool.cleanings().size(); index++) {
            if (plan.run().orElseThrow().outcomes().get(index).status() == CleaningOutcome.Status.PLANNED) {
                Parameter duration = Parameter.ofCleaning(Parameter.Kind.CLEANING_DURATION, index);
                searches.add(() -> Optional.of(freeTime(duration)));
                if (!tool.hasLots() && Equipment.beyondThePaper(tool).isEmpty()) {
                    searches.add(() -> Optional.of(closedFormTime(duration)));
                }
            }
        }

        Parameter.possible(tool).stream()
                .filter(it -> it.kind() == Parameter.Kind.PROCESS
                        || (it.kind() == Parameter.Kind.STOP_PROCESS && loads.limits(it.place(tool))))
                .filter(this::isUsed)
                .forEach(it -> searches.add(() -> Optional.of(processRange(it))));
        return searches;
    }

    /** With lots, a step's own time may be one that every recipe replaces. */
    private boolean isUsed(Parameter process) {
        return needGrowth(process) > 0;
    }

    /** By how much the step's need grows with each second more of this process time. */
    private double needGrowth(Parameter process) {
        Place step = process.place(tool);
        Tool longer = process.set(tool, Math.min(process.greatest(tool), process.valueIn(tool) + 1));
        return Loads.of(longer).at(step).orElseThrow().need()
                - Loads.of(tool).at(step).orElseThrow().need();
    }

    private Advice freeTime(Parameter duration) {
        Predicate<Tool> free = changed -> Figures.of(Planner.plan(changed))
                .filter(it -> Seconds.atLeast(figures.lostTime(), it.lostTime()))
                .isPresent();
        double now = duration.valueIn(tool);
        String finding;
        if (tool.method() == Method.FREE_ORDER || tool.hasPeriodicRules()) {
            OptionalDouble tried = new Lever(tool, duration, 2 * (now + loads.pace())).farthestTried(free);
            finding = tried.isPresent()
                    ? "costs no more at " + duration.text(tried.getAsDouble())
                    : "cost more at every longer time tried";
        } else {
            OptionalDouble longest = outward(tool, duration).lastWith(free);
            finding = longest.isPresent()
                    ? upTo(duration, longest) + " at no further cost"
                    : "no further cost at any length tried";
        }
        return cleaningAdvice(Advice.Kind.FREE_CLEANING_TIME, duration, finding);
    }

    private Advice closedFormTime(Parameter duration) {
        int index = duration.cleaning().orElseThrow();
        Tool closed = tool.withMethod(Method.CLOSED_FORM);
        Tool shortest = duration.set(closed, 0);
        Optional<Problem> obstacle = Planner.plan(shortest).problem();
        if (obstacle.isPresent()) {
            return cleaningAdvice(
                    Advice.Kind.CLOSED_FORM_CLEANING_TIME,
                    duration,
                    "the closed form fails at any length. " + obstacle.get().sentence());
        }
        // Up to η no condition applies. Beyond it, there are none where the case is outside the method.
        OptionalDouble longest = outward(shortest, duration).lastWith(changed -> {
            CleaningAnalysis analysis =
                    Planner.plan(changed).closedForm().orElseThrow().cleanings().get(index);
            return Seconds.atLeast(analysis.gainedTime(), duration.valueIn(changed))
                    || (!analysis.conditions().isEmpty()
                            && analysis.conditions().stream().allMatch(Condition::holds));
        });
        String caveat = Planner.plan(duration.set(closed, longest.orElse(FAR)))
                .problem()
                .map(problem -> ", though that is not enough: " + problem.sentence())
                .orElse("");
        return cleaningAdvice(
                Advice.Kind.CLOSED_FORM_CLEANING_TIME,
                duration,
                upTo(duration, longest) + " with no condition of (19)–(24) failing" + caveat);
    }

    private Advice cleaningAdvice(Advice.Kind kind, Parameter duration, String finding) {
        return new Advice(kind, duration.title(tool), finding, Optional.of(duration.place(tool)), Optional.empty());
    }

    private Advice processRange(Parameter process) {
        double now = process.valueIn(tool);
        Lever longer = new Lever(tool, process, LONGEST_PROCESS * Math.max(now, loads.pace()));
        List<String> findings = new ArrayList<>();
        OptionalDouble most = OptionalDouble.empty();
        // In free order a wafer can always pass alone, however long its process.
        if (tool.method() != Method.FREE_ORDER) {
            OptionalDouble least = new Lever(tool, process, 0).lastWith(Lever::feasible);
            most = longer.lastWith(Lever::feasible);
            findings.add("feasible "
                    + (least.isEmpty()
                            ? upTo(process, most)
                            : "from " + process.text(least.getAsDouble())
                                    + (most.isEmpty() ? " up" : " to " + process.text(most.getAsDouble()))));
        }
        double bound = most.orElse(longer.bound());
        if (tool.hasPeriodicRules() || figures.oneRun()) {
            findings.add(searchedRoom(process, bound));
        } else {
            new Lever(tool.withoutCleaning(), process, bound)
                    .lastWith(changed -> Lever.steady(changed)
                            .filter(it -> Seconds.atLeast(figures.cycleTime(), it.cycleTime()))
                            .isPresent())
                    .ifPresent(paced -> findings.add("no slower up to " + process.text(paced)));
        }
        return new Advice(
                Advice.Kind.PROCESS_RANGE,
                process.title(tool),
                String.join(", and ", findings) + " (now " + process.text(now) + ")",
                Optional.of(process.place(tool)),
                Optional.empty());
    }

    /** Where a search gives the rate, only a time that was planned is promised. Beyond the step's idle time none can hold. */
    private String searchedRoom(Parameter process, double bound) {
        double idle = loads.pace() - loads.at(process.place(tool)).orElseThrow().need();
        OptionalDouble tried = new Lever(
                        tool, process, Math.min(bound, process.valueIn(tool) + Math.max(0, idle) / needGrowth(process)))
                .farthestTried(changed -> Figures.of(Planner.plan(changed))
                        .filter(it -> it.rate() >= figures.rate() - 1e-9)
                        .isPresent());
        return tried.isPresent()
                ? "no slower at " + process.text(tried.getAsDouble())
                : "no longer time was found that keeps the throughput";
    }

    private static Lever outward(Tool from, Parameter parameter) {
        return new Lever(from, parameter, Math.min(Limits.SECONDS, parameter.valueIn(from) + FAR));
    }

    private static String upTo(Parameter parameter, OptionalDouble value) {
        return value.isPresent() ? "up to " + parameter.text(value.getAsDouble()) : "at any length tried";
    }
}
