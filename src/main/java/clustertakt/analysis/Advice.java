package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Optional;

/**
 * One finding of the {@link Adviser}. Every tool that it offers has been planned and replayed.
 *
 * @param subject what it is about: "Process time · Etch"
 * @param finding "100 s → 94.5 s", or "from 80 s to 115 s"
 * @param place the part of the tool to highlight
 * @param offer the changed tool, where there is something to apply
 */
public record Advice(Kind kind, String subject, String finding, Optional<Place> place, Optional<Offer> offer) {
    /** In the order in which they are best shown. Later versions may add more. */
    public enum Kind {
        OTHER_METHOD,
        EARLIER_SIGNAL,
        LONGER_PERIOD,
        SHORTER_CLEANING,
        RESIDENCY_LIMIT,
        PROCESS_TIME,
        CHAMBER_COUNT,
        FASTER_ROBOT,
        FREE_CLEANING_TIME,
        CLOSED_FORM_CLEANING_TIME,
        ADDED_CHAMBER,
        PROCESS_RANGE
    }

    /** A feasible tool and what it achieves. */
    public record Offer(Tool tool, Figures figures) {
        /** Empty where the tool is infeasible. */
        static Optional<Offer> of(Tool tool) {
            return Figures.of(Planner.plan(tool)).map(figures -> new Offer(tool, figures));
        }
    }
}
