package clustertakt.ui.canvas;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import javafx.scene.transform.Affine;

/** The screen's {@link Surface}. */
final class CanvasSurface implements Surface, Outline.Tracer {
    private final GraphicsContext graphics;
    private final double pixelsPerUnit;
    private int transforms;

    CanvasSurface(GraphicsContext graphics, double pixelsPerUnit) {
        this.graphics = graphics;
        this.pixelsPerUnit = pixelsPerUnit;
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.ROUND);
    }

    @Override
    public void fillBox(double x, double y, double width, double height, Colour colour) {
        if (width <= 0 || height <= 0) {
            return;
        }
        graphics.setFill(paint(colour));
        if (transforms > 0) {
            graphics.fillRect(x, y, width, height);
        } else {
            double pixel = 1 / pixelsPerUnit;
            graphics.fillRect(
                    snap(x),
                    snap(y),
                    Math.max(pixel, snap(x + width) - snap(x)),
                    Math.max(pixel, snap(y + height) - snap(y)));
        }
    }

    private double snap(double value) {
        return Math.round(value * pixelsPerUnit) / pixelsPerUnit;
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        graphics.beginPath();
        outline.trace(this);
        graphics.setFill(paint(colour));
        graphics.fill();
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        graphics.beginPath();
        outline.trace(this);
        graphics.setStroke(paint(pen.colour()));
        graphics.setLineWidth(pen.width());
        graphics.setLineDashes(pen.dash() > 0 ? new double[] {pen.dash()} : new double[0]);
        graphics.stroke();
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        graphics.setFill(paint(style.colour()));
        graphics.setTextAlign(
                switch (style.align()) {
                    case LEFT -> TextAlignment.LEFT;
                    case CENTRE -> TextAlignment.CENTER;
                    case RIGHT -> TextAlignment.RIGHT;
                });
        // Under a scale a canvas fills glyphs as shapes, slowly and with holes where their strokes cross.
        Affine transform = graphics.getTransform();
        double scale = transform.getMxx();
        graphics.setFont(Fonts.of(style.size() * scale, style.bold()));
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.fillText(text, transform.getTx() + scale * x, snap(transform.getTy() + scale * y));
        graphics.setTransform(transform);
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return Fonts.width(text, style);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        graphics.save();
        graphics.beginPath();
        graphics.rect(
                snap(box.x()), snap(box.y()), snap(box.right()) - snap(box.x()), snap(box.bottom()) - snap(box.y()));
        graphics.clip();
        painting.run();
        graphics.restore();
    }

    @Override
    public void transformed(double dx, double dy, double scale, Runnable painting) {
        graphics.save();
        graphics.translate(dx, dy);
        graphics.scale(scale, scale);
        transforms++;
        painting.run();
        transforms--;
        graphics.restore();
    }

    @Override
    public void moveTo(double x, double y) {
        graphics.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
        graphics.lineTo(x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        graphics.bezierCurveTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
        graphics.closePath();
    }

    private static Color paint(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue(), colour.opacity());
    }
}
