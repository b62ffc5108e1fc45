package clustertakt.io.export;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Paints vectors onto one page of a PDF document. */
final class PdfSurface implements Surface, Outline.Tracer {
    @FunctionalInterface
    private interface Operators {
        void write() throws IOException;
    }

    private final PDPageContentStream content;
    private final Lettering lettering;
    private final PDFont regular;
    private final PDFont bold;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfSurface(PDPageContentStream content, Lettering lettering, PDFont regular, PDFont bold) {
        this.content = content;
        this.lettering = lettering;
        this.regular = regular;
        this.bold = bold;
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        inColour(colour, () -> {
            outline.trace(this);
            content.fill();
        });
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        Colour colour = pen.colour();
        inColour(colour, () -> {
            content.setStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
            content.setLineWidth((float) pen.width());
            if (pen.dash() > 0) {
                content.setLineDashPattern(new float[] {(float) pen.dash()}, 0);
            }
            outline.trace(this);
            content.stroke();
        });
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        lettering.set(text, x, style, (span, left) -> {
            if (span.foreign().isEmpty()) {
                inColour(style.colour(), () -> show(span.text(), left, y, 1, style));
            } else {
                fill(Shapes.placed(span.foreign().get(), left, y, style.size()), style.colour());
                apart(() -> underlay(span, left, y, style));
            }
        });
    }

    /** Many system fonts cannot be embedded, so their glyphs are drawn. This lets a reader find and copy them. */
    @SuppressWarnings("deprecation") // The library can only name the properties, and some readers need them in place.
    private void underlay(Lettering.Span span, double x, double y, TextStyle style) throws IOException {
        String text = HexFormat.of().formatHex(span.text().getBytes(StandardCharsets.UTF_16));
        content.appendRawCommands("/Span <</ActualText <" + text + ">>> BDC\n");
        content.setRenderingMode(RenderingMode.NEITHER);
        show("x", x, y, span.width() / lettering.face(style.bold()).width("x"), style);
        content.endMarkedContent();
    }

    private void show(String text, double x, double y, double stretch, TextStyle style) throws IOException {
        content.beginText();
        content.setFont(style.bold() ? bold : regular, (float) style.size());
        content.setTextMatrix(new Matrix((float) stretch, 0, 0, -1, (float) x, (float) y));
        content.showText(text);
        content.endText();
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return lettering.width(text, style);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        apart(() -> {
            Outline.rectangle(box).trace(this);
            content.clip();
            painting.run();
        });
    }

    @Override
    public void transformed(double dx, double dy, double scale, Runnable painting) {
        apart(() -> {
            content.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) dx, (float) dy));
            painting.run();
        });
    }

    @Override
    public void moveTo(double x, double y) {
        write(() -> content.moveTo((float) x, (float) y));
    }

    @Override
    public void lineTo(double x, double y) {
        write(() -> content.lineTo((float) x, (float) y));
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        write(() -> content.curveTo((float) x1, (float) y1, (float) x2, (float) y2, (float) x, (float) y));
    }

    @Override
    public void close() {
        write(content::closePath);
    }

    private void inColour(Colour colour, Operators operators) {
        apart(() -> {
            content.setNonStrokingColor(colour.red() / 255f, colour.green() / 255f, colour.blue() / 255f);
            if (colour.opacity() < 1) {
                content.setGraphicsStateParameters(opacities.computeIfAbsent(colour.opacity(), PdfSurface::opacity));
            }
            operators.write();
        });
    }

    private static PDExtendedGraphicsState opacity(double opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant((float) opacity);
        state.setStrokingAlphaConstant((float) opacity);
        return state;
    }

    /** Leaves the graphics state as it was. */
    private void apart(Operators operators) {
        write(() -> {
            content.saveGraphicsState();
            operators.write();
            content.restoreGraphicsState();
        });
    }

    private static void write(Operators operators) {
        try {
            operators.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
