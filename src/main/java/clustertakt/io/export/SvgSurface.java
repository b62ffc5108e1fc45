package clustertakt.io.export;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Seconds;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Paints SVG elements. Text stays text, which can be searched and edited. */
final class SvgSurface implements Surface, Outline.Tracer {
    private final StringBuilder svg = new StringBuilder();
    private final Lettering lettering;
    private final String id;
    private int clips;

    private SvgSurface(Lettering lettering, String id) {
        this.lettering = lettering;
        this.id = id;
    }

    /** A file that carries its own font. */
    static String file(Picture picture, Lettering lettering) {
        String painted = paint(picture, lettering, "clip");
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + start(picture) + ">\n<style>"
                + Markup.fontFaces(lettering) + "</style>\n" + painted + "</svg>\n";
    }

    /** An element for a page, in which its {@code id} is unique. */
    static String element(Picture picture, Lettering lettering, String id, String label) {
        return start(picture) + " id=\"" + id + "\" role=\"img\" aria-label=\"" + Markup.escaped(label) + "\">\n"
                + paint(picture, lettering, id) + "</svg>";
    }

    private static String start(Picture picture) {
        String width = Markup.number(picture.width());
        String height = Markup.number(picture.height());
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 "
                + width + " " + height + "\" font-family=\"Inter, Arial, sans-serif\" stroke-linejoin=\"round\""
                + " text-rendering=\"geometricPrecision\"";
    }

    /** The elements alone. */
    static String paint(Picture picture, Lettering lettering, String id) {
        SvgSurface surface = new SvgSurface(lettering, id);
        picture.painter().accept(surface);
        return surface.svg.toString();
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        path(outline);
        colour("fill", colour);
        svg.append("/>\n");
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        path(outline);
        attribute("fill", "none");
        colour("stroke", pen.colour());
        attribute("stroke-width", Markup.number(pen.width()));
        if (pen.dash() > 0) {
            attribute("stroke-dasharray", Markup.number(pen.dash()));
        }
        svg.append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        lettering.face(style.bold()).use(text);
        svg.append("<text");
        attribute("x", Markup.number(x));
        attribute("y", Markup.number(y));
        attribute("font-size", Markup.number(style.size()));
        colour("fill", style.colour());
        if (style.bold()) {
            attribute("font-weight", "700");
        }
        if (style.align() != TextStyle.Align.LEFT) {
            attribute("text-anchor", style.align() == TextStyle.Align.CENTRE ? "middle" : "end");
        }
        if (text.contains("  ") || text.startsWith(" ") || text.endsWith(" ")) {
            attribute("xml:space", "preserve");
        }
        svg.append('>').append(Markup.escaped(text)).append("</text>\n");
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return lettering.width(text, style);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        clips++;
        String clip = id + "-" + clips;
        svg.append("<clipPath id=\"").append(clip).append("\">");
        path(Outline.rectangle(box));
        svg.append("/></clipPath>\n");
        group("clip-path", "url(#" + clip + ")", painting);
    }

    @Override
    public void transformed(double dx, double dy, double scale, Runnable painting) {
        group(
                "transform",
                "translate(" + Markup.number(dx) + " " + Markup.number(dy) + ") scale(" + Seconds.exact(scale) + ")",
                painting);
    }

    @Override
    public void moveTo(double x, double y) {
        segment('M', x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        segment('L', x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        segment('C', x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
        segment('Z');
    }

    private void segment(char command, double... values) {
        svg.append(command)
                .append(Arrays.stream(values).mapToObj(Markup::number).collect(Collectors.joining(" ")));
    }

    private void path(Outline outline) {
        svg.append("<path d=\"");
        outline.trace(this);
        svg.append('"');
    }

    private void group(String name, String value, Runnable painting) {
        svg.append("<g");
        attribute(name, value);
        svg.append(">\n");
        painting.run();
        svg.append("</g>\n");
    }

    private void colour(String name, Colour colour) {
        attribute(name, colour.hex());
        if (colour.opacity() < 1) {
            attribute(name + "-opacity", Markup.number(colour.opacity()));
        }
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }
}
