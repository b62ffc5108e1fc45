package clustertakt.drawing;

/** A path of lines and cubic curves, which traces itself onto whatever a surface builds its paths with. */
@FunctionalInterface
public interface Outline {
    /** The distance of a cubic's control points that makes it a quarter of the unit circle. */
    double KAPPA = 0.5522847498;

    void trace(Tracer tracer);

    /** Receives the segments of a path. */
    interface Tracer {
        void moveTo(double x, double y);

        void lineTo(double x, double y);

        void curveTo(double x1, double y1, double x2, double y2, double x, double y);

        void close();
    }

    /** An open path through x0, y0, x1, y1, … */
    static Outline polyline(double... xy) {
        return tracer -> {
            tracer.moveTo(xy[0], xy[1]);
            for (int index = 2; index < xy.length; index += 2) {
                tracer.lineTo(xy[index], xy[index + 1]);
            }
        };
    }

    static Outline polygon(double... xy) {
        return tracer -> {
            polyline(xy).trace(tracer);
            tracer.close();
        };
    }

    static Outline rectangle(Box box) {
        return polygon(box.x(), box.y(), box.right(), box.y(), box.right(), box.bottom(), box.x(), box.bottom());
    }

    static Outline rounded(Box box, double radius) {
        double r = Math.min(radius, Math.min(box.width(), box.height()) / 2);
        double k = r * (1 - KAPPA);
        double left = box.x();
        double top = box.y();
        double right = box.right();
        double bottom = box.bottom();
        return tracer -> {
            tracer.moveTo(left + r, top);
            tracer.lineTo(right - r, top);
            tracer.curveTo(right - k, top, right, top + k, right, top + r);
            tracer.lineTo(right, bottom - r);
            tracer.curveTo(right, bottom - k, right - k, bottom, right - r, bottom);
            tracer.lineTo(left + r, bottom);
            tracer.curveTo(left + k, bottom, left, bottom - k, left, bottom - r);
            tracer.lineTo(left, top + r);
            tracer.curveTo(left, top + k, left + k, top, left + r, top);
            tracer.close();
        };
    }

    static Outline circle(double x, double y, double radius) {
        return rounded(new Box(x - radius, y - radius, 2 * radius, 2 * radius), radius);
    }

    /** An open arc. Angles are radians, clockwise on the screen from the x axis. */
    static Outline arc(double x, double y, double radius, double from, double sweep) {
        return tracer -> {
            int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2)));
            double angle = sweep / pieces;
            double reach = radius * 4 / 3 * Math.tan(angle / 4);
            tracer.moveTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
            for (int piece = 0; piece < pieces; piece++) {
                double a = from + piece * angle;
                double b = a + angle;
                tracer.curveTo(
                        x + radius * Math.cos(a) - reach * Math.sin(a),
                        y + radius * Math.sin(a) + reach * Math.cos(a),
                        x + radius * Math.cos(b) + reach * Math.sin(b),
                        y + radius * Math.sin(b) - reach * Math.cos(b),
                        x + radius * Math.cos(b),
                        y + radius * Math.sin(b));
            }
        };
    }
}
