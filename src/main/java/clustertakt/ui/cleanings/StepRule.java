package clustertakt.ui.cleanings;

import clustertakt.analysis.RunIndex;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Site;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A cleaning that each chamber of a step has again and again: a periodic one, or one between lots. */
record StepRule(Place.OfStep step, Kind kind) {
    /** A cause of cleaning, with the field that holds its time. */
    enum Kind {
        PERIODIC("Periodic", Field.RULE_DURATION, Timeline.Cause.EVERY),
        SEASONING("Seasoning", Field.CLEAN_BEFORE_LOT, Timeline.Cause.BEFORE_LOT),
        AFTER_LOT("After lot", Field.CLEAN_AFTER_LOT, Timeline.Cause.AFTER_LOT),
        CHANGE("Recipe change", Field.CLEAN_ON_CHANGE, Timeline.Cause.CHANGE);

        private final String title;
        private final Field time;
        private final Timeline.Cause cause;

        Kind(String title, Field time, Timeline.Cause cause) {
            this.title = title;
            this.time = time;
            this.cause = cause;
        }
    }

    static List<StepRule> of(Tool tool) {
        return tool.processSteps().stream()
                .flatMap(step -> Stream.of(Kind.values())
                        .filter(kind -> kind.time.givenIn(tool.step(step)).isPresent())
                        .map(kind -> new StepRule(step, kind)))
                .toList();
    }

    String title() {
        return kind.title;
    }

    Input time() {
        return Inputs.of(kind.time, step);
    }

    Tool removedFrom(Tool tool) {
        return kind.time.set(tool, Site.of(step), OptionalDouble.empty());
    }

    /** A cleaning with several causes counts once, for the first of them, so that the rows add up to the timeline. */
    String count(RunIndex run) {
        if (kind != Kind.PERIODIC && !run.tool().hasLots()) {
            return "none without lots";
        }
        List<Timeline.CleaningSpan> serving = run.run().timeline().cleanings().stream()
                .filter(span ->
                        span.chamber().ofStep().equals(step) && span.causes().contains(kind.cause))
                .toList();
        int own = (int) serving.stream()
                .filter(span -> Collections.min(span.causes()) == kind.cause)
                .count();
        return Phrases.count(own, kind == Kind.SEASONING ? "seasoning" : "cleaning")
                + (own < serving.size() ? "; others cover " + (serving.size() - own) : "");
    }
}
