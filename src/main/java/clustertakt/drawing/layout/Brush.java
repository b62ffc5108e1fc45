package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Seconds;

/** The small shapes that the painters of the top view share. Text too small to be read at the zoom is left out. */
record Brush(Surface surface, Palette palette, double zoom) {
    private static final double LEAST_TEXT_PIXELS = 5;

    /** The background, tinted by this share of a colour. */
    Colour tint(Colour colour, double share) {
        return palette.background().mix(colour, share);
    }

    /** The outline of the machine. */
    Colour steel() {
        return palette.border().mix(palette.robot(), 0.3);
    }

    /** Text on a colour. Amber is light in both themes. */
    Colour inkOn(Colour colour) {
        return inkOn(colour, palette);
    }

    static Colour inkOn(Colour colour, Palette palette) {
        return colour.equals(palette.waiting()) ? Palette.LIGHT.text() : palette.onData();
    }

    void shape(Outline outline, Colour fill, Colour edge, double width) {
        surface.fill(outline, fill);
        surface.stroke(outline, new Pen(edge, width));
    }

    /** Text that is centred on y. */
    void write(String text, double x, double y, TextStyle style) {
        if (style.size() * zoom >= LEAST_TEXT_PIXELS) {
            surface.text(text, x, style.baselineAround(y), style);
        }
    }

    /** Bold text about a point, set smaller where it would be wider than this. */
    void squeeze(String text, double x, double y, double size, double width, Colour colour) {
        double natural = surface.textWidth(text, new TextStyle(size, colour).inBold());
        write(
                text,
                x,
                y,
                new TextStyle(Math.min(size, size * width / natural), colour)
                        .inBold()
                        .centred());
    }

    /** A word on a coloured pill about a point. */
    void tag(String text, double x, double y, double size, Colour colour) {
        TextStyle style = new TextStyle(size, inkOn(colour)).inBold().centred();
        double width = surface.textWidth(text, style) + size;
        shape(
                Outline.rounded(new Box(x - width / 2, y - 0.75 * size, width, 1.5 * size), size),
                colour,
                palette.background(),
                1);
        write(text, x, y, style);
    }

    void tag(PlanMarks.Alert alert, double x, double y, double size) {
        if (alert != PlanMarks.Alert.NONE) {
            tag(alert.word(), x, y, size, alert.colour(palette, palette.accent()));
        }
    }

    /** The sign of cleaning: a four-pointed star. */
    void sparkle(double x, double y, double radius, Colour colour) {
        double waist = radius * 0.28;
        surface.fill(
                Outline.polygon(
                        x,
                        y - radius,
                        x + waist,
                        y - waist,
                        x + radius,
                        y,
                        x + waist,
                        y + waist,
                        x,
                        y + radius,
                        x - waist,
                        y + waist,
                        x - radius,
                        y,
                        x - waist,
                        y - waist),
                colour);
    }

    /** The sign of cooling: a snowflake on a disc. */
    void coolingBadge(double x, double y, double radius) {
        shape(Outline.circle(x, y, radius), palette.good(), palette.background(), 1);
        Pen pen = new Pen(palette.onData(), radius / 8);
        for (int ray = 0; ray < 6; ray++) {
            Seat tip = new Seat(x, y, Math.PI / 6 + ray * Math.PI / 3, 0.76 * radius);
            Seat fork = tip.withReach(0.44 * radius);
            Seat left = new Seat(x, y, tip.angle() - 0.33, 0.66 * radius);
            Seat right = new Seat(x, y, tip.angle() + 0.33, 0.66 * radius);
            surface.line(x, y, tip.x(), tip.y(), pen);
            surface.stroke(Outline.polyline(left.x(), left.y(), fork.x(), fork.y(), right.x(), right.y()), pen);
        }
    }

    /** The bed of a wafer, with a label unless the zoom is too small for either. */
    void pedestal(Seat seat, String label, double textScale) {
        if (zoom > 0.15) {
            surface.fill(Outline.circle(seat.x(), seat.y(), Sizes.WAFER), palette.panel());
            if (!label.isEmpty()) {
                TextStyle style = new TextStyle(11 * Math.min(1.5, textScale), palette.mutedText()).centred();
                write(label, seat.x(), seat.y(), shrunk(label, style, 2 * Sizes.WAFER - 2, 0.6));
            }
        }
    }

    /** The style in which a text fits this width, but no smaller than a share of its size. */
    TextStyle shrunk(String text, TextStyle style, double width, double least) {
        double share = Math.max(least, Math.min(1, 0.98 * width / surface.textWidth(text, style)));
        return new TextStyle(share * style.size(), style.colour(), style.bold(), style.align());
    }

    /** A user's name for something. It is set a little smaller before it is cut. */
    void name(String name, double x, double y, double width, TextStyle style) {
        TextStyle fitting = shrunk(name, style, width, 0.8);
        write(surface.fit(name, fitting, width), x, y, fitting);
    }

    /** A pill with the sign of cleaning and a short text. */
    void cleaningBadge(Box box, String text, boolean solid) {
        Colour ink = solid ? palette.onData() : palette.cleaning();
        shape(
                Outline.rounded(box, box.height()),
                solid ? palette.cleaning() : palette.background(),
                solid ? palette.background() : palette.cleaning(),
                1);
        sparkle(box.x() + 8.5, box.centreY(), 5, ink);
        squeeze(text, box.centreX() + 5.5, box.centreY(), 11, box.width() - 18, ink);
    }

    /** A piece of the route, solid on the way out and dashed on the way back. Its head points clockwise. */
    void arrow(Outline shaft, Seat at, boolean out) {
        Colour colour = out ? palette.process() : palette.good();
        surface.stroke(shaft, new Pen(colour, 2, out ? 0 : 3));
        double size = 6;
        double alongX = -Math.sin(at.angle()) * size;
        double alongY = Math.cos(at.angle()) * size;
        double x = at.x() - 0.7 * alongX;
        double y = at.y() - 0.7 * alongY;
        surface.fill(
                Outline.polygon(
                        at.x() + alongX,
                        at.y() + alongY,
                        x + 0.8 * alongY,
                        y - 0.8 * alongX,
                        x - 0.8 * alongY,
                        y + 0.8 * alongX),
                colour);
    }

    /** Whole seconds, rounded up, for a clock that counts down. */
    static String countdown(double seconds) {
        return Seconds.text(Math.max(0, Math.ceil(seconds - Seconds.TOLERANCE)));
    }
}
