package clustertakt.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;

/**
 * Where the open document came from.
 *
 * @param name for the title bar
 * @param file the tool file that Save writes; empty for a new tool, a sample and a recipe table
 * @param fingerprint of that file when it was last read or written
 */
record Origin(String name, Optional<Path> file, String fingerprint) {
    private static final int MOST_BYTES = 11 * 1024 * 1024;

    static final String UNTITLED = "Untitled";

    static Origin unsaved(String name) {
        return new Origin(name, Optional.empty(), "");
    }

    /** The file as it is on the disk now. */
    static Origin of(Path file) {
        return new Origin(String.valueOf(file.getFileName()), Optional.of(file), fingerprint(file));
    }

    /** Whether saving would destroy something that this window has not seen. A file that is gone holds nothing. */
    boolean changedOnDisk() {
        return file.filter(Files::exists)
                .filter(path -> !fingerprint(path).equals(fingerprint))
                .isPresent();
    }

    /** The name without its ending, and without what a file system may refuse. */
    String stem() {
        return name.replaceFirst("\\.[A-Za-z]{3,4}$", "").replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "");
    }

    /** What a tool that has no name goes by; empty where it has never had a file. */
    String toolName() {
        return file.isEmpty() && name.equals(UNTITLED) ? "" : stem();
    }

    /** By content, since times of change are coarse on some drives and are reset by tools that synchronise folders. */
    private static String fingerprint(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(in.readNBytes(MOST_BYTES)));
        } catch (IOException e) {
            return "";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
