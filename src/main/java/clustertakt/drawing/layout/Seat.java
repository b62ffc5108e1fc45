package clustertakt.drawing.layout;

import clustertakt.drawing.Box;

/**
 * Where a wafer lies in a module, as one robot reaches it: the robot slides its base to ({@code baseX}, {@code baseY}),
 * turns to {@code angle} and stretches to {@code reach}.
 *
 * @param angle radians, clockwise on the screen from the x axis
 */
public record Seat(double baseX, double baseY, double angle, double reach) {
    public double x() {
        return baseX + reach * Math.cos(angle);
    }

    public double y() {
        return baseY + reach * Math.sin(angle);
    }

    Seat withReach(double value) {
        return new Seat(baseX, baseY, angle, value);
    }

    /** The pose that lies this share of the way to the other, turning the short way round. */
    Seat towards(Seat other, double share) {
        return new Seat(
                baseX + share * (other.baseX - baseX),
                baseY + share * (other.baseY - baseY),
                angle + share * Math.IEEEremainder(other.angle - angle, 2 * Math.PI),
                reach + share * (other.reach - reach));
    }

    double distanceTo(double px, double py) {
        return Math.hypot(px - x(), py - y());
    }

    Box around(double radius) {
        return new Box(x(), y(), 0, 0).grown(radius);
    }
}
