package clustertakt.ui.layout;

import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a drag carries, or a "+" adds: a new part, or one that the tool has. */
sealed interface Cargo {
    String title(Tool tool);

    /** The spots at which it is taken or refused with a reason. */
    List<Spot> spots(Tool tool);

    /** What a drop at one of its spots does. */
    Change dropAt(Tool tool, Spot spot);

    /** A new part from the palette. */
    enum Fresh implements Cargo {
        CLUSTER("Cluster"),
        STEP("Step"),
        CHAMBER("Chamber"),
        CLEANING("Cleaning");

        private final String word;

        Fresh(String word) {
            this.word = word;
        }

        String word() {
            return word;
        }

        static Fresh thatFits(Spot spot) {
            if (spot instanceof Spot.Joint) {
                return CLUSTER;
            } else if (spot instanceof Spot.Gap) {
                return STEP;
            }
            return spot instanceof Spot.Parallel ? CHAMBER : CLEANING;
        }

        @Override
        public String title(Tool tool) {
            return word;
        }

        @Override
        public List<Spot> spots(Tool tool) {
            Stream<Spot> spots = switch (this) {
                case CLUSTER -> IntStream.rangeClosed(0, tool.clusterCount()).mapToObj(Spot.Joint::new);
                case STEP ->
                    IntStream.rangeClosed(1, tool.clusterCount()).boxed().flatMap(it -> gaps(tool, it));
                case CHAMBER -> tool.processSteps().stream().map(Spot.Parallel::new);
                case CLEANING ->
                    tool.processSteps().stream()
                            .flatMap(step -> Places.chambers(tool, step).stream())
                            .map(Spot.Inside::new);
            };
            return spots.toList();
        }

        private static Stream<Spot> gaps(Tool tool, int cluster) {
            return IntStream.rangeClosed(0, tool.cluster(cluster).stepCount())
                    .mapToObj(after -> new Spot.Gap(cluster, after));
        }

        @Override
        public Change dropAt(Tool tool, Spot spot) {
            if (spot instanceof Spot.Joint at) {
                return Edits.addCluster("Add cluster", tool, at, Blueprints.cluster(tool, at.after()))
                        .at(at.words(tool));
            } else if (spot instanceof Spot.Gap at) {
                return Edits.addStep("Add step", tool, at, Blueprints.step(tool, at.cluster(), at.after()))
                        .at(at.words(tool));
            }
            return spot instanceof Spot.Parallel at
                    ? Edits.addChamber(tool, at.step())
                    : Edits.addCleaning(tool, ((Spot.Inside) spot).chamber());
        }
    }

    /** A cluster, a process step or a buffer on its way to another place. */
    record Moved(Place place) implements Cargo {
        /** What a drag from this place takes along: a chamber its step, a robot its cluster. */
        static Optional<Cargo> from(Place grabbed) {
            return grabbed instanceof Station.LoadLock
                    ? Optional.empty()
                    : Optional.of(new Moved(Places.whole(grabbed)));
        }

        @Override
        public String title(Tool tool) {
            return tool.nameOf(place);
        }

        @Override
        public List<Spot> spots(Tool tool) {
            return (place instanceof Place.OfCluster ? Fresh.CLUSTER : Fresh.STEP).spots(tool);
        }

        @Override
        public Change dropAt(Tool tool, Spot spot) {
            Change change;
            if (place instanceof Place.OfCluster cluster) {
                change = Edits.moveCluster(tool, cluster, (Spot.Joint) spot);
            } else if (place instanceof Station.Buffer buffer) {
                change = Edits.moveBuffer(tool, buffer, (Spot.Gap) spot);
            } else {
                change = Edits.moveStep(tool, (Place.OfStep) place, (Spot.Gap) spot);
            }
            return change.at(spot.words(tool));
        }
    }
}
