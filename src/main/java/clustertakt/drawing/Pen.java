package clustertakt.drawing;

/** How a line is drawn. A {@code dash} of 0 is solid; otherwise dashes and gaps are each that long. */
public record Pen(Colour colour, double width, double dash) {
    public Pen(Colour colour, double width) {
        this(colour, width, 0);
    }
}
