package clustertakt.ui.fields;

/** Typed or pasted text that cannot be used. The message is a sentence for the user. */
public final class RefusedTextException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String sentence;

    public RefusedTextException(String sentence) {
        super(sentence);
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
