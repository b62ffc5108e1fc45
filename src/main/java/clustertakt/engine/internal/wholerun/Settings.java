package clustertakt.engine.internal.wholerun;

import java.util.List;
import java.util.SplittableRandom;

/**
 * How one attempt at a stretch searches. No setting wins on every tool: measured on generated days, the best single one ended
 * 2 % later in the mean than the best of many. So the {@link StretchSearch} tries a few fixed ones and then draws more, from
 * values of which each was the best on some day.
 */
sealed interface Settings {
    /** A weave that is quick and seldom bad. Every stretch begins with it, so that there is an order in hand. */
    OfWeave FIRST = new OfWeave(2, 0, 1, OfWeave.NEVER_EARLY, Chambers.READY_FIRST, 0);

    /** A beam that expects robot conflicts and shuns holds, and so does not overfill a tool with tight limits. */
    OfBeam WARY = new OfBeam(12, 5, 0.5, 0.5, 0, 0.1, 0.5, 0.5, 0, OfBeam.ANY_NUMBER, OfBeam.ANY_NUMBER);

    /** The few that did best together for their effort after that: each wins where the ones before it are weak. */
    List<Settings> OPENING = List.of(
            WARY,
            new OfWeave(1, 1, 0.1, 0, Chambers.MOST_USED, 0),
            new OfBeam(10, 5, 0, 0.2, 0.05, 0, 0.1, 0.05, 0, OfBeam.ANY_NUMBER, 2),
            new OfWeave(1, 3, 2, 0.3, Chambers.STAGGERED, 0));

    /** For the long run under periodic rules: far-sighted, and wide enough to find how the cleanings are best staggered. */
    OfBeam FOR_LONG_RUNS = new OfBeam(20, 7, 0, 0.2, 0.03, 0, 0, 0.05, 0, OfBeam.ANY_NUMBER, 4);

    /** For measuring its rate, which a curve of periods does a dozen times. With 4 states trying all, rates fell by 0.5 %. */
    OfBeam FOR_TRIALS = new OfBeam(20, 7, 0, 0.2, 0.03, 0, 0, 0.05, 0, 8, 4);

    /**
     * For a run of a few wafers, all of which it sees from the start. On 84 small days with results from CP-SAT, the best case
     * alone or the lookahead alone each missed optima that the two together find.
     */
    OfBeam FOR_FEW_WAFERS = new OfBeam(10, OfBeam.ANY_NUMBER, 0, 0.3, 0.03, 0, 0, 0.4, 0.7, 3, OfBeam.ANY_NUMBER);

    /** For the last wafers of a longer run. On the generated days, a width of 120 gained next to nothing over one of 40. */
    OfBeam FOR_THE_END = FOR_FEW_WAFERS.withWidth(30);

    /** For emptying the tool, where any way will do. */
    OfBeam FOR_EMPTYING = new OfBeam(8, 0, 0, 0.5, 0.1, 0, 0.1, 0.05, 0, OfBeam.ANY_NUMBER, 0);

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
     * @param hold what a second counts for which a wafer waits on an arm
     * @param twin by how many paces a state is marked down for each better one with its placing, so that others come first
     * @param hope how far the score rests on the {@link BestCase}, from 0 to 1. The rest is the {@link Lookahead}'s. It
     *     pays only in a wide beam, which has room for hopes that come to nothing
     * @param tryingAll only the best so many states try every move, and the others only {@linkplain Successors#addPrompt
     *     prompt ones}. That saves about a third of the effort, which buys more width
     * @param spareWafers how many more may be in the tool than its rate needs. Beyond a few, they only
     *     wait on arms and run into limits
     */
    record OfBeam(
            int width,
            int ahead,
            double robotDelay,
            double softness,
            double earliness,
            double exits,
            double hold,
            double twin,
            double hope,
            int tryingAll,
            int spareWafers)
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
                    oneOf(random, 0.02, 0.1, 0.5),
                    oneOf(random, 0.05, 0.05, 0.5),
                    0,
                    ANY_NUMBER,
                    (int) oneOf(random, 0, 1, 2, 3, ANY_NUMBER, ANY_NUMBER));
        }

        boolean isWide() {
            return hope > 0;
        }

        @Override
        public OfBeam withWidth(int value) {
            return new OfBeam(
                    value, ahead, robotDelay, softness, earliness, exits, hold, twin, hope, tryingAll, spareWafers);
        }
    }

    /** Which chamber of a step the {@link Weave} gives a wafer. */
    enum Chambers {
        READY_FIRST,
        /** The same, with the first periodic cleanings of a step's chambers spread over one period, evenly or by the seed. */
        STAGGERED,
        /** Of those that are ready in time the nearest to its cleaning, so that they are cleaned one after another. */
        MOST_USED
    }

    /**
     * For the {@link Weave}.
     *
     * @param lookahead how many wafers after the one being inserted count too, though they have no place in the order yet
     * @param olderWeight what a delay of an earlier wafer counts, where one of its own counts 1
     * @param eagerness a chamber is cleaned early where that delays the wafer by at most this share of the cleaning
     * @param seed other than 0, each wafer's operations get random weights, which breaks habits that a plain sum falls into
     */
    record OfWeave(int width, int lookahead, double olderWeight, double eagerness, Chambers chambers, long seed)
            implements Settings {
        static final double NEVER_EARLY = -1;

        static OfWeave random(SplittableRandom random) {
            return new OfWeave(
                    (int) oneOf(random, 1, 1, 2, 3),
                    (int) oneOf(random, 0, 1, 1, 2, 3, 4),
                    oneOf(random, 0, 0.1, 0.3, 1, 1, 2),
                    oneOf(random, NEVER_EARLY, 0, 0, 0.3, 1),
                    List.of(Chambers.READY_FIRST, Chambers.STAGGERED, Chambers.STAGGERED, Chambers.MOST_USED)
                            .get(random.nextInt(4)),
                    random.nextInt(3) == 0 ? 0 : random.nextLong());
        }

        @Override
        public OfWeave withWidth(int value) {
            return new OfWeave(value, lookahead, olderWeight, eagerness, chambers, seed);
        }
    }

    private static double oneOf(SplittableRandom random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
