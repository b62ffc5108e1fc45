package clustertakt.model;

/** A value that no tool can have. The message is the field's name in the tool file followed by the cause. */
public final class InvalidToolException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String problem;

    InvalidToolException(String field, String problem) {
        super(field + " " + problem);
        this.field = field;
        this.problem = problem;
    }

    /** The field as the tool file names it, such as {@code chambers}. */
    public String field() {
        return field;
    }

    /** What is wrong with it, such as "must be from 1 to 12, but is 0". */
    public String problem() {
        return problem;
    }
}
