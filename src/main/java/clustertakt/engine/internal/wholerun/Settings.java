package clustertakt.engine.internal.wholerun;

import java.util.List;
import java.util.SplittableRandom;

/**
 * How one attempt at a stretch searches. No setting wins on every tool: measured on generated days, the best single one ended
 * 2 % later in the mean than the best of many. So the {@link StretchSearch} tries {@link #OPENING} and then draws more, from
 * values of which each was the best on some day.
 */
sealed interface Settings {
    /** The few that together did best for their effort, the cheapest first. */
    List<Settings> OPENING = List.of(
            new OfWeave(2, 0, 1, OfWeave.NEVER_EARLY, false, 0),
            new OfWeave(1, 1, 0.1, 0, true, 0),
            new OfBeam(8, 4, 0, 0.2, 0.1, 0.03, 2),
            new OfWeave(1, 3, 2, 0.3, false, 0),
            new OfBeam(8, 5, 1, 1.2, 0.1, 0.1, OfBeam.ANY_NUMBER));

    Settings FOR_TRIALS = new OfBeam(
            Integer.getInteger("tw", 4),
            Integer.getInteger("ta", 4),
            Integer.getInteger("td", 0) / 10.0,
            Integer.getInteger("ts", 5) / 10.0,
            Integer.getInteger("te", 10) / 100.0,
            Integer.getInteger("tx", 3) / 100.0,
            3);

    /** The same with so many states or drafts kept, which is what its effort is proportional to. */
    Settings withWidth(int value);

    int width();

    /**
     * For the {@link Beam}. Shares of a pace are shares of {@link NumberedJob#pace}.
     *
     * @param ahead how many wafers the forecast takes from the port
     * @param robotDelay how many of its robot's transfers each unload of the forecast waits, for conflicts that it cannot see
     * @param softness in paces, how far below the bottleneck a step or robot still counts
     * @param earliness what a second counts by which a wafer's loads are later in the mean. It rewards filling the tool
     * @param exits what a second counts by which a wafer is back later. It rewards emptying the tool
     * @param spareWafers how many more may be in the tool than the best order so far has in the mean. Beyond a few, they only
     *     wait on arms and run into limits
     */
    record OfBeam(
            int width, int ahead, double robotDelay, double softness, double earliness, double exits, int spareWafers)
            implements Settings {
        static final int ANY_NUMBER = 10_000;

        static OfBeam random(SplittableRandom random) {
            return new OfBeam(
                    (int) oneOf(random, 6, 10, 16),
                    (int) oneOf(random, 3, 4, 5, 7),
                    oneOf(random, 0, 0, 0.4, 1),
                    oneOf(random, 0.2, 0.5, 1.2),
                    oneOf(random, 0, 0.03, 0.1, 0.2),
                    oneOf(random, 0, 0.03, 0.1),
                    (int) oneOf(random, 2, 3, ANY_NUMBER));
        }

        @Override
        public OfBeam withWidth(int value) {
            return new OfBeam(value, ahead, robotDelay, softness, earliness, exits, spareWafers);
        }
    }

    /**
     * For the {@link Weave}.
     *
     * @param lookahead how many wafers after the one being inserted count too, though they have no place in the order yet
     * @param olderWeight what a delay of an earlier wafer counts, where one of its own counts 1
     * @param eagerness a chamber is cleaned early where that delays the wafer by at most this share of the cleaning
     * @param mostUsed of the chambers that are ready in time, a wafer takes the nearest to its cleaning, so that they are
     *     cleaned one after another and not all at once
     * @param seed other than 0, each wafer's operations get random weights, which breaks habits that a plain sum falls into
     */
    record OfWeave(int width, int lookahead, double olderWeight, double eagerness, boolean mostUsed, long seed)
            implements Settings {
        static final double NEVER_EARLY = -1;

        static OfWeave random(SplittableRandom random) {
            return new OfWeave(
                    (int) oneOf(random, 1, 1, 2, 3),
                    (int) oneOf(random, 0, 1, 1, 2, 3, 4),
                    oneOf(random, 0, 0.1, 0.3, 1, 1, 2),
                    oneOf(random, NEVER_EARLY, 0, 0, 0.3, 1),
                    random.nextInt(3) == 0,
                    random.nextBoolean() ? 0 : random.nextLong());
        }

        @Override
        public OfWeave withWidth(int value) {
            return new OfWeave(value, lookahead, olderWeight, eagerness, mostUsed, seed);
        }
    }

    private static double oneOf(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
