package clustertakt.engine.replay;

import clustertakt.model.Lot;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which lot each wafer is in, and the stops that it must make. A tool without lots is one lot on its own route. */
final class Work {
    private final List<Lot> lots;
    private final List<List<Stop>> routeOfLot = new ArrayList<>();
    private final int[] lotOfWafer;

    Work(Tool tool) {
        lots = tool.hasLots() ? tool.lots() : List.of(new Lot(tool.wafers()));
        lotOfWafer = new int[tool.wafers() + 1];
        Map<Optional<String>, List<Stop>> routes = new HashMap<>();
        int first = 1;
        for (Lot lot : lots) {
            Arrays.fill(lotOfWafer, first, first + lot.wafers(), routeOfLot.size());
            routeOfLot.add(routes.computeIfAbsent(lot.recipe(), recipe -> Stop.route(tool, recipe)));
            first += lot.wafers();
        }
    }

    /** The load port, every stop, and the load port again. Wafers count from 1. */
    List<Stop> routeOf(int wafer) {
        return routeOfLot.get(lotOfWafer[wafer]);
    }

    boolean sameLot(int wafer, int other) {
        return lotOfWafer[wafer] == lotOfWafer[other];
    }

    boolean sameRecipe(int wafer, int other) {
        return lots.get(lotOfWafer[wafer])
                .recipe()
                .equals(lots.get(lotOfWafer[other]).recipe());
    }
}
