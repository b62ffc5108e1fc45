package clustertakt.io.internal.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** The parts of a workbook and the links between them. A part is found however its path is spelt. */
final class Archive implements Closeable {
    private static final long MOST_UNPACKED = 500L << 20;

    /** A link from one part to another. The kind is the last word of its type, which Strict Open XML shares. */
    record Link(String id, String kind, String target) {}

    /** The methods that Commons Compress unpacks without a further library. Spreadsheets use the first two. */
    private static final Set<ZipMethod> UNPACKED = EnumSet.of(
            ZipMethod.STORED,
            ZipMethod.DEFLATED,
            ZipMethod.ENHANCED_DEFLATED,
            ZipMethod.BZIP2,
            ZipMethod.IMPLODING,
            ZipMethod.UNSHRINKING);

    /** Stops the reading of a workbook that is not damaged. The message is for the user. */
    static final class Unreadable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unreadable(String message) {
            super(message);
        }
    }

    static Unreadable tooLarge(String what) {
        return new Unreadable("the workbook " + what + ". Copy the recipe into a workbook of its own.");
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private long unpacked;

    Archive(SeekableByteChannel channel) throws IOException {
        zip = ZipFile.builder().setSeekableByteChannel(channel).get();
        Collections.list(zip.getEntries()).forEach(entry -> entries.put(path("", entry.getName()), entry));
    }

    Set<String> paths() {
        return entries.keySet();
    }

    Part open(String path) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(path);
        if (entry == null) {
            throw new IOException("There is no part " + path);
        }
        ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw new Unreadable("the workbook is packed with a password. Save it without one.");
        } else if (!UNPACKED.contains(method)) {
            String name = method == null
                    ? "method " + entry.getMethod()
                    : method.name().replaceFirst("ZSTD.*", "Zstandard");
            throw new Unreadable(
                    "the workbook is compressed with " + name
                            + ", which .xlsx does not allow. Have it written or zipped again with the usual compression, Deflate.");
        }
        return new Part(zip.getInputStream(entry), entry.getCrc(), bytes -> {
            unpacked += bytes;
            if (unpacked > MOST_UNPACKED) {
                throw tooLarge("unpacks to more than 500 MB");
            }
        });
    }

    /** The links of a part, or of the archive itself for an empty path. */
    List<Link> links(String path) throws IOException, XMLStreamException {
        String folder = folder(path);
        String list = folder + "_rels/" + path.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (entries.containsKey(list)) {
            try (Part part = open(list)) {
                while (part.next()) {
                    if (part.is("Relationship")) {
                        String type = part.attribute("Type");
                        links.add(new Link(
                                part.attribute("Id"),
                                type.substring(type.lastIndexOf('/') + 1),
                                path(folder, part.attribute("Target"))));
                    }
                }
            }
        }
        return links;
    }

    /** The part that a link of this kind leads to, or else the one at the usual path. */
    Optional<String> find(List<Link> links, String kind, String usual) {
        return Stream.concat(
                        links.stream().filter(link -> link.kind().equals(kind)).map(Link::target), Stream.of(usual))
                .filter(entries::containsKey)
                .findFirst();
    }

    static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static String path(String folder, String written) {
        String name = written.replace('\\', '/');
        if (name.matches("(?:[^%]|%\\p{XDigit}{2}){1,300}")) {
            name = URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : ((name.startsWith("/") ? "" : folder) + name).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step.toLowerCase(Locale.ROOT));
            }
        }
        return String.join("/", steps);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
