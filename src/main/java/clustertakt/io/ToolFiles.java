package clustertakt.io;

import clustertakt.io.internal.Decoding;
import clustertakt.io.internal.table.DelimitedText;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.RecipeReader;
import clustertakt.io.internal.table.WorkbookReader;
import clustertakt.io.internal.toolfile.ToolReader;
import clustertakt.io.internal.toolfile.ToolWriter;
import clustertakt.model.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens tool files and recipe tables, and saves tool files. */
public final class ToolFiles {
    /** The endings of the files that can be opened; the first is the tool file's. */
    public static final List<String> EXTENSIONS = List.of("json", "csv", "tsv", "xlsx");

    static final int MOST_BYTES = 10 * 1024 * 1024;
    private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");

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
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return open(file.toString(), in.readNBytes(MOST_BYTES + 1), encoding);
        } catch (IOException e) {
            throw new BadInputException(file + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    /** Opens bytes that are no file, such as the clipboard's. Messages start with the name. */
    public static Opened open(String name, byte[] bytes, Optional<Charset> encoding) throws BadInputException {
        try {
            return parse(name, bytes, encoding);
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        }
    }

    private static Opened parse(String name, byte[] bytes, Optional<Charset> encoding) throws BadInputException {
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException("the file is larger than the limit of 10 MB.");
        }
        List<String> notes = new ArrayList<>();
        if (Decoding.startsWith(bytes, 'P', 'K', 3, 4)) {
            return new Opened(
                    new Document(RecipeReader.read(WorkbookReader.read(bytes, notes::add), notes::add)), notes, true);
        } else if (Decoding.startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(
                    "this is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as .csv.");
        }
        String text = Decoding.text(bytes, encoding, notes::add);
        if (text.isBlank()) {
            throw new BadInputException("the file is empty.");
        }
        if (name.toLowerCase(Locale.ROOT).endsWith(".json")
                || JSON_START.matcher(text).lookingAt()) {
            return new Opened(ToolReader.read(text), notes, false);
        }
        Grid grid = DelimitedText.read(text, notes::add);
        return new Opened(new Document(RecipeReader.read(List.of(grid), notes::add)), notes, true);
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
