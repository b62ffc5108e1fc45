package clustertakt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import clustertakt.model.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes and reads input for the tests of tool files and recipe tables. */
public final class Inputs {
    public static final String HEADER = "Cluster,Step,Chambers,Process,Residency,Load,Move\n";

    private Inputs() {}

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static Opened open(String name, byte[] bytes) throws BadInputException {
        return ToolFiles.open(name, bytes, Optional.empty());
    }

    public static Tool table(String text) throws BadInputException {
        return ToolFiles.read("t.csv", utf8(text)).tool();
    }

    public static String refusal(String name, byte[] bytes) {
        return assertThrows(BadInputException.class, () -> ToolFiles.read(name, bytes))
                .getMessage();
    }

    /** A tool file as release 1.0 saved it, with every field. It must never change. */
    public static String format1() {
        try (InputStream in = Inputs.class.getResourceAsStream("/files/format-1.json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same file with one passage changed. Single quotes stand for double ones. */
    public static String format1With(String passage, String replacement) {
        String old = passage.replace('\'', '"');
        assertThat(format1()).contains(old);
        return format1().replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement.replace('\'', '"')));
    }
}
