package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;

/**
 * The track round a hub on which its chambers stand: two half circles about the ends of the robot's rail, which lies on
 * y = 0. A position is the distance along the track, clockwise from its leftmost point.
 */
record Ring(double left, double length) {
    private static final double QUARTER = Math.PI / 2 * Sizes.RING;
    private static final int CAP_PIECES = 16;

    double right() {
        return left + length;
    }

    double middle() {
        return left + length / 2;
    }

    /** The position of the rightmost point; the whole track is twice as long. */
    double half() {
        return 2 * QUARTER + length;
    }

    Seat seat(double position) {
        double top = clamp(position - QUARTER);
        double bottom = clamp(position - half() - QUARTER);
        return new Seat(left + top - bottom, 0, Math.PI + (position - top - bottom) / Sizes.RING, Sizes.RING);
    }

    private double clamp(double along) {
        return Math.max(0, Math.min(length, along));
    }

    /** The rail, grown by this much on every side. */
    Box around(double radius) {
        return new Box(left, 0, length, 0).grown(radius);
    }

    double distanceFromRail(double x, double y) {
        return Math.hypot(x - left - clamp(x - left), y);
    }

    Outline track(double from, double to) {
        return tracer -> {
            tracer.moveTo(seat(from).x(), seat(from).y());
            follow(tracer, from, to, Sizes.RING);
        };
    }

    /** A stretch of the track, widened by this much on each side and with round ends. */
    Outline band(double from, double to, double radius) {
        return tracer -> {
            Seat start = seat(from).withReach(Sizes.RING + radius);
            tracer.moveTo(start.x(), start.y());
            follow(tracer, from, to, Sizes.RING + radius);
            cap(tracer, seat(to), 0, radius);
            follow(tracer, to, from, Sizes.RING - radius);
            cap(tracer, seat(from), Math.PI, radius);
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
