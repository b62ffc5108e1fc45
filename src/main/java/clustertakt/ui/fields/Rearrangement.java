package clustertakt.ui.fields;

import clustertakt.drawing.layout.Floorplan;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import clustertakt.model.internal.LineEdits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A line of clusters while it is rearranged. It puts the buffers right when it is finished, and remembers where each
 * step came from, so that cleanings and recipes stay with their steps.
 */
public final class Rearrangement {
    /** A step, and its place in the tool as it was; a new step has none. */
    public record TracedStep(Step step, Optional<Place.OfStep> origin) {
        public TracedStep(Step step) {
            this(step, Optional.empty());
        }

        public boolean isBuffer() {
            return step instanceof BufferStep;
        }
    }

    /** A cluster, whose own steps give way to these. */
    public record ClusterDraft(Cluster cluster, List<TracedStep> steps) {}

    private final Tool tool;
    private final List<ClusterDraft> drafts = new ArrayList<>();

    public Rearrangement(Tool tool) {
        this.tool = tool;
        for (int number = 1; number <= tool.clusterCount(); number++) {
            List<TracedStep> steps = new ArrayList<>();
            for (Step step : tool.cluster(number).steps()) {
                steps.add(new TracedStep(step, Optional.of(new Place.OfStep(number, steps.size() + 1))));
            }
            drafts.add(new ClusterDraft(tool.cluster(number), steps));
        }
    }

    public List<ClusterDraft> drafts() {
        return drafts;
    }

    public List<TracedStep> steps(int cluster) {
        return drafts.get(cluster - 1).steps();
    }

    public void insert(int after, Cluster cluster) {
        drafts.add(
                after,
                new ClusterDraft(
                        cluster,
                        new ArrayList<>(
                                cluster.steps().stream().map(TracedStep::new).toList())));
    }

    /**
     * The rearranged tool.
     *
     * @throws RefusedTextException where there can be no such tool
     */
    public Tool finish() throws RefusedTextException {
        if (drafts.size() > Limits.CLUSTERS) {
            throw new RefusedTextException("A tool can have at most " + Limits.CLUSTERS + " clusters.");
        }
        List<Cluster> clusters = new ArrayList<>();
        Map<Place.OfStep, Place.OfStep> moved = new HashMap<>();
        for (ClusterDraft draft : drafts) {
            int number = clusters.size() + 1;
            List<TracedStep> steps = withBufferRight(draft, number == drafts.size());
            if (steps.size() > Limits.STEPS) {
                throw new RefusedTextException(
                        "A cluster can have at most " + Limits.STEPS + " steps, its buffer included.");
            } else if (steps.isEmpty()) {
                throw new RefusedTextException("The last cluster needs a process step.");
            }
            for (int index = 0; index < steps.size(); index++) {
                Place.OfStep now = new Place.OfStep(number, index + 1);
                steps.get(index).origin().ifPresent(origin -> moved.put(origin, now));
            }
            clusters.add(draft.cluster()
                    .withSteps(steps.stream().map(TracedStep::step).toList()));
        }
        try {
            return LineEdits.withLine(tool, clusters, moved);
        } catch (InvalidToolException e) {
            throw new RefusedTextException(e);
        }
    }

    /** A new buffer goes where the top view already parts the steps, so that no chamber jumps. */
    private static List<TracedStep> withBufferRight(ClusterDraft draft, boolean last) {
        List<TracedStep> steps = new ArrayList<>(draft.steps());
        if (last) {
            steps.removeIf(TracedStep::isBuffer);
        } else if (steps.stream().noneMatch(TracedStep::isBuffer)) {
            steps.add(Floorplan.outwardSteps(draft.cluster()), new TracedStep(new BufferStep()));
        }
        return steps;
    }
}
