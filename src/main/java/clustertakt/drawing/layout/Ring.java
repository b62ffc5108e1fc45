package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;

/**
 * The track on which a hub's chambers stand: a rectangle about y = 0, grown by {@code radius}. A position is the distance
 * along the track, clockwise from the middle of its left side.
 *
 * @param rise half the height of the rectangle; at 0 the track ends in half circles
 */
record Ring(double left, double length, double rise, double radius) {
    private static final int CAP_PIECES = 16;

    double right() {
        return left + length;
    }

    double middle() {
        return left + length / 2;
    }

    /** The position of the middle of the right side; the whole track is twice as long. */
    double half() {
        return 2 * rise + Math.PI * radius + length;
    }

    /** The point at a position, as it is reached from the rectangle. */
    Seat seat(double position) {
        boolean top = position <= half();
        double along = top ? position : position - half();
        double corner = Math.PI / 2 * radius;
        double away = clamp(along, rise);
        double across = clamp(along - rise - corner, length);
        double back = clamp(along - rise - 2 * corner - length, rise);
        double turned = (along - away - across - back) / radius;
        return top
                ? new Seat(left + across, back - away, Math.PI + turned, radius)
                : new Seat(right() - across, away - back, 2 * Math.PI + turned, radius);
    }

    private static double clamp(double value, double most) {
        return Math.max(0, Math.min(most, value));
    }

    /** The rectangle, grown by this much on every side. */
    Box around(double margin) {
        return new Box(left, -rise, length, 2 * rise).grown(margin);
    }

    double distanceFromRectangle(double x, double y) {
        return Math.hypot(x - left - clamp(x - left, length), Math.max(0, Math.abs(y) - rise));
    }

    Outline track(double from, double to) {
        return tracer -> {
            tracer.moveTo(seat(from).x(), seat(from).y());
            follow(tracer, from, to, radius);
        };
    }

    /** A stretch of the track, widened by this much on each side and with round ends. */
    Outline band(double from, double to, double width) {
        return tracer -> {
            Seat start = seat(from).withReach(radius + width);
            tracer.moveTo(start.x(), start.y());
            follow(tracer, from, to, radius + width);
            cap(tracer, seat(to), 0, width);
            follow(tracer, to, from, radius - width);
            cap(tracer, seat(from), Math.PI, width);
            tracer.close();
        };
    }

    private void follow(Outline.Tracer tracer, double from, double to, double reach) {
        int pieces = (int) Math.ceil(Math.abs(to - from) / 6);
        Seat last = seat(from);
        for (int piece = 1; piece <= pieces; piece++) {
            Seat here = seat(from + (to - from) * piece / pieces).withReach(reach);
            Seat next = seat(from + (to - from) * (piece + 1) / pieces);
            boolean straight = Math.abs(next.angle() - last.angle()) < 1e-9;
            if (!straight || piece == pieces) {
                tracer.lineTo(here.x(), here.y());
            }
            last = here;
        }
    }

    private static void cap(Outline.Tracer tracer, Seat centre, double turn, double radius) {
        for (int piece = 1; piece <= CAP_PIECES; piece++) {
            double angle = centre.angle() + turn + Math.PI * piece / CAP_PIECES;
            tracer.lineTo(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle));
        }
    }
}
