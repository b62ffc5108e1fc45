package clustertakt.io;

/** Input that cannot be used. The message is written for the user and names the file, the place and the cause. */
public final class BadInputException extends Exception {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
