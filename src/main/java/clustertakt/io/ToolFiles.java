package clustertakt.io;

import clustertakt.io.internal.opening.Contents;
import clustertakt.io.internal.opening.Opener;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.Document;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens tool files and recipe tables, and saves tool files. */
public final class ToolFiles {
    /** The endings of the files that can be opened; the first is the tool file's. */
    public static final List<String> EXTENSIONS = List.of("json", "csv", "tsv", "xlsx");

    static final int MOST_BYTES = Contents.MOST_BYTES;

    private ToolFiles() {}

    /** The document in a file of any format. {@link #open(Path)} also tells what was assumed. */
    public static Document read(Path file) throws BadInputException {
        return open(file).document();
    }

    /** The document in these bytes. Messages start with the name. The content tells the format, unless the name ends in .json. */
    public static Document read(String name, byte[] bytes) throws BadInputException {
        return open(name, bytes, Optional.empty()).document();
    }

    public static Opened open(Path file) throws BadInputException {
        return open(file, Optional.empty());
    }

    /** Opens a file whose encoding, unless it has a byte-order mark, the user may have named. */
    public static Opened open(Path file, Optional<Charset> encoding) throws BadInputException {
        return Opener.open(file, encoding).opened();
    }

    /** Opens bytes that are no file, such as the clipboard's. Messages start with the name. */
    public static Opened open(String name, byte[] bytes, Optional<Charset> encoding) throws BadInputException {
        return Opener.open(name, bytes, encoding).opened();
    }

    /**
     * Saves a tool file. If that fails, the old file is as it was.
     *
     * @throws IOException with a message for the user
     */
    public static void write(Document document, Path file) throws IOException {
        byte[] bytes = ToolWriter.write(document).getBytes(StandardCharsets.UTF_8);
        SafeFiles.write(file, out -> {
            if (bytes.length > MOST_BYTES) {
                throw new IOException("it would be over the limit of 10 MB and not open again. Unpin some scenarios");
            }
            out.write(bytes);
        });
    }
}
