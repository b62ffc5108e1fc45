package clustertakt.drawing.layout;

import clustertakt.drawing.Box;

/**
 * Where wafers enter and leave: two carriers docked at a front end, or one housing at the end of a tunnel.
 *
 * @param spacing from the middle of the line to either seat
 */
record LoadPorts(Box box, double spacing) {
    static LoadPorts of(Hub first) {
        return first.frontEnd()
                ? new LoadPorts(new Box(first.body().x() - 62, -66, 62, 132), 38)
                : new LoadPorts(new Box(first.ring().left() - 148, -48, 62, 96), 26);
    }

    /** The wafers that have yet to go lie on top, and the finished ones below. */
    Seat seat(boolean finished) {
        return Seat.at(box.centreX(), finished ? spacing : -spacing);
    }

    /** Where their number is written. */
    Seat count(boolean finished) {
        return Seat.at(box.centreX() - 2, finished ? box.bottom() + 11 : box.y() - 11);
    }
}
