package clustertakt.io.export;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints pixels, at twice the screen's density so that they stay sharp on a slide. */
final class PngSurface implements Surface {
    private static final double DENSITY = 2;
    private static final double MOST_PIXELS = 32e6;
    private static final double LONGEST_SIDE = 16_000;

    private final Graphics2D graphics;
    private final Lettering lettering;

    private PngSurface(Graphics2D graphics, Lettering lettering) {
        this.graphics = graphics;
        this.lettering = lettering;
    }

    static void write(Picture picture, Lettering lettering, OutputStream out) throws IOException {
        double density = Math.min(
                Math.min(DENSITY, LONGEST_SIDE / Math.max(picture.width(), picture.height())),
                Math.sqrt(MOST_PIXELS / (picture.width() * picture.height())));
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) (picture.width() * density)),
                Math.max(1, (int) (picture.height() * density)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(density, density);
        picture.painter().accept(new PngSurface(graphics, lettering));
        graphics.dispose();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        use(colour);
        graphics.fill(Shapes.of(outline));
    }

    @Override
    public void stroke(Outline outline, Pen pen) {
        use(pen.colour());
        float[] dashes = pen.dash() > 0 ? new float[] {(float) pen.dash()} : null;
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(Shapes.of(outline));
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        lettering.set(text, x, style, (span, left) -> {
            Shape glyphs =
                    span.foreign().orElseGet(() -> lettering.face(style.bold()).outline(span.text()));
            fill(Shapes.placed(glyphs, left, y, style.size()), style.colour());
        });
    }

    @Override
    public double textWidth(String text, TextStyle style) {
        return lettering.width(text, style);
    }

    @Override
    public void clipped(Box box, Runnable painting) {
        Shape before = graphics.getClip();
        graphics.clip(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
        painting.run();
        graphics.setClip(before);
    }

    @Override
    public void transformed(double dx, double dy, double scale, Runnable painting) {
        AffineTransform before = graphics.getTransform();
        graphics.translate(dx, dy);
        graphics.scale(scale, scale);
        painting.run();
        graphics.setTransform(before);
    }

    private void use(Colour colour) {
        graphics.setColor(
                new Color(colour.red(), colour.green(), colour.blue(), (int) Math.round(255 * colour.opacity())));
    }
}
