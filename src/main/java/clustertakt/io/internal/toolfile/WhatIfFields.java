package clustertakt.io.internal.toolfile;

import clustertakt.analysis.Metric;
import clustertakt.io.BadInputException;
import clustertakt.io.internal.Spelling;
import clustertakt.model.Place;
import clustertakt.model.WhatIf;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the tool file's {@code whatIf}. */
final class WhatIfFields {
    static final List<String> WHAT_IF = List.of("sweep", "howOften", "baseline");
    static final List<String> SWEEP = List.of("across", "up", "show");
    static final List<String> RANGE = List.of("input", "from", "to");
    static final List<String> QUESTION = List.of("cluster", "step", "duration", "target", "signalEvery", "warning");

    private WhatIfFields() {}

    static WhatIf read(JsonFields fields) throws BadInputException {
        fields.allowOnly(WHAT_IF);
        return new WhatIf(
                fields.has("sweep") ? Optional.of(fields.object("sweep", WhatIfFields::axes)) : Optional.empty(),
                fields.has("howOften")
                        ? Optional.of(fields.object("howOften", WhatIfFields::question))
                        : Optional.empty(),
                optionalCount(fields, "baseline"));
    }

    private static WhatIf.Axes axes(JsonFields sweep) throws BadInputException {
        sweep.allowOnly(SWEEP);
        String show = sweep.text("show", Metric.THROUGHPUT.id());
        if (Metric.named(show).isEmpty()) {
            throw sweep.refusal("\"show\" must be one of " + Metric.ids() + ", but is " + Spelling.quoted(show) + ".");
        }
        return new WhatIf.Axes(
                sweep.object("across", WhatIfFields::range),
                sweep.has("up") ? Optional.of(sweep.object("up", WhatIfFields::range)) : Optional.empty(),
                show);
    }

    private static WhatIf.Range range(JsonFields range) throws BadInputException {
        range.allowOnly(RANGE);
        return new WhatIf.Range(
                range.text("input"), range.number("from", "a number") + 0.0, range.number("to", "a number") + 0.0);
    }

    private static WhatIf.Question question(JsonFields question) throws BadInputException {
        question.allowOnly(QUESTION);
        return new WhatIf.Question(
                new Place.OfStep(question.count("cluster"), question.count("step")),
                question.time("duration"),
                question.has("target")
                        ? OptionalDouble.of(question.number("target", "a number of wafers an hour"))
                        : OptionalDouble.empty(),
                optionalCount(question, "signalEvery"),
                optionalCount(question, "warning"));
    }

    private static OptionalInt optionalCount(JsonFields fields, String name) throws BadInputException {
        return fields.has(name) ? OptionalInt.of(fields.count(name)) : OptionalInt.empty();
    }

    static void write(ObjectNode node, WhatIf whatIf) {
        whatIf.sweep().ifPresent(axes -> {
            ObjectNode sweep = node.putObject("sweep");
            write(sweep.putObject("across"), axes.across());
            axes.up().ifPresent(up -> write(sweep.putObject("up"), up));
            sweep.put("show", axes.show());
        });
        whatIf.howOften().ifPresent(question -> {
            ObjectNode asked = node.putObject("howOften")
                    .put("cluster", question.step().cluster())
                    .put("step", question.step().step())
                    .put("duration", question.duration());
            question.target().ifPresent(rate -> asked.put("target", rate));
            question.signalEvery().ifPresent(wafers -> asked.put("signalEvery", wafers));
            question.warning().ifPresent(wafers -> asked.put("warning", wafers));
        });
        whatIf.baseline().ifPresent(number -> node.put("baseline", number));
    }

    private static void write(ObjectNode node, WhatIf.Range range) {
        node.put("input", range.input()).put("from", range.from()).put("to", range.to());
    }
}
