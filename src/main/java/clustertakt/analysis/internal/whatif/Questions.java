package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.analysis.internal.Loads;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;

/** Turns what a document has chosen, or has left open, into something to plan. */
public final class Questions {
    private static final double USUAL_DURATION = 300;

    private Questions() {}

    /** The question that the document holds, if the tool has its step. */
    public static Optional<WhatIf.Question> chosen(Document document) {
        return document.whatIf().howOften().filter(it -> document.tool().has(it.step()));
    }

    /** What a report answers: the chosen question, or else the {@linkplain #implied implied} one. */
    public static Optional<WhatIf.Question> reported(Document document) {
        return chosen(document).or(() -> implied(document.tool()));
    }

    /** The question that goes without saying. Lots have none, as each period takes a search of the whole run. */
    public static Optional<WhatIf.Question> implied(Tool tool) {
        return tool.hasLots() ? Optional.empty() : ofCostliestRule(tool);
    }

    /** Of the step with a rule whose workload, cleanings included, is the greatest. */
    public static Optional<WhatIf.Question> ofCostliestRule(Tool tool) {
        return heaviest(tool, step -> tool.step(step).cleanEvery().isPresent()).map(step -> about(tool, step));
    }

    /** Of the costliest rule, or else of the first triggered cleaning, or else of the step with the greatest workload. */
    public static WhatIf.Question usual(Tool tool) {
        return ofCostliestRule(tool)
                .orElseGet(() -> about(
                        tool,
                        tool.cleanings().isEmpty()
                                ? heaviest(tool, step -> true).orElseThrow()
                                : tool.cleanings().get(0).chamber().ofStep()));
    }

    private static Optional<Place.OfStep> heaviest(Tool tool, Predicate<Place.OfStep> among) {
        return tool.processSteps().stream().filter(among).max(Comparator.comparingDouble(Loads.of(tool)::share));
    }

    /** With the cleaning time of the step's rule, or else of its first triggered cleaning. */
    public static WhatIf.Question about(Tool tool, Place.OfStep step) {
        return new WhatIf.Question(
                step,
                tool.step(step)
                        .cleanEvery()
                        .map(CleaningRule::duration)
                        .or(() -> triggered(tool, step).map(Cleaning::duration))
                        .orElse(USUAL_DURATION));
    }

    static Optional<Cleaning> triggered(Tool tool, Place.OfStep step) {
        return tool.cleanings().stream()
                .filter(it -> it.chamber().ofStep().equals(step))
                .findFirst();
    }

    /** The sweep over the chosen axes; empty where there are none, or the tool lacks their inputs. */
    public static Optional<Sweep> sweep(Document document) {
        Tool tool = document.tool();
        return document.whatIf()
                .sweep()
                .flatMap(axes -> axis(axes.across(), tool)
                        .map(across -> new Sweep(
                                tool,
                                across,
                                axes.up()
                                        .flatMap(up -> axis(up, tool))
                                        .filter(up -> !up.parameter().equals(across.parameter())))));
    }

    public static Optional<Metric> metric(Document document) {
        return document.whatIf().sweep().flatMap(axes -> Metric.named(axes.show()));
    }

    /** A range that an edit has made impossible, such as a process time below the new spread, gives way to the usual one. */
    private static Optional<Axis> axis(WhatIf.Range range, Tool tool) {
        return Parameter.named(range.input(), tool).map(parameter -> {
            try {
                return Axis.between(parameter, tool, range.from(), range.to());
            } catch (IllegalArgumentException e) {
                return Axis.around(parameter, tool);
            }
        });
    }

    public static WhatIf.Axes axes(Sweep sweep, Metric metric) {
        return new WhatIf.Axes(range(sweep.across()), sweep.up().map(Questions::range), metric.id());
    }

    private static WhatIf.Range range(Axis axis) {
        return new WhatIf.Range(axis.parameter().id(), axis.first(), axis.last());
    }
}
