package clustertakt.ui.layout;

import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.List;

/** What new tools, clusters and steps start as. A new part takes after its neighbour, which keeps the line in balance. */
public final class PartDefaults {
    private PartDefaults() {}

    /** One cluster with two steps. */
    public static Tool newTool() {
        Step step = new ProcessStep(1, 60, 20);
        Cluster cluster = new Cluster("", new Robot(3, 2), List.of(step, step));
        return new Tool("", Method.OPTIMAL, Tool.DEFAULT_WAFERS, List.of(cluster), List.of());
    }

    /** A step like the last one before a gap, or like the cluster's first. */
    static ProcessStep step(Tool tool, int cluster, int after) {
        List<Place.OfStep> steps = tool.processSteps();
        ProcessStep model = tool.step(steps.stream()
                .filter(at -> at.cluster() == cluster && at.step() <= after)
                .reduce((earlier, later) -> later)
                .or(() -> steps.stream().filter(at -> at.cluster() >= cluster).findFirst())
                .orElseThrow());
        return new ProcessStep(model.chambers(), model.process(), model.residencyLimit());
    }

    /** A cluster of two steps, to stand after this many others. */
    static Cluster cluster(Tool tool, int after) {
        int neighbour = Math.max(1, after);
        Step step = step(tool, neighbour, 0);
        return new Cluster("", tool.cluster(neighbour).robot(), List.of(step, step));
    }
}
