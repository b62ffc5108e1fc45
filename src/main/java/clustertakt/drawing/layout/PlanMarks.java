package clustertakt.drawing.layout;

import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Loads;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a plan says about the parts of the tool that is shown. */
record PlanMarks(Loads loads, Set<Place> conflict) {
    /** Without a steady state, loads are measured against the heaviest one. An undecided plan has no conflict. */
    static PlanMarks of(Tool tool, Optional<Plan> plan) {
        return new PlanMarks(
                plan.map(Loads::of).orElseGet(() -> Loads.of(tool)),
                Set.copyOf(plan.filter(it -> !Verdicts.undecided(it))
                        .flatMap(Plan::problem)
                        .map(Problem::places)
                        .orElse(List.of())));
    }

    /** How much of its time a step, a robot or a buffer is busy. */
    double load(Place place) {
        return loads.share(place);
    }

    Alert alert(Place place) {
        Place whole = place instanceof Station.Buffer module ? module.whole() : place;
        if (conflict.contains(place) || conflict.contains(whole)) {
            return Alert.CONFLICT;
        }
        return loads.bottleneck().contains(whole) ? Alert.BOTTLENECK : Alert.NONE;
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
