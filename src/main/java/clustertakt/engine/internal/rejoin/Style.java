package clustertakt.engine.internal.rejoin;

import java.util.Random;

/**
 * How one weave ranks its choices. Each setting wins on some tools, so many are tried.
 *
 * @param lookahead how many wafers after the one being placed count towards the {@link Score}, though they have no place in
 *     the robots' orders yet
 * @param olderWeight how much a delay of an earlier wafer counts, where one of its own counts 1
 * @param retries how often to weave again where a wafer is tardy
 * @param randomStages the first so many stages weight a wafer's operations at random
 */
record Style(int lookahead, double olderWeight, int retries, int randomStages) {
    /** From ignoring what an insertion does to earlier wafers, to counting it in full. */
    private static final double[] OLDER_WEIGHTS = {0, 0.1, 0.3, 1};

    /** Half of the attempts rank plainly. Of the others, half vary only the few wafers next to the cleaning. */
    static Style random(Random random) {
        int retries = random.nextInt(3);
        return new Style(
                random.nextInt(4),
                olderWeight(random),
                retries,
                random.nextBoolean() ? 0 : 1 + random.nextInt(random.nextBoolean() ? 6 : 24));
    }

    static double olderWeight(Random random) {
        return OLDER_WEIGHTS[random.nextInt(OLDER_WEIGHTS.length)];
    }
}
