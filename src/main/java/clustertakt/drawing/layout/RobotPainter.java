package clustertakt.drawing.layout;

import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;

/** Paints a robot: a base, two links and a fork. */
record RobotPainter(Brush brush) {
    /** From the wrist to the middle of the fork. */
    private static final double HAND = 17;

    void paint(int cluster, Seat hand, Marks.Alert alert) {
        Surface surface = brush.surface();
        Colour colour = brush.palette().robot();
        Seat wrist = hand.withReach(hand.reach() - HAND);
        double half = wrist.reach() / 2;
        double bend = Math.max(3, 19 - 0.17 * wrist.reach());
        Seat elbow =
                new Seat(hand.baseX(), hand.baseY(), hand.angle() + Math.atan2(bend, half), Math.hypot(bend, half));
        Seat heel = hand.withReach(hand.reach() - 9);
        Colour link = colour.mix(brush.palette().panel(), 0.35);
        surface.line(hand.baseX(), hand.baseY(), elbow.x(), elbow.y(), new Pen(link, 10));
        surface.fill(Outline.circle(elbow.x(), elbow.y(), 5.5), colour);
        surface.stroke(
                Outline.polyline(elbow.x(), elbow.y(), wrist.x(), wrist.y(), heel.x(), heel.y()), new Pen(colour, 6));
        surface.fill(Outline.circle(elbow.x(), elbow.y(), 2), brush.palette().panel());
        surface.stroke(Outline.arc(hand.x(), hand.y(), 9, hand.angle() + 1.1, 2 * Math.PI - 2.2), new Pen(colour, 3));
        Colour base = alert.colour(brush.palette(), colour);
        brush.shape(
                Outline.circle(hand.baseX(), hand.baseY(), Sizes.ROBOT_BASE),
                base,
                brush.palette().panel(),
                1);
        brush.squeeze("R" + cluster, hand.baseX(), hand.baseY(), brush.zoom() < 0.7 ? 15 : 12, 21, brush.inkOn(base));
    }
}
