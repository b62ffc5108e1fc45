package clustertakt.ui.fields;

import clustertakt.model.InvalidToolException;
import clustertakt.model.internal.field.Field;

/** Typed or pasted text that cannot be used. The message is a sentence for the user. */
public final class RefusedTextException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String sentence;

    public RefusedTextException(String sentence) {
        super(sentence);
        this.sentence = sentence;
    }

    /** For a change that the model has refused, and that was not typed into any one field. */
    public RefusedTextException(InvalidToolException fault) {
        this(Field.refusal("The " + fault.field(), fault));
    }

    public String sentence() {
        return sentence;
    }
}
