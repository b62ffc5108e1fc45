package clustertakt.io.export;

import clustertakt.drawing.Outline;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;

/** Converts between the drawing's outlines and those of Java2D. */
final class Shapes {
    private Shapes() {}

    static Shape of(Outline outline) {
        Path2D path = new Path2D.Double();
        outline.trace(new Outline.Tracer() {
            @Override
            public void moveTo(double x, double y) {
                path.moveTo(x, y);
            }

            @Override
            public void lineTo(double x, double y) {
                path.lineTo(x, y);
            }

            @Override
            public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
                path.curveTo(x1, y1, x2, y2, x, y);
            }

            @Override
            public void close() {
                path.closePath();
            }
        });
        return path;
    }

    /** Glyphs in ems, as an outline of this size whose baseline starts at (x, y). */
    static Outline placed(Shape glyphs, double x, double y, double size) {
        return tracer -> {
            double[] p = new double[6];
            double lastX = 0;
            double lastY = 0;
            PathIterator path = glyphs.getPathIterator(new AffineTransform(size, 0, 0, size, x, y));
            for (; !path.isDone(); path.next()) {
                int kind = path.currentSegment(p);
                switch (kind) {
                    case PathIterator.SEG_MOVETO -> tracer.moveTo(p[0], p[1]);
                    case PathIterator.SEG_LINETO -> tracer.lineTo(p[0], p[1]);
                    case PathIterator.SEG_QUADTO ->
                        tracer.curveTo(
                                (lastX + 2 * p[0]) / 3,
                                (lastY + 2 * p[1]) / 3,
                                (p[2] + 2 * p[0]) / 3,
                                (p[3] + 2 * p[1]) / 3,
                                p[2],
                                p[3]);
                    case PathIterator.SEG_CUBICTO -> tracer.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                    default -> tracer.close();
                }
                int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
                lastX = p[end];
                lastY = p[end + 1];
            }
        };
    }
}
