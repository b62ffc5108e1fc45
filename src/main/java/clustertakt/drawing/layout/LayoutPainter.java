package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Paints the top view of a tool.
 *
 * @param plan what gives loads, bottleneck and conflicts; its tool has the floorplan's steps, modules and arms
 * @param selected the places to highlight
 * @param followed the wafer to highlight
 * @param route the recipe to draw on the tool at rest, in place of the tool's own route; it must fit the floorplan's tool
 */
public record LayoutPainter(
        Floorplan floorplan,
        Palette palette,
        Optional<Plan> plan,
        List<Place> selected,
        OptionalInt followed,
        Optional<Recipe> route) {
    /** With the tool's own route. */
    public LayoutPainter(
            Floorplan floorplan, Palette palette, Optional<Plan> plan, List<Place> selected, OptionalInt followed) {
        this(floorplan, palette, plan, selected, followed, Optional.empty());
    }

    /** With nothing highlighted. */
    public LayoutPainter(Floorplan floorplan, Palette palette, Optional<Plan> plan) {
        this(floorplan, palette, plan, List.of(), OptionalInt.empty());
    }

    public LayoutPainter withRoute(Optional<Recipe> value) {
        return new LayoutPainter(floorplan, palette, plan, selected, followed, value);
    }

    /** The tool at rest, on its background, as far as it lies in the view. */
    public void paint(Surface surface, Camera camera, Box view) {
        paint(surface, camera, view, Optional.empty(), true);
    }

    /** The tool at a moment of the plan's run. */
    public void paint(Surface surface, Camera camera, Box view, RunIndex index, double time) {
        paint(surface, camera, view, Optional.of(RunMoment.at(index, time)), true);
    }

    /** What the two kinds of arrow mean, in a box about 130 wide. */
    public static void paintRouteKey(Surface surface, Palette palette, Box box) {
        Brush brush = new Brush(surface, palette, 1);
        for (boolean out : new boolean[] {true, false}) {
            double x = box.x() + (out ? 4 : 60);
            brush.arrow(
                    Outline.polyline(x, box.centreY(), x + 16, box.centreY()),
                    new Seat(x + 18, box.centreY(), -Math.PI / 2, 0),
                    out);
            brush.write(out ? "in" : "back", x + 28, box.centreY(), new TextStyle(12, palette.mutedText()));
        }
    }

    void paint(Surface surface, Camera camera, Box view, Optional<RunMoment> moment, boolean movingParts) {
        surface.fillBox(view, palette.background());
        Brush brush = new Brush(surface, palette, floorplan.zoom());
        Box visible = camera.toPlan(view);
        PlanMarks marks = PlanMarks.of(floorplan.tool(), plan);
        List<StepBay> bays = floorplan.hubs().stream()
                .flatMap(hub -> hub.bays().stream())
                .filter(bay -> Boxes.overlap(bay.box().grown(20), visible))
                .toList();
        Optional<RecipePainter> recipe =
                route.filter(it -> moment.isEmpty()).map(it -> new RecipePainter(brush, floorplan, it));
        LabelPainter labels = new LabelPainter(brush, floorplan, marks, bays, recipe);
        Optional<MotionPainter> motion = moment.map(now -> new MotionPainter(brush, floorplan, now, bays, visible));
        surface.transformed(camera.dx(), camera.dy(), camera.zoom(), () -> {
            new MachinePainter(brush, floorplan, marks, visible, movingParts && moment.isEmpty())
                    .paint(recipe.isEmpty());
            labels.cards();
            selected.forEach(place -> highlight(surface, place, moment));
            motion.ifPresent(MotionPainter::modules);
            if (movingParts) {
                for (int cluster = 1; cluster <= floorplan.hubs().size(); cluster++) {
                    new RobotPainter(brush)
                            .paint(
                                    cluster,
                                    floorplan.tool().cluster(cluster).robot().arms(),
                                    pose(cluster, moment),
                                    marks.alert(new Place.OfRobot(cluster)));
                }
                motion.ifPresentOrElse(painter -> painter.wafers(followed), labels::badges);
            }
            // A recipe's numbers stand where the tags of the whole run would.
            recipe.ifPresentOrElse(painter -> painter.paint(bays), labels::tags);
        });
    }

    private RobotPose pose(int cluster, Optional<RunMoment> moment) {
        return moment.map(now -> now.pose(floorplan, cluster))
                .orElse(floorplan.hub(cluster).parked());
    }

    private void highlight(Surface surface, Place place, Optional<RunMoment> moment) {
        List<Outline> outlines;
        if (place instanceof Place.OfStep step) {
            StepBay bay = floorplan.hub(step.cluster()).bay(step.step());
            outlines = List.of(bay.band(0), Outline.rounded(bay.card().box(), 6));
        } else if (place instanceof Place.OfRobot robot) {
            Box base = pose(robot.cluster(), moment).base().around(Sizes.ROBOT_BASE + 4);
            outlines = List.of(Outline.rounded(base, Sizes.HUB));
        } else if (place instanceof Place.OfCluster cluster) {
            Hub hub = floorplan.hub(cluster.cluster());
            outlines = List.of(Outline.rounded(hub.body().grown(1), hub.cornerRadius() + 1));
        } else {
            outlines =
                    List.of(Outline.rounded(floorplan.boxOf(place).grown(1), place instanceof Chamber ? Sizes.HUB : 8));
        }
        for (Outline outline : outlines) {
            surface.stroke(outline, new Pen(palette.accent().withOpacity(0.25), 8 * floorplan.textScale()));
            surface.stroke(outline, new Pen(palette.accent(), 2.5 * floorplan.textScale()));
        }
    }
}
