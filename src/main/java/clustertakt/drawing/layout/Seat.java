package clustertakt.drawing.layout;

import clustertakt.drawing.Box;

/**
 * Where a wafer lies in a module, as one robot reaches it: the robot slides its base to ({@code baseX}, {@code baseY}),
 * turns to {@code angle} and stretches to {@code reach}.
 *
 * @param angle radians, clockwise on the screen from the x axis
 */
public record Seat(double baseX, double baseY, double angle, double reach) {
    /** A point that no robot has to reach. */
    static Seat at(double x, double y) {
        return new Seat(x, y, 0, 0);
    }

    public double x() {
        return baseX + reach * Math.cos(angle);
    }

    public double y() {
        return baseY + reach * Math.sin(angle);
    }

    Seat withReach(double value) {
        return new Seat(baseX, baseY, angle, value);
    }

    double distanceTo(double px, double py) {
        return Math.hypot(px - x(), py - y());
    }

    Box around(double radius) {
        return new Box(x(), y(), 0, 0).grown(radius);
    }
}
