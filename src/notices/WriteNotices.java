import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Collects the licences and notices of all that is bundled into one text. Maven runs it in the project's folder, with
 * the class path and the file to write. A library for which no text is found fails the build.
 */
public final class WriteNotices {
    private static final Path TEXTS = Path.of("src/notices");
    private static final Path FONT_LICENCE = Path.of("src/main/resources/clustertakt/fonts/OFL.txt");
    private static final String RULE = "=".repeat(80);

    /** A text that several libraries share stands once. */
    private record Notice(String text, Set<String> libraries) {}

    private final Map<String, Notice> notices = new LinkedHashMap<>();

    private WriteNotices() {}

    public static void main(String[] args) throws IOException {
        WriteNotices all = new WriteNotices();
        List<Path> jars = Stream.of(args[0].split(File.pathSeparator))
                .filter(path -> path.endsWith(".jar"))
                .map(Path::of)
                .toList();
        for (Path jar : jars) {
            String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
            List<String> texts = textsFor(name);
            texts.addAll(textsIn(jar));
            if (texts.isEmpty()) {
                throw new IOException(name + " holds no licence. Add its text to " + TEXTS + ".");
            }
            texts.forEach(text -> all.add(name, text));
        }
        all.add("Inter", Files.readString(FONT_LICENCE));
        Files.createDirectories(Path.of(args[1]).getParent());
        Files.writeString(Path.of(args[1]), all.text());
    }

    private static List<String> textsFor(String library) throws IOException {
        Properties needed = new Properties();
        try (InputStream in = Files.newInputStream(TEXTS.resolve("libraries.properties"))) {
            needed.load(in);
        }
        List<String> texts = new ArrayList<>();
        for (String start : new TreeSet<>(needed.stringPropertyNames())) {
            if (library.startsWith(start)) {
                for (String file : needed.getProperty(start).split(" +")) {
                    texts.add(Files.readString(TEXTS.resolve(file)));
                }
            }
        }
        return texts;
    }

    private static List<String> textsIn(Path jar) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("(?i).*(licen[cs]e|notice|copying)[^/.]*(\\.txt|\\.md)?")) {
                    texts.add(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return texts;
    }

    private void add(String library, String text) {
        notices.computeIfAbsent(text.replaceAll("\\s+", ""), words -> new Notice(text, new TreeSet<>()))
                .libraries()
                .add(library);
    }

    private String text() {
        StringBuilder all = new StringBuilder("""
                ClusterTakt bundles the works of others below, each under its own terms.
                An installed Java runtime has its notices in its folder "legal".
                """);
        for (Notice notice : notices.values()) {
            all.append("\n" + RULE + "\n" + String.join("\n", notice.libraries()) + "\n" + RULE + "\n\n");
            notice.text().stripTrailing().lines().forEach(line -> all.append(line.stripTrailing() + "\n"));
        }
        return all.toString();
    }
}
