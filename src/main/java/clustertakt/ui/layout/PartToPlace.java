package clustertakt.ui.layout;

import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a drag carries, or a "+" adds: a new part, or one that the tool has. */
sealed interface PartToPlace {
    String title(Tool tool);

    /** The spots at which it is taken or refused with a reason. */
    List<DropSpot> spots(Tool tool);

    /** What a drop at one of its spots does. */
    Change dropAt(Tool tool, DropSpot spot);

    /** A new part from the palette. */
    enum New implements PartToPlace {
        CLUSTER("Cluster"),
        STEP("Step"),
        CHAMBER("Chamber"),
        CLEANING("Cleaning"),
        FRONT_END("Front end");

        private final String word;

        New(String word) {
            this.word = word;
        }

        String word() {
            return word;
        }

        static New thatFits(DropSpot spot) {
            if (spot instanceof DropSpot.Joint) {
                return CLUSTER;
            } else if (spot instanceof DropSpot.Gap) {
                return STEP;
            }
            return spot instanceof DropSpot.Parallel ? CHAMBER : CLEANING;
        }

        @Override
        public String title(Tool tool) {
            return word;
        }

        @Override
        public List<DropSpot> spots(Tool tool) {
            Stream<DropSpot> spots = switch (this) {
                case CLUSTER -> IntStream.rangeClosed(0, tool.clusterCount()).mapToObj(DropSpot.Joint::new);
                case FRONT_END -> Stream.of(new DropSpot.Joint(0));
                case STEP ->
                    IntStream.rangeClosed(1, tool.clusterCount()).boxed().flatMap(it -> gaps(tool, it));
                case CHAMBER -> tool.processSteps().stream().map(DropSpot.Parallel::new);
                case CLEANING ->
                    tool.processSteps().stream()
                            .flatMap(step -> Places.chambers(tool, step).stream())
                            .map(DropSpot.Inside::new);
            };
            return spots.toList();
        }

        private static Stream<DropSpot> gaps(Tool tool, int cluster) {
            return IntStream.rangeClosed(0, tool.cluster(cluster).stepCount())
                    .mapToObj(after -> new DropSpot.Gap(cluster, after));
        }

        @Override
        public Change dropAt(Tool tool, DropSpot spot) {
            if (this == FRONT_END) {
                return Edits.addFrontEnd(tool);
            } else if (spot instanceof DropSpot.Joint at) {
                return Edits.addCluster("Add cluster", tool, at, PartDefaults.cluster(tool, at.after()))
                        .at(at.words(tool));
            } else if (spot instanceof DropSpot.Gap at) {
                return Edits.addStep("Add step", tool, at, PartDefaults.step(tool, at.cluster(), at.after()))
                        .at(at.words(tool));
            }
            return spot instanceof DropSpot.Parallel at
                    ? Edits.addChamber(tool, at.step())
                    : Edits.addCleaning(tool, ((DropSpot.Inside) spot).chamber());
        }
    }

    /** A cluster, a process step or a buffer on its way to another place. */
    record Existing(Place place) implements PartToPlace {
        /** What a drag from this place takes along: a chamber its step, a robot its cluster. */
        static Optional<PartToPlace> from(Place grabbed) {
            return grabbed instanceof Station.LoadLock
                    ? Optional.empty()
                    : Optional.of(new Existing(Places.whole(grabbed)));
        }

        @Override
        public String title(Tool tool) {
            return tool.nameOf(place);
        }

        @Override
        public List<DropSpot> spots(Tool tool) {
            return (place instanceof Place.OfCluster ? New.CLUSTER : New.STEP).spots(tool);
        }

        @Override
        public Change dropAt(Tool tool, DropSpot spot) {
            Change change;
            if (place instanceof Place.OfCluster cluster) {
                change = Edits.moveCluster(tool, cluster, (DropSpot.Joint) spot);
            } else if (place instanceof Station.Buffer buffer) {
                change = Edits.moveBuffer(tool, buffer, (DropSpot.Gap) spot);
            } else {
                change = Edits.moveStep(tool, (Place.OfStep) place, (DropSpot.Gap) spot);
            }
            return change.at(spot.words(tool));
        }
    }
}
