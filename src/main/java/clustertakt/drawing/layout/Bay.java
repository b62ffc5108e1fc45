package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.model.Chamber;
import clustertakt.model.Place;

/**
 * A process step on its hub's ring.
 *
 * @param from the position of its first chamber
 * @param card where its name, time and load are written
 */
record Bay(Place.OfStep place, int chambers, Ring ring, double from, Card card) {
    double to() {
        return from + (chambers - 1) * Sizes.CHAMBER_PITCH;
    }

    Seat seat(int chamber) {
        return ring.seat(from + (chamber - 1) * Sizes.CHAMBER_PITCH);
    }

    Seat middle() {
        return ring.seat((from + to()) / 2);
    }

    Chamber chamber(int number) {
        return new Chamber(place.cluster(), place.step(), number);
    }

    Outline band(double grown) {
        return ring.band(from, to(), Sizes.BAND + grown);
    }

    /** The chambers and the card. */
    Box box() {
        Box ends = Boxes.union(seat(1).around(Sizes.BAND), seat(chambers).around(Sizes.BAND));
        return Boxes.union(ends, card.box());
    }
}
