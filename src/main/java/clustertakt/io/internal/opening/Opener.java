package clustertakt.io.internal.opening;

import clustertakt.io.BadInputException;
import clustertakt.io.Opened;
import clustertakt.io.internal.Decoding;
import clustertakt.io.internal.Reasons;
import clustertakt.io.internal.table.DelimitedText;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.OtherFormats;
import clustertakt.io.internal.table.TableFile;
import clustertakt.io.internal.table.workbook.WorkbookReader;
import clustertakt.io.internal.toolfile.ToolReader;
import clustertakt.model.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Gets at the contents of a file. The bytes tell the format, unless the name ends in .json. */
public final class Opener {
    private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");

    private interface Work {
        Contents run() throws BadInputException, IOException;
    }

    private Opener() {}

    public static Contents open(Path file, Optional<Charset> encoding) throws BadInputException {
        return named(file.toString(), () -> {
            if (Files.isDirectory(file)) {
                throw new BadInputException("this is a folder, not a file.");
            }
            byte[] bytes;
            try (InputStream in = Files.newInputStream(file)) {
                bytes = in.readNBytes(Contents.MOST_BYTES + 1);
            }
            if (bytes.length <= Contents.MOST_BYTES || !isArchive(bytes) || !Files.isRegularFile(file)) {
                return parse(file.toString(), bytes, encoding);
            }
            try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                return table(file.toString(), WorkbookReader.read(channel), List.of());
            }
        });
    }

    /** Refuses text that no correction could make a recipe of, as it is no table at all. */
    public static Contents openForPreview(Path file) throws BadInputException {
        Contents contents = open(file, Optional.empty());
        return contents instanceof Contents.OfTable table && table.file().mayHoldRecipe()
                ? table
                : new Contents.OfTool(contents.opened());
    }

    public static Contents open(String name, byte[] bytes, Optional<Charset> encoding) throws BadInputException {
        return named(name, () -> parse(name, bytes, encoding));
    }

    private static Contents named(String name, Work work) throws BadInputException {
        try {
            return work.run();
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.getMessage(), e);
        } catch (IOException e) {
            throw new BadInputException(name + ": " + Reasons.of(e) + ".", e);
        } catch (OutOfMemoryError e) {
            // All that the readers held is free again. Further up, the length of the run would get the blame.
            throw new BadInputException(name + ": the file is too large to read in the memory that Java has.", e);
        }
    }

    private static Contents parse(String name, byte[] bytes, Optional<Charset> encoding) throws BadInputException {
        if (bytes.length > Contents.MOST_BYTES) {
            throw new BadInputException("the file is larger than the limit of 10 MB.");
        } else if (isArchive(bytes)) {
            return table(name, WorkbookReader.read(new SeekableInMemoryByteChannel(bytes)), List.of());
        }
        OtherFormats.check(bytes);
        List<String> notes = new ArrayList<>();
        String text = Decoding.text(bytes, encoding, notes::add);
        if (text.isBlank()) {
            throw new BadInputException("the file is empty.");
        } else if (name.toLowerCase(Locale.ROOT).endsWith(".json")
                || JSON_START.matcher(text).lookingAt()) {
            Document document = ToolReader.read(text);
            notes.addAll(ToolReader.notesOn(document));
            return new Contents.OfTool(new Opened(document, notes, false));
        }
        OtherFormats.check(text);
        return table(name, List.of(DelimitedText.read(text)), notes);
    }

    private static boolean isArchive(byte[] bytes) {
        return Decoding.startsWith(bytes, 'P', 'K', 3, 4);
    }

    private static Contents table(String name, List<Grid> sheets, List<String> notes) {
        TableFile file = new TableFile(sheets, notes);
        return new Contents.OfTable(name, file, file.read());
    }
}
