package clustertakt.ui.layout;

import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import clustertakt.model.internal.field.Field;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.workspace.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value that can be edited on the picture, and what is selected while it is. */
record InlineValue(Selection owner, Input input) {
    /** All of a tool's, in the order in which Tab visits them. Those of equipment come only where the tool has some. */
    static List<InlineValue> of(Tool tool) {
        List<InlineValue> values = new ArrayList<>();
        BiConsumer<Place, Input> add =
                (place, input) -> values.add(new InlineValue(new Selection.OfPlace(place), input));
        boolean real = !Equipment.beyondThePaper(tool).isEmpty();
        if (!tool.hasLots()) {
            add.accept(Station.LOAD_LOCK, Inputs.of(Field.WAFERS));
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            add.accept(new Place.OfCluster(cluster), Inputs.clusterName(cluster));
            for (Input input : ofRobot(tool, cluster, real)) {
                add.accept(new Place.OfRobot(cluster), input);
            }
            for (int step = 1; step <= tool.cluster(cluster).stepCount(); step++) {
                if (Places.atStep(tool, cluster, step) instanceof Place.OfStep at) {
                    Stream.of(
                                    Inputs.stepName(at),
                                    Inputs.of(Field.CHAMBERS, at),
                                    Inputs.of(Field.PROCESS, at),
                                    Inputs.of(Field.RESIDENCY, at))
                            .forEach(input -> add.accept(at, input));
                    if (tool.step(at).spread() > 0) {
                        add.accept(at, Inputs.of(Field.SPREAD, at));
                    }
                } else {
                    for (Input input : ofBuffer(tool, cluster, real)) {
                        add.accept(new Station.Buffer(cluster), input);
                    }
                }
            }
        }
        for (int index = 0; index < tool.cleanings().size(); index++) {
            for (Input input : List.of(
                    Inputs.of(Field.SIGNAL_WAFER, index + 1),
                    Inputs.of(Field.CLEANING_PERIOD, index + 1),
                    Inputs.of(Field.CLEANING_DURATION, index + 1))) {
                values.add(new InlineValue(new Selection.OfCleaning(index), input));
            }
        }
        return values;
    }

    private static List<Input> ofRobot(Tool tool, int cluster, boolean real) {
        List<Input> inputs = new ArrayList<>(List.of(Inputs.of(Field.LOAD, cluster), Inputs.of(Field.MOVE, cluster)));
        if (real) {
            inputs.add(Inputs.of(Field.ARMS, cluster));
        }
        if (tool.cluster(cluster).robot().arms() > 1) {
            inputs.add(Inputs.of(Field.SWAP, cluster));
        }
        return inputs;
    }

    private static List<Input> ofBuffer(Tool tool, int cluster, boolean real) {
        List<Input> inputs = new ArrayList<>(List.of(Inputs.bufferName(cluster)));
        if (real) {
            inputs.addAll(List.of(Inputs.of(Field.MODULES, cluster), Inputs.of(Field.SLOTS, cluster)));
            if (tool.buffer(cluster).lock().isPresent()) {
                inputs.addAll(List.of(Inputs.of(Field.PUMP, cluster), Inputs.of(Field.VENT, cluster)));
            }
            inputs.add(Inputs.of(Field.BACK_PROCESS, cluster));
        }
        return inputs;
    }

    /** The selection's first value of this kind, or else its first. A chamber has those of its step, and a module of its buffer. */
    static Optional<InlineValue> first(Tool tool, Selection selection, Input.Kind kind) {
        Selection owner = selection instanceof Selection.OfPlace it && it.place() instanceof Station station
                ? new Selection.OfPlace(Places.whole(station))
                : selection;
        List<InlineValue> own =
                of(tool).stream().filter(value -> value.owner.equals(owner)).toList();
        return own.stream()
                .filter(value -> value.input.kind() == kind)
                .findFirst()
                .or(() -> own.stream().findFirst());
    }

    /** The one this many further on; empty past either end. */
    Optional<InlineValue> next(Tool tool, int by) {
        List<InlineValue> all = of(tool);
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).owner.equals(owner)
                        && all.get(index).input.name().equals(input.name()))
                .map(index -> index + by)
                .filter(index -> index >= 0 && index < all.size())
                .mapToObj(all::get)
                .findFirst();
    }
}
