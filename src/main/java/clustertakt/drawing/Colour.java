package clustertakt.drawing;

import java.util.Locale;

/** An sRGB colour; {@code opacity} runs from 0 to 1. */
public record Colour(int rgb, double opacity) {
    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public int red() {
        return (rgb >> 16) & 0xff;
    }

    public int green() {
        return (rgb >> 8) & 0xff;
    }

    public int blue() {
        return rgb & 0xff;
    }

    public Colour withOpacity(double value) {
        return new Colour(rgb, value);
    }

    /** The opaque colour that lies this share of the way to the other. */
    public Colour mix(Colour other, double share) {
        return of((between(red(), other.red(), share) << 16)
                | (between(green(), other.green(), share) << 8)
                | between(blue(), other.blue(), share));
    }

    private static int between(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }

    /** "#rrggbb". */
    public String hex() {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
