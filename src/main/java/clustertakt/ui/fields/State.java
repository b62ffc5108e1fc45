package clustertakt.ui.fields;

import clustertakt.analysis.internal.summary.Summary;

/** How a check came out. Each state has its own icon, so that none is told by colour alone. */
public enum State {
    GOOD,
    BAD,
    /** Nothing is known, or the check does not apply. */
    NEUTRAL;

    public static State of(Summary.Tone tone) {
        return switch (tone) {
            case FEASIBLE -> GOOD;
            case INFEASIBLE -> BAD;
            case OPEN -> NEUTRAL;
        };
    }

    public static State of(boolean good) {
        return good ? GOOD : BAD;
    }
}
