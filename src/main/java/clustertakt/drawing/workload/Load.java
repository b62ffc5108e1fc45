package clustertakt.drawing.workload;

import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/**
 * The cycle times that one step or robot allows.
 *
 * @param least Π_L of a step, or the work of a robot
 * @param greatest Π_U of a step; infinite for a robot and where there is no residency limit
 */
record Load(Place place, int cluster, double least, double greatest) {
    /** For each cluster, its robot and then its steps. */
    static List<Load> of(Tool tool) {
        List<Load> loads = new ArrayList<>();
        for (int number = 1; number <= tool.clusterCount(); number++) {
            Cluster cluster = tool.cluster(number);
            loads.add(new Load(new Place.OfRobot(number), number, cluster.robotWork(), Double.POSITIVE_INFINITY));
            for (int index = 1; index <= cluster.stepCount(); index++) {
                if (cluster.step(index) instanceof ProcessStep step) {
                    loads.add(new Load(
                            new Place.OfStep(number, index),
                            number,
                            step.lowerWorkload(cluster.robot()),
                            step.upperWorkload(cluster.robot())));
                }
            }
        }
        return loads;
    }

    boolean isRobot() {
        return place instanceof Place.OfRobot;
    }

    /** "59 – 69 s". */
    String figures() {
        if (isRobot()) {
            return Seconds.text(least);
        }
        return Double.isFinite(greatest)
                ? Seconds.number(least) + " – " + Seconds.text(greatest)
                : Seconds.text(least) + " or more";
    }

    boolean isAmong(List<Place> places) {
        return places.stream()
                .anyMatch(other -> other.equals(place)
                        || other.equals(new Place.OfCluster(cluster))
                        || (other instanceof Chamber chamber && chamber.ofStep().equals(place)));
    }
}
