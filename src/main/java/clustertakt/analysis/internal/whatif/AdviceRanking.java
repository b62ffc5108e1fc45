package clustertakt.analysis.internal.whatif;

import clustertakt.analysis.Advice;
import clustertakt.analysis.Parameter;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** The order in which advice is listed. */
public final class AdviceRanking {
    private AdviceRanking() {}

    /** Changes first, the most wafers an hour and then the least lost time at the top, and then the room of each input. */
    public static Comparator<Advice> of(Tool tool) {
        Map<Place, Integer> ranks = new HashMap<>();
        Parameter.possible(tool).forEach(it -> ranks.putIfAbsent(it.place(tool), ranks.size()));
        return Comparator.<Advice>comparingLong(it -> it.offer()
                        .map(offer -> -Math.round(1e3 * offer.figures().rate()))
                        .orElse(1L))
                .thenComparingLong(it -> it.offer()
                        .map(offer -> Math.round(1e3 * offer.figures().triggeredLostTime()))
                        .orElse(0L))
                .thenComparing(Advice::kind)
                .thenComparing(it -> it.place().map(ranks::get).orElse(0))
                .thenComparing(Advice::subject)
                .thenComparing(Advice::finding);
    }
}
