package clustertakt.drawing.layout;

import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;

/** Paints a robot: a base, and for each arm two links and a fork. */
record RobotPainter(Brush brush) {
    /** From the wrist to the middle of the fork. */
    private static final double HAND = 17;

    void paint(int cluster, int arms, RobotPose pose, PlanMarks.Alert alert) {
        for (int arm = 1; arm <= arms; arm++) {
            arm(pose.hand(arm));
        }
        base(cluster, pose.base(), alert);
    }

    /** Every point of an arm is linear in its reach, so a player gets any arm by blending two drawings. */
    void arm(Seat hand) {
        Surface surface = brush.surface();
        Colour colour = brush.palette().robot();
        Seat wrist = hand.withReach(hand.reach() - HAND);
        double half = wrist.reach() / 2;
        double bend = 19 - 0.12 * wrist.reach();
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
    }

    void base(int cluster, Seat at, PlanMarks.Alert alert) {
        Colour colour = alert.colour(brush.palette(), brush.palette().robot());
        brush.shape(
                Outline.circle(at.x(), at.y(), Sizes.ROBOT_BASE),
                colour,
                brush.palette().panel(),
                1);
        brush.squeeze("R" + cluster, at.x(), at.y(), brush.zoom() < 0.7 ? 15 : 12, 21, brush.inkOn(colour));
    }
}
