package clustertakt.drawing.internal;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import java.util.List;

/**
 * The colour and the shape that tell one lot's wafers from the others'. With four colours and five shapes, twenty lots in a
 * row all differ.
 *
 * @param lot its index in {@code Tool.lots()}; a tool without lots has lot 0
 */
public record LotMark(int lot) {
    /** After the first lot's blue: olive, rose and teal, which keep clear of the colours of waits and cleanings. */
    private static final List<Integer> ON_LIGHT = List.of(0x55801a, 0xb84a78, 0x0b7f8c);

    private static final List<Integer> ON_DARK = List.of(0x9ccc65, 0xf08fb4, 0x4dd0d9);

    public Colour colour(Palette palette) {
        List<Integer> others = palette.background().green() < 128 ? ON_DARK : ON_LIGHT;
        return lot % 4 == 0 ? palette.process() : Colour.of(others.get(lot % 4 - 1));
    }

    /** A disc, a triangle, a square, a diamond or a triangle on its tip, that reaches about r from the point. */
    public Outline shape(double x, double y, double r) {
        return switch (lot % 5) {
            case 0 -> Outline.circle(x, y, 0.9 * r);
            case 1 -> Outline.polygon(x, y - r, x + 1.1 * r, y + 0.9 * r, x - 1.1 * r, y + 0.9 * r);
            case 2 -> Outline.rectangle(new Box(x, y, 0, 0).grown(0.85 * r));
            case 3 -> Outline.polygon(x, y - 1.15 * r, x + 1.15 * r, y, x, y + 1.15 * r, x - 1.15 * r, y);
            default -> Outline.polygon(x, y + r, x + 1.1 * r, y - 0.9 * r, x - 1.1 * r, y - 0.9 * r);
        };
    }
}
