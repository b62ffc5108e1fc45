package clustertakt.model.internal;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The tool's own route, on which rhythms are planned. It visits each step once and each buffer twice, so a step names its
 * visit and its leg.
 */
public final class Itinerary extends Route {
    private final int[] opposite;
    private final int[][] legAt;
    private final int[] steps;
    private final int mostModules;
    private final int mostBufferModules;

    public Itinerary(Tool tool) {
        this(tool, 0);
    }

    private Itinerary(Tool tool, double leastDuration) {
        super(tool, tool.ownRecipe(), leastDuration);
        legAt = new int[tool.clusterCount() + 1][];
        Arrays.setAll(
                legAt,
                cluster -> new int[cluster == 0 ? 0 : tool.cluster(cluster).stepCount() + 1]);
        steps = new int[legs()];
        int[] nextStep = new int[legAt.length];
        for (int leg = 0; leg < legs(); leg++) {
            steps[leg] = nextStep[clusterOfLeg(leg)]++;
            legAt[clusterOfLeg(leg)][steps[leg]] = leg;
        }
        opposite = IntStream.rangeClosed(0, legs()).toArray();
        int widest = 1;
        int widestBuffer = 1;
        for (int visit = 1; visit < legs(); visit++) {
            opposite[visit] = firstVisitThere(visit);
            opposite[firstVisitThere(visit)] = visit;
            widest = Math.max(widest, visit(visit).modules());
            widestBuffer = Math.max(
                    widestBuffer, visit(visit).isBuffer() ? visit(visit).modules() : 1);
        }
        mostModules = widest;
        mostBufferModules = widestBuffer;
    }

    /** The same with every load and unload at least an instant long, for a search whose order is read from its times. */
    public Itinerary withoutInstants() {
        return hasInstants() ? new Itinerary(tool(), INSTANT) : this;
    }

    public int visitTo(Place.OfStep step) {
        return legAt[step.cluster()][step.step()];
    }

    /** The leg that unloads this step (0 to n). */
    public int leg(int cluster, int step) {
        return legAt[cluster][step];
    }

    /** The step that the leg unloads. */
    public int stepOfLeg(int leg) {
        return steps[leg];
    }

    /** The other visit to the same buffer; for any other visit, itself. */
    public int opposite(int visit) {
        return opposite[visit];
    }

    /** The module count of the widest step or buffer. */
    public int mostModules() {
        return mostModules;
    }

    /** The module count of the widest buffer, or 1. */
    public int mostBufferModules() {
        return mostBufferModules;
    }
}
