package clustertakt.engine.internal.freeorder;

/**
 * How one weave makes its choices. Each setting wins on some tools, so several styles are tried.
 *
 * @param width how many ways to place a wafer are carried on to the next
 * @param lookahead how many wafers after it count towards the score, though they have no place in the robots' orders yet
 * @param olderWeight how much a delay of an earlier wafer counts, where one of its own counts 1
 * @param eagerness a chamber is cleaned early where that delays the wafer by at most this share of the cleaning time that
 *     it has earned; below 0, never
 */
record Style(int width, int lookahead, double olderWeight, Chambers chambers, double eagerness) {
    /** Which chamber of a step a wafer gets. */
    enum Chambers {
        READY_FIRST,
        /** The same, with the first periodic cleanings of a step's chambers spread over one period. */
        STAGGERED,
        /** Of those that are ready in time the most used, which leaves the others long gaps. */
        MOST_USED,
        /** The chambers and periodic cleanings of the course that the weave starts from. */
        AS_BEFORE
    }

    Style withWidth(int value) {
        return new Style(value, lookahead, olderWeight, chambers, eagerness);
    }

    Style withScore(int wafers, double weight) {
        return new Style(width, wafers, weight, chambers, eagerness);
    }

    Style withCleaning(Chambers choice, double share) {
        return new Style(width, lookahead, olderWeight, choice, share);
    }
}
