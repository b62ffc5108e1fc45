package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.Comparator;
import java.util.Locale;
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
    /** What it changes or measures. Later versions may add more. */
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
        PROCESS_RANGE,
        SMALLER_SPREAD,
        SMALLER_MARGIN,
        HOLD_LIMIT,
        SECOND_ARM,
        /** Another load lock, or another module of a buffer. */
        ADDED_MODULE,
        SECOND_SLOT,
        /** A faster pump or vent. */
        FASTER_LOCK
    }

    /** For advice that has an offer. */
    static final Comparator<Advice> BY_RATE =
            Comparator.comparingDouble(it -> it.offer.orElseThrow().figures().rate());

    /** Empty where the other method has no plan. */
    static Optional<Advice> ofMethod(Tool tool, Method other) {
        return Offer.of(tool.withMethod(other))
                .map(offer -> new Advice(
                        Kind.OTHER_METHOD,
                        "Method",
                        tool.method().title() + " → " + other.title(),
                        Optional.empty(),
                        Optional.of(offer)));
    }

    static Advice ofChange(Kind kind, Tool before, Parameter parameter, Offer offer) {
        Place place = parameter.place(before);
        String subject = switch (kind) {
            case SECOND_ARM -> "A second arm · " + before.nameOf(place);
            case SECOND_SLOT -> "A second slot · " + before.nameOf(place);
            case ADDED_MODULE ->
                (before.buffer(((Station.Buffer) place).cluster()).lock().isPresent()
                                ? "Another lock · "
                                : "Another module · ")
                        + before.nameOf(place);
            default -> parameter.title(before);
        };
        String finding =
                parameter.text(parameter.valueIn(before)) + " → " + parameter.text(parameter.valueIn(offer.tool()));
        return new Advice(
                kind,
                subject,
                finding + methodChange(before, offer),
                Optional.of(place).filter(it -> kind != Kind.SMALLER_MARGIN),
                Optional.of(offer));
    }

    static String methodChange(Tool before, Offer offer) {
        Method method = offer.tool().method();
        return method == before.method() ? "" : ", in " + method.title().toLowerCase(Locale.ROOT);
    }

    /** A feasible tool and what it achieves. */
    public record Offer(Tool tool, Figures figures) {
        /** Empty where the tool is infeasible. */
        static Optional<Offer> of(Tool tool) {
            return Figures.of(Planner.plan(tool)).map(figures -> new Offer(tool, figures));
        }
    }
}
