package clustertakt.io.internal;

import clustertakt.io.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes of a text file into text. A code page cannot be known, so a guess at one is always noted. */
public final class Decoding {
    /** A code page, with the text that gives it away as the wrong one. */
    private record CodePage(String name, Pattern unlikely) {
        CodePage(String name, String unlikely) {
            this(name, Pattern.compile(unlikely));
        }
    }

    private static final List<CodePage> CODE_PAGES = List.of(
            new CodePage("windows-1252", "[^\\x00-\\x7f\\u00a0]{4}|[ƒ¿¡¤¦¨¯¸][^\\x00-\\x7f]|ƒ[A-Z]"),
            new CodePage("windows-1251", "[^\\x00-\\x7fА-яЁёІіЇїЄє№°±«»–—\\u00a0]|[а-я][А-Я]"),
            // Chinese often passes for Korean, but has no spaces between its words.
            new CodePage("EUC-KR", "(?s)[^\\x00-\\x7f가-힣]|\\A(?!.*[가-힣] [가-힣])"),
            new CodePage("GB2312", "[\\p{IsHiragana}\\p{IsKatakana}\\p{IsCyrillic}]"),
            new CodePage("windows-31j", "[\\uff61-\\uff9f\\p{Co}]"),
            new CodePage("x-windows-950", "\\p{Co}"),
            new CodePage("GBK", "\\p{Co}"));

    /** A unit or a ± that a code page brings to light. No wrong one does, and a wrong one would hide it. */
    private static final Pattern TELLTALE =
            Pattern.compile("(?iu)(?<!\\p{L})(?:мин|сек|час|[分秒분초](?!\\p{L}))|分[钟鐘]|小[时時]|[单単單]位|단위|\\d ?± ?\\d");

    private static final char BROKEN = '\ufffd';

    private Decoding() {}

    /** The text without its byte-order mark. A mark outranks the encoding that the user names. */
    public static String text(byte[] bytes, Optional<Charset> named, Consumer<String> notes) throws BadInputException {
        Optional<Charset> known = marked(bytes).or(() -> named).or(() -> wide(bytes));
        String text;
        if (known.isPresent()) {
            text = strictly(bytes, known.get())
                    .orElseThrow(() -> new BadInputException(
                            "the file is not valid " + known.get().name() + " text; it may be damaged or cut off."));
        } else {
            text = strictly(bytes, StandardCharsets.UTF_8).orElseGet(() -> guess(bytes, notes));
        }
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(
                    "the file is not text. Open a tool file (.json) or a recipe table (.csv, .tsv or .xlsx).");
        }
        // Old Windows programs end a file with Ctrl+Z.
        return text.replaceFirst("\\A\\ufeff+", "").replaceFirst("\\x1a\\z", "");
    }

    public static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(index -> (bytes[index] & 0xff) == mark[index]);
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return Optional.of(StandardCharsets.UTF_8);
        } else if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        } else if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return Optional.empty();
    }

    /** UTF-16 without a mark: both kinds of file are mostly ASCII, so every other byte tends to be zero. */
    private static Optional<Charset> wide(byte[] bytes) {
        int length = Math.min(bytes.length, 2000);
        int[] zeros = new int[2];
        for (int index = 0; index < length; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) <= length / 4
                ? Optional.empty()
                : Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static String guess(byte[] bytes, Consumer<String> notes) {
        String lenient = new String(bytes, StandardCharsets.UTF_8);
        long broken = lenient.chars().filter(c -> c == BROKEN).count();
        if (lenient.chars().filter(c -> c > 0x7f && c != BROKEN).count() >= 3 * broken) {
            notes.accept("Line "
                    + lenient.substring(0, lenient.indexOf(BROKEN) + 1).lines().count()
                    + " holds a byte that is not UTF-8, unlike the rest of the file. It was read as " + BROKEN + ".");
            return lenient;
        }
        Charset charset = systemCodePage()
                .filter(own -> strictly(bytes, own).isPresent())
                .or(() -> CODE_PAGES.stream()
                        .map(CodePage::name)
                        .filter(Charset::isSupported)
                        .map(Charset::forName)
                        .filter(page -> strictly(bytes, page)
                                .filter(text -> isTelltale(text, page))
                                .isPresent())
                        .findFirst())
                .or(() -> CODE_PAGES.stream()
                        .filter(page -> Charset.isSupported(page.name())
                                && strictly(bytes, Charset.forName(page.name()))
                                        .filter(text ->
                                                !page.unlikely().matcher(text).find())
                                        .isPresent())
                        .map(page -> Charset.forName(page.name()))
                        .findFirst())
                .orElse(Charset.forName("windows-1252"));
        notes.accept("The file is not UTF-8 and was read as " + charset.name()
                + ". If a name looks wrong, save the file as UTF-8.");
        return new String(bytes, charset);
    }

    /** The one-byte code pages share their ±, so there it tells nothing. */
    private static boolean isTelltale(String text, Charset page) {
        boolean oneByte = page.newEncoder().maxBytesPerChar() == 1;
        return TELLTALE.matcher(text)
                .results()
                .anyMatch(found -> !oneByte || !found.group().contains("±"));
    }

    /** The code page in which this computer's own programs save, unless that is the Western one. */
    private static Optional<Charset> systemCodePage() {
        return Optional.of(System.getProperty("native.encoding", ""))
                .filter(name -> name.matches("(?i)(Cp|windows-)125[013-8]|MS9\\d\\d|GBK") && Charset.isSupported(name))
                .map(Charset::forName);
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
