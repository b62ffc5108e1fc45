package clustertakt.drawing.layout;

import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** What a plan says about the parts of the tool that is shown. */
record Marks(double cycleTime, Set<Place> bottleneck, Set<Place> conflict) {
    /** Without a steady state, loads are measured against the heaviest one. */
    static Marks of(Tool tool, Optional<Plan> plan) {
        Optional<Rhythm> rhythm = plan.flatMap(Plan::rhythm);
        return new Marks(
                rhythm.map(Rhythm::cycleTime).orElseGet(() -> heaviestLoad(tool)),
                Set.copyOf(rhythm.map(Rhythm::bottleneck).orElse(List.of())),
                Set.copyOf(plan.flatMap(Plan::problem).map(Problem::places).orElse(List.of())));
    }

    private static double heaviestLoad(Tool tool) {
        return DoubleStream.concat(
                        tool.clusters().stream().mapToDouble(Cluster::robotWork),
                        tool.processSteps().stream().mapToDouble(step -> workload(tool, step)))
                .max()
                .orElseThrow();
    }

    static double workload(Tool tool, Place.OfStep step) {
        return tool.step(step).lowerWorkload(tool.cluster(step.cluster()).robot());
    }

    Alert alert(Place place) {
        if (conflict.contains(place)) {
            return Alert.CONFLICT;
        }
        return bottleneck.contains(place) ? Alert.BOTTLENECK : Alert.NONE;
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
