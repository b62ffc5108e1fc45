package clustertakt.model.internal.field;

import clustertakt.model.Place;

/**
 * Which of a tool's {@link Owner}s is meant. Both numbers count from 1.
 *
 * @param number that of the cluster, cleaning, lot or recipe
 * @param part the cluster's step or the recipe's stop; 0 for other owners
 */
public record Site(int number, int part) {
    public static final Site TOOL = of(1);

    public static Site of(int number) {
        return new Site(number, 0);
    }

    public static Site of(Place.OfStep step) {
        return new Site(step.cluster(), step.step());
    }

    Place.OfStep step() {
        return new Place.OfStep(number, part);
    }
}
