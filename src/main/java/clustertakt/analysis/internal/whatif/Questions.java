package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;

/** Turns what a document has chosen, or has left open, into something to plan. */
public final class Questions {
    private static final double USUAL_DURATION = 300;

    private Questions() {}

    /** The question that the document holds, if the tool has its step. */
    public static Optional<WhatIf.Question> chosen(Document document) {
        return document.whatIf().howOften().filter(it -> document.tool().has(it.step()));
    }

    /** What a report answers: the chosen question, or else that of the first periodic rule. */
    public static Optional<WhatIf.Question> reported(Document document) {
        return chosen(document).or(() -> ofFirstRule(document.tool()));
    }

    public static Optional<WhatIf.Question> ofFirstRule(Tool tool) {
        return tool.processSteps().stream()
                .filter(step -> tool.step(step).cleanEvery().isPresent())
                .findFirst()
                .map(step -> about(tool, step));
    }

    /** Of the first rule, or else of the first triggered cleaning, or else of the step with the greatest workload. */
    public static WhatIf.Question usual(Tool tool) {
        return ofFirstRule(tool).orElseGet(() -> {
            Itinerary itinerary = new Itinerary(tool);
            Comparator<Place.OfStep> byWorkload = Comparator.comparingDouble(step -> Workload.ofStep(itinerary, itinerary.visitTo(step)).least());
            return about(tool, tool.cleanings().isEmpty() ? Collections.max(tool.processSteps(), byWorkload) : tool.cleanings().get(0).chamber().ofStep());
        });
    }

    /** With the cleaning time of the step's rule, or else of its first triggered cleaning. */
    public static WhatIf.Question about(Tool tool, Place.OfStep step) {
        return new WhatIf.Question(
                step,
                tool.step(step).cleanEvery().map(CleaningRule::duration)
                        .or(() -> triggered(tool, step).map(Cleaning::duration))
                        .orElse(USUAL_DURATION));
    }

    static Optional<Cleaning> triggered(Tool tool, Place.OfStep step) {
        return tool.cleanings().stream().filter(it -> it.chamber().ofStep().equals(step)).findFirst();
    }

    /** The sweep over the chosen axes; empty where there are none, or the tool lacks their inputs. */
    public static Optional<Sweep> sweep(Document document) {
        Tool tool = document.tool();
        return document.whatIf().sweep().flatMap(axes -> axis(axes.across(), tool).map(across -> new Sweep(
                tool, across, axes.up().flatMap(up -> axis(up, tool)).filter(up -> !up.parameter().equals(across.parameter())))));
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
