package clustertakt.ui.layout;

import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.List;
import java.util.OptionalDouble;

/** What File &gt; New starts from. The times are made up, and near those of real tools. */
public enum ToolPlatform {
    ONE_CLUSTER("One cluster", "One single-arm robot and two steps: the least to build on."),
    PAPERS_LINE(
            "The paper's line",
            "Three single-arm clusters joined by one-slot buffers, as in Zhu et al. The closed form applies."),
    FRONT_END(
            "Behind a front end",
            "Load ports, aligner and cooler, two load locks, and one vacuum cluster with a two-armed robot."),
    PASS_THROUGH(
            "Two vacuum clusters",
            "A front end and two two-armed clusters, joined by a pass-through with a cooling slot.");

    private final String title;
    private final String description;

    ToolPlatform(String title, String description) {
        this.title = title;
        this.description = description;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Like every new document, it is planned in free order. */
    public Tool tool() {
        Robot oneArm = new Robot(3, 2);
        Robot twoArms = oneArm.withArms(2).withSwap(OptionalDouble.of(1));
        BufferStep plain = new BufferStep();
        BufferStep cooling =
                new BufferStep("Pass-through").withSlots(2).withBack(BufferStep.Passage.FREE.withProcess(30));
        List<Cluster> line = switch (this) {
            case ONE_CLUSTER -> List.of(cluster(oneArm, step(1, 60), step(1, 60)));
            case PAPERS_LINE ->
                List.of(
                        cluster(oneArm, step(2, 100), plain, step(1, 35)),
                        cluster(oneArm, step(2, 110), plain, step(2, 95)),
                        cluster(oneArm, step(2, 105), step(1, 40)));
            case FRONT_END -> List.of(PartDefaults.frontEnd(), cluster(twoArms, step(2, 100), step(2, 80)));
            case PASS_THROUGH ->
                List.of(
                        PartDefaults.frontEnd(),
                        cluster(twoArms, step(2, 80), cooling, step(1, 40)),
                        cluster(twoArms, step(2, 100), step(2, 90)));
        };
        return new Tool("", Method.FREE_ORDER, Tool.DEFAULT_WAFERS, line, List.of());
    }

    private static Cluster cluster(Robot robot, Step... steps) {
        return new Cluster("", robot, List.of(steps));
    }

    private static Step step(int chambers, double process) {
        return new ProcessStep(chambers, process, 20);
    }
}
