package clustertakt.io.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts the failure of a file operation into the user's words. */
public final class Reasons {
    private Reasons() {}

    /** The cause as a clause; the JDK's own message is often only the path. */
    public static String of(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (e instanceof AccessDeniedException) {
            return "permission is denied, or another program has it open";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? "the operation was cut short" : reason.strip().replaceFirst("\\.$", "");
    }
}
