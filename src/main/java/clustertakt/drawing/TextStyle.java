package clustertakt.drawing;

/** How a text is set, in the bundled font. */
public record TextStyle(double size, Colour colour, boolean bold, Align align) {
    /** Which point of the text lies at its x. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    public TextStyle(double size, Colour colour) {
        this(size, colour, false, Align.LEFT);
    }

    public TextStyle inBold() {
        return new TextStyle(size, colour, true, align);
    }

    public TextStyle centred() {
        return new TextStyle(size, colour, bold, Align.CENTRE);
    }

    public TextStyle rightAligned() {
        return new TextStyle(size, colour, bold, Align.RIGHT);
    }

    /** The baseline that centres a line of capitals on {@code y}. */
    public double baselineAround(double y) {
        return y + 0.36 * size;
    }
}
