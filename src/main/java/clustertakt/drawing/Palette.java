package clustertakt.drawing;

import java.util.Arrays;

/**
 * The colours of one theme. The data colours stay apart for colour-blind readers; shape or text tells every state too.
 *
 * @param panel a quiet fill, one step from the background
 * @param process a wafer being processed
 * @param waiting a finished wafer that waits, and warnings
 * @param robot loads and unloads
 * @param onData text on the data colours
 */
public record Palette(
        Colour background,
        Colour panel,
        Colour grid,
        Colour border,
        Colour text,
        Colour mutedText,
        Colour accent,
        Colour process,
        Colour waiting,
        Colour cleaning,
        Colour robot,
        Colour good,
        Colour danger,
        Colour onData) {

    public static final Palette LIGHT = of(
            0xffffff, 0xf3f5f8, 0xe4e8ed, 0xc3cbd4, 0x1f2630, 0x5a6572, 0x0969da, 0x2b74b8, 0xe69f00, 0x8e44ad,
            0x46525f, 0x00815e, 0xcf222e, 0xffffff);
    public static final Palette DARK = of(
            0x0d1117, 0x181e27, 0x242c37, 0x414b58, 0xe3e9f0, 0x9aa6b3, 0x58a6ff, 0x5fa8e3, 0xf0b429, 0xcf9bf0,
            0xb4c0cd, 0x3ccf9e, 0xff6b66, 0x0d1117);

    private static Palette of(int... rgb) {
        Colour[] c = Arrays.stream(rgb).mapToObj(Colour::of).toArray(Colour[]::new);
        return new Palette(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12], c[13]);
    }
}
