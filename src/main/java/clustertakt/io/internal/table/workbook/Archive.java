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

/** The parts of a workbook and the links between them. A part is found however its path is spelt. */
final class Archive implements Closeable {
    private static final long MOST_UNPACKED = 500L << 20;

    /** A link from one part to another. The kind is the last word of its type, which Strict Open XML shares. */
    record Link(String id, String kind, String target) {}

    /** Stops the reading of a workbook that is not damaged, but too much. The message is for the user. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge(String what) {
            super("the workbook " + what + ". Copy the recipe into a workbook of its own.");
        }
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
        return new Part(zip.getInputStream(entry), entry.getCrc(), bytes -> {
            unpacked += bytes;
            if (unpacked > MOST_UNPACKED) {
                throw new TooLarge("unpacks to more than 500 MB");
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
