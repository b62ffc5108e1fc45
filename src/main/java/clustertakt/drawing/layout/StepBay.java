package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import java.util.Optional;

/**
 * A process step on its hub's ring.
 *
 * @param from the position of its first chamber
 * @param card where its name, time and load are written
 */
record StepBay(Place.OfStep place, int chambers, Ring ring, double from, Card card) {
    double to() {
        return from + (chambers - 1) * Sizes.CHAMBER_PITCH;
    }

    Seat seat(int chamber) {
        return ring.seat(from + (chamber - 1) * Sizes.CHAMBER_PITCH);
    }

    Seat middle() {
        return ring.seat((from + to()) / 2);
    }

    /** The point of the hub's wall that faces a seat of this step. */
    Seat door(Seat seat) {
        return seat.withReach(ring.radius() - Sizes.RING + Sizes.HUB);
    }

    Optional<Place> placeAt(double x, double y) {
        if (!box().grown(4).contains(x, y)) {
            return Optional.empty();
        }
        boolean near = card.box().contains(x, y);
        for (int number = 1; number <= chambers; number++) {
            double distance = seat(number).distanceTo(x, y);
            if (distance <= Sizes.CHAMBER) {
                return Optional.of(chamber(number));
            }
            near |= distance <= Sizes.BAND + 3;
        }
        return near ? Optional.of(place) : Optional.empty();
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
