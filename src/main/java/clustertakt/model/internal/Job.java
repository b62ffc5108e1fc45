package clustertakt.model.internal;

import clustertakt.model.Lot;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The work that a tool is to do: its lots, and the {@link Route} of each wafer. A tool without lots is one lot on its own
 * route. Wafers and lots are counted from 0 here, so a timeline's wafer w is wafer w − 1.
 */
public final class Job {
    private final Tool tool;
    private final List<Lot> lots;
    private final List<Route> routes = new ArrayList<>();
    private final int[] routeOfLot;
    private final int[] firstWafers;
    private final int[] lotOfWafer;

    public Job(Tool tool) {

        this.tool = tool;
        lots = tool.hasLots() ? tool.lots() : List.of(new Lot(tool.wafers()));
        routeOfLot = new int[lots.size()];
        firstWafers = new int[lots.size() + 1];
        lotOfWafer = new int[tool.wafers()];
        Map<Optional<String>, Integer> known = new HashMap<>();
        for (int index = 0; index < lots.size(); index++) {
            Lot lot = lots.get(index);
            if (known.putIfAbsent(lot.recipe(), routes.size()) == null) {
                routes.add(Route.of(tool, tool.recipeOf(lot)));
            }
            routeOfLot[index] = known.getOrDefault(lot.recipe(), 0);
            firstWafers[index + 1] = firstWafers[index] + lot.wafers();
            Arrays.fill(lotOfWafer, firstWafers[index], firstWafers[index + 1], index);
        }
    }

    public Tool tool() {
        return tool;
    }

    public int wafers() {
        return lotOfWafer.length;
    }

    public List<Lot> lots() {
        return lots;
    }

    /** The routes that some lot takes, each once. */
    public List<Route> routes() {
        return routes;
    }

    /** The index in {@link #routes} of the lot's. */
    public int routeIndex(int lot) {
        return routeOfLot[lot];
    }

    public Route routeOfLot(int lot) {
        return routes.get(routeOfLot[lot]);
    }

    public int lotOf(int wafer) {
        return lotOfWafer[wafer];
    }

    public Route routeOf(int wafer) {
        return routeOfLot(lotOf(wafer));
    }

    /** The lot's first wafer; for the number of lots, the number of wafers. */
    public int firstWafer(int lot) {
        return firstWafers[lot];
    }

    public int lastWafer(int lot) {
        return firstWafers[lot + 1] - 1;
    }
}
