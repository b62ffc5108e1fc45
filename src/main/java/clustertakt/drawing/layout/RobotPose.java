package clustertakt.drawing.layout;

/**
 * Where a robot's base is, which way it faces and how far each arm is stretched. A second arm points the other way, so a
 * swap is half a turn.
 *
 * @param heading of the first arm, in radians
 */
record RobotPose(double x, double y, double heading, double firstReach, double secondReach) {
    static RobotPose folded(double x, double y, double heading) {
        return new RobotPose(x, y, heading, Sizes.FOLDED_REACH, Sizes.FOLDED_REACH);
    }

    /** With this arm's hand at the seat. */
    static RobotPose reaching(Seat seat, int arm) {
        return arm == 2
                ? new RobotPose(seat.baseX(), seat.baseY(), seat.angle() + Math.PI, Sizes.FOLDED_REACH, seat.reach())
                : new RobotPose(seat.baseX(), seat.baseY(), seat.angle(), seat.reach(), Sizes.FOLDED_REACH);
    }

    RobotPose withArmsFolded() {
        return folded(x, y, heading);
    }

    Seat base() {
        return Seat.at(x, y);
    }

    Seat hand(int arm) {
        return arm == 2 ? new Seat(x, y, heading + Math.PI, secondReach) : new Seat(x, y, heading, firstReach);
    }

    /** The short way round. */
    double turnTo(RobotPose other) {
        double turn = other.heading - heading;
        return turn - 2 * Math.PI * Math.rint(turn / (2 * Math.PI));
    }

    /** The pose that lies this share of the way to the other. */
    RobotPose towards(RobotPose other, double share) {
        return new RobotPose(
                x + share * (other.x - x),
                y + share * (other.y - y),
                heading + share * turnTo(other),
                firstReach + share * (other.firstReach - firstReach),
                secondReach + share * (other.secondReach - secondReach));
    }
}
