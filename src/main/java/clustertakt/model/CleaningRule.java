package clustertakt.model;

/** A periodic rule: no chamber of the step processes more than {@code wafers} between cleanings of this length. */
public record CleaningRule(int wafers, double duration) {
    public CleaningRule {
        Limits.requireCount("wafers", wafers, Limits.WAFERS);
        Limits.requireTime("duration", duration);
    }
}
