package clustertakt.ui.layout;

import clustertakt.drawing.layout.Floorplan;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;

/** The "+" signs: those of the cluster nearest the pointer, and always the one that lengthens the line. */
record Pluses(Viewport viewport, Optional<Point2D> pointer) {
    /** Below this zoom the signs on a hub would hide its chambers. */
    private static final double LEAST_ZOOM = 0.42;

    List<Spot> shown() {
        Floorplan plan = viewport.floorplan();
        Tool tool = plan.tool();
        Set<Spot> spots = new LinkedHashSet<>(List.of(new Spot.Joint(tool.clusterCount())));
        pointer.ifPresent(at -> {
            int cluster = 1;
            while (cluster < tool.clusterCount()
                    && viewport.pointOf(new Spot.Joint(cluster)).getX() < at.getX()) {
                cluster++;
            }
            spots.add(new Spot.Joint(cluster - 1));
            spots.add(new Spot.Joint(cluster));
            for (int step = 0; step <= tool.cluster(cluster).stepCount() && plan.zoom() >= LEAST_ZOOM; step++) {
                spots.add(new Spot.Gap(cluster, step));
                if (step > 0 && Places.atStep(tool, cluster, step) instanceof Place.OfStep process) {
                    spots.add(new Spot.Parallel(process));
                }
            }
        });
        return List.copyOf(spots);
    }

    Optional<Spot> hovered() {
        return pointer.flatMap(at -> shown().stream()
                .min(Comparator.comparingDouble(spot -> viewport.pointOf(spot).distance(at)))
                .filter(spot -> viewport.pointOf(spot).distance(at) <= Overlay.PLUS_RADIUS + 2));
    }

    Change change(Spot spot) {
        return Cargo.Fresh.thatFits(spot).dropAt(viewport.floorplan().tool(), spot);
    }

    void paint(Overlay overlay) {
        Optional<Spot> hovered = hovered();
        shown().forEach(spot -> overlay.plus(spot, hovered.equals(Optional.of(spot))));
        hovered.ifPresent(spot -> overlay.note(
                change(spot).text(), viewport.pointOf(spot), change(spot).refused()));
    }
}
