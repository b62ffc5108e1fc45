package clustertakt.drawing.layout;

import clustertakt.analysis.Verdicts;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a plan says about the parts of the tool that is shown. */
record PlanMarks(Map<Place, Double> loads, Set<Place> bottleneck, Set<Place> conflict) {
    /** Without a steady state, loads are measured against the heaviest one. An undecided plan has no conflict. */
    static PlanMarks of(Tool tool, Optional<Plan> plan) {
        Optional<Rhythm> rhythm = plan.flatMap(Plan::rhythm);
        List<Workload> workloads = Workload.of(new Itinerary(tool));
        double cycleTime = rhythm.map(Rhythm::cycleTime).orElseGet(() -> Workload.bound(workloads));
        return new PlanMarks(
                workloads.stream().collect(Collectors.toMap(Workload::place, it -> it.least() / cycleTime)),
                Set.copyOf(rhythm.map(Rhythm::bottleneck).orElse(List.of())),
                Set.copyOf(plan.filter(it -> !Verdicts.undecided(it))
                        .flatMap(Plan::problem)
                        .map(Problem::places)
                        .orElse(List.of())));
    }

    /** The share of the cycle time that a step, a robot or a buffer needs. */
    double load(Place place) {
        return Math.min(1, loads.getOrDefault(place, 0.0));
    }

    Alert alert(Place place) {
        Place whole = place instanceof Station.Buffer module ? module.whole() : place;
        if (conflict.contains(place) || conflict.contains(whole)) {
            return Alert.CONFLICT;
        }
        return bottleneck.contains(whole) ? Alert.BOTTLENECK : Alert.NONE;
    }

    /** Why a part stands out. */
    enum Alert {
        NONE(""),
        BOTTLENECK("Bottleneck"),
        CONFLICT("Conflict");

        private final String word;

        Alert(String word) {
            this.word = word;
        }

        String word() {
            return word;
        }

        Colour colour(Palette palette, Colour otherwise) {
            return switch (this) {
                case NONE -> otherwise;
                case BOTTLENECK -> palette.waiting();
                case CONFLICT -> palette.danger();
            };
        }
    }
}
