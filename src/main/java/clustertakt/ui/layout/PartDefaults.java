package clustertakt.ui.layout;

import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.internal.LineEdits;
import clustertakt.ui.fields.ToolOption;
import java.util.List;
import java.util.Optional;

/** What new parts start as. A new part takes after its neighbour, which keeps the line in balance. */
final class PartDefaults {
    private PartDefaults() {}

    /** An aligner, two load locks of two slots and a cooler, which pass a wafer about every 30 s. */
    static Cluster frontEnd() {
        return new Cluster(
                "Front end",
                new Robot(2, 1.5),
                List.of(
                        new ProcessStep(1, 8, ProcessStep.NO_LIMIT).withName("Aligner"),
                        new BufferStep("Load locks")
                                .withModules(2)
                                .withSlots(2)
                                .withLock(Optional.of(ToolOption.USUAL_LOCK)),
                        new ProcessStep(2, 40, ProcessStep.NO_LIMIT).withName("Cooler")));
    }

    /** A step like the last one before a gap, or like the cluster's first. */
    static ProcessStep step(Tool tool, int cluster, int after) {
        List<Place.OfStep> steps = tool.processSteps();
        ProcessStep model = tool.step(steps.stream()
                .filter(at -> at.cluster() == cluster && at.step() <= after)
                .reduce((earlier, later) -> later)
                .or(() -> steps.stream().filter(at -> at.cluster() >= cluster).findFirst())
                .orElseThrow());
        return LineEdits.like(model);
    }

    /** A cluster of two steps, to stand after this many others. A front end is no model for it. */
    static Cluster cluster(Tool tool, int after) {
        int neighbour = Math.max(Places.hasFrontEnd(tool) ? 2 : 1, after);
        Step step = step(tool, neighbour, 0);
        return new Cluster("", tool.cluster(neighbour).robot(), List.of(step, step));
    }
}
