package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.drawing.layout.Seat;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.function.IntFunction;
import javafx.geometry.Point2D;

/** A place in the line where something can be added or dropped. */
sealed interface DropSpot {
    /** On a cluster's route, after this many of its steps. */
    record Gap(int cluster, int after) implements DropSpot {}

    /** In the line, after this many clusters. */
    record Joint(int after) implements DropSpot {}

    /** Beside the chambers of a step. */
    record Parallel(Place.OfStep step) implements DropSpot {}

    record Inside(Chamber chamber) implements DropSpot {}

    /** Beside the modules of the buffer after a cluster. */
    record BufferModule(int cluster) implements DropSpot {}

    /** Beside a robot that has one arm. */
    record Arm(int cluster) implements DropSpot {}

    /** Its middle in the floor plan. */
    default Point2D in(Floorplan plan) {
        if (this instanceof Inside at) {
            Box box = plan.boxOf(at.chamber());
            return new Point2D(box.centreX(), box.centreY());
        } else if (this instanceof BufferModule at) {
            Box box = plan.boxOf(new Station.Buffer(at.cluster()));
            return new Point2D(box.right() + 13, box.centreY());
        } else if (this instanceof Arm at) {
            Box box = plan.boxOf(new Place.OfRobot(at.cluster()));
            return new Point2D(box.right() + 12, box.centreY());
        }
        Seat seat;
        if (this instanceof Gap at) {
            seat = plan.gapAfter(at.cluster(), at.after());
        } else if (this instanceof Joint at) {
            seat = plan.jointAfter(at.after());
        } else {
            seat = plan.doorOf(((Parallel) this).step());
        }
        return new Point2D(seat.x(), seat.y());
    }

    /** Where a gap or a joint lies, in words: "between Etch and Buffer B1". */
    default String words(Tool tool) {
        if (this instanceof Gap at) {
            return between(
                    at.after(),
                    tool.cluster(at.cluster()).stepCount(),
                    step -> tool.nameOf(Places.atStep(tool, at.cluster(), step)));
        }
        return between(((Joint) this).after(), tool.clusterCount(), it -> tool.nameOf(new Place.OfCluster(it)));
    }

    private static String between(int after, int count, IntFunction<String> name) {
        if (after == 0) {
            return "before " + name.apply(1);
        }
        return after == count
                ? "after " + name.apply(count)
                : "between " + name.apply(after) + " and " + name.apply(after + 1);
    }
}
