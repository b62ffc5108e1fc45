package clustertakt.analysis;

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
import java.util.function.Supplier;

/** How far the inputs of a feasible tool can move, each with all others as they are. */
final class Room {
    /** Where a limit lies beyond a day, there is none that matters. */
    private static final double FAR = 86_400;

    /** A process time is tried up to this many times what it is, or what the cycle is. */
    private static final int LONGEST_PROCESS = 20;

    private final Tool tool;
    private final Figures figures;
    private final Plan plan;

    Room(Plan plan) {
        this.plan = plan;
        tool = plan.tool();
        figures = Figures.of(plan).orElseThrow();
    }

    List<Supplier<Optional<Advice>>> searches() {
        List<Supplier<Optional<Advice>>> searches = new ArrayList<>();
        for (int index = 0; index < tool.cleanings().size(); index++) {
            if (plan.run().orElseThrow().outcomes().get(index).status() == CleaningOutcome.Status.PLANNED) {
                Parameter duration = Parameter.ofCleaning(Parameter.Kind.CLEANING_DURATION, index);
                searches.add(() -> Optional.of(freeTime(duration)));
                if (Equipment.beyondThePaper(tool).isEmpty()) {
                    searches.add(() -> Optional.of(closedFormTime(duration)));
                }
            }
        }

        tool.processSteps().forEach(place -> searches.add(() -> Optional.of(processRange(place))));
        return searches;
    }

    private Advice freeTime(Parameter duration) {
        OptionalDouble longest = outward(tool, duration).lastWith(changed -> {
            Plan longer = Planner.plan(changed);
            return longer.feasible()
                    && Seconds.atLeast(
                            figures.lostTime(), longer.run().orElseThrow().lostTime());
        });
        return cleaningAdvice(
                Advice.Kind.FREE_CLEANING_TIME,
                duration,
                longest.isPresent()
                        ? upTo(duration, longest) + " at no further cost"
                        : "no further cost at any length tried");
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

    private Advice processRange(Place.OfStep place) {
        Parameter process = Parameter.ofStep(Parameter.Kind.PROCESS, place);
        double now = process.valueIn(tool);
        Lever longer = new Lever(tool, process, LONGEST_PROCESS * Math.max(now, figures.cycleTime()));
        OptionalDouble least = new Lever(tool, process, 0).lastWith(Lever::feasible);
        OptionalDouble most = longer.lastWith(Lever::feasible);
        OptionalDouble paced = new Lever(tool.withoutCleaning(), process, most.orElse(longer.bound()))
                .lastWith(changed -> Lever.steady(changed)
                        .filter(it -> Seconds.atLeast(figures.cycleTime(), it.cycleTime()))
                        .isPresent());
        String range = least.isEmpty()
                ? upTo(process, most)
                : "from " + process.text(least.getAsDouble())
                        + (most.isEmpty() ? " up" : " to " + process.text(most.getAsDouble()));
        String pace = paced.isEmpty() ? "" : ", and no slower up to " + process.text(paced.getAsDouble());
        return new Advice(
                Advice.Kind.PROCESS_RANGE,
                process.title(tool),
                "feasible " + range + pace + " (now " + process.text(now) + ")",
                Optional.of(place),
                Optional.empty());
    }

    private static Lever outward(Tool from, Parameter parameter) {
        return new Lever(from, parameter, Math.min(Limits.SECONDS, parameter.valueIn(from) + FAR));
    }

    private static String upTo(Parameter parameter, OptionalDouble value) {
        return value.isPresent() ? "up to " + parameter.text(value.getAsDouble()) : "at any length tried";
    }
}
