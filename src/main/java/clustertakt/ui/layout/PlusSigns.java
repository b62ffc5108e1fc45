package clustertakt.ui.layout;

import clustertakt.drawing.layout.Floorplan;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.fields.ToolOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;

/** The "+" signs: those of the cluster nearest the pointer, and always the one that lengthens the line. */
record PlusSigns(Viewport viewport, Optional<Point2D> pointer) {
    /** Below this zoom the signs on a hub would hide its chambers. */
    private static final double LEAST_ZOOM = 0.42;

    List<DropSpot> shown() {
        Floorplan plan = viewport.floorplan();
        Tool tool = plan.tool();
        Set<DropSpot> spots = new LinkedHashSet<>(List.of(new DropSpot.Joint(tool.clusterCount())));
        pointer.ifPresent(at -> {
            int cluster = 1;
            while (cluster < tool.clusterCount()
                    && viewport.pointOf(new DropSpot.Joint(cluster)).getX() < at.getX()) {
                cluster++;
            }
            if (cluster > 1 || !Places.hasFrontEnd(tool)) {
                spots.add(new DropSpot.Joint(cluster - 1));
            }
            spots.add(new DropSpot.Joint(cluster));
            if (plan.zoom() >= LEAST_ZOOM) {
                spots.addAll(equipment(tool, cluster));
            }
            for (int step = 0; step <= tool.cluster(cluster).stepCount() && plan.zoom() >= LEAST_ZOOM; step++) {
                spots.add(new DropSpot.Gap(cluster, step));
                if (step > 0 && Places.atStep(tool, cluster, step) instanceof Place.OfStep process) {
                    spots.add(new DropSpot.Parallel(process));
                }
            }
        });
        return List.copyOf(spots);
    }

    private static List<DropSpot> equipment(Tool tool, int cluster) {
        List<DropSpot> spots = new ArrayList<>();
        if (tool.cluster(cluster).robot().arms() < Limits.ARMS) {
            spots.add(new DropSpot.Arm(cluster));
        }
        for (int outer = Math.max(1, cluster - 1); outer <= Math.min(cluster, tool.clusterCount() - 1); outer++) {
            spots.add(new DropSpot.BufferModule(outer));
        }
        return spots;
    }

    Optional<DropSpot> hovered() {
        return pointer.flatMap(at -> shown().stream()
                .min(Comparator.comparingDouble(spot -> viewport.pointOf(spot).distance(at)))
                .filter(spot -> viewport.pointOf(spot).distance(at) <= Overlay.PLUS_RADIUS + 2));
    }

    Change change(DropSpot spot) {
        Tool tool = viewport.floorplan().tool();
        if (spot instanceof DropSpot.Arm at) {
            return Edits.toggle(tool, ToolOption.secondArm(at.cluster()), new Place.OfRobot(at.cluster()));
        }
        return spot instanceof DropSpot.BufferModule at
                ? Edits.addModule(tool, new Station.Buffer(at.cluster()))
                : PartToPlace.New.thatFits(spot).dropAt(tool, spot);
    }

    void paint(Overlay overlay) {
        Optional<DropSpot> hovered = hovered();
        shown().forEach(spot -> overlay.plus(spot, hovered.equals(Optional.of(spot))));
        hovered.ifPresent(spot -> overlay.note(
                change(spot).text(), viewport.pointOf(spot), change(spot).refused()));
    }
}
