package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.internal.Route;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Paints one recipe over the tool: an arrow for each leg, its stops' numbers on the steps, and what it never uses faded. */
record RecipePainter(Brush brush, Floorplan plan, Recipe recipe) {
    /** More stops at one step than this are not all listed, as they would cover its card. */
    private static final int MOST_LISTED = 4;

    /** How far to its left an arrow bows, as a share of its length, so that the way there and the way back lie apart. */
    private static final double BOW = 0.16;

    private record Leg(int robot, Place from, Place to) {}

    /** What the recipe makes of a step's process time: "80 s", "80, 60 s" or "30 s × 5". */
    String timesAt(Place.OfStep step) {
        List<Double> times = stopsAt(step).stream()
                .map(number -> recipe.route()
                        .get(number - 1)
                        .appliedTo(plan.tool().step(step))
                        .process())
                .toList();
        if (times.isEmpty()) {
            return "skipped";
        } else if (times.stream().distinct().count() == 1) {
            return Seconds.text(times.get(0)) + (times.size() > 1 ? " × " + times.size() : "");
        }
        return times.size() == 2
                ? Seconds.number(times.get(0)) + ", " + Seconds.text(times.get(1))
                : times.size() + " visits";
    }

    /** From 1. */
    private List<Integer> stopsAt(Place.OfStep step) {
        return IntStream.rangeClosed(1, recipe.route().size())
                .filter(number -> recipe.route().get(number - 1).step().equals(step))
                .boxed()
                .toList();
    }

    void paint(List<StepBay> bays) {
        bays.forEach(this::fadeUnused);
        legs().forEach(this::arrow);
        bays.forEach(this::number);
    }

    /** Each once, however often the route takes it. */
    private Set<Leg> legs() {
        Route route = Route.of(plan.tool(), recipe);
        return IntStream.range(0, route.legs())
                .mapToObj(leg -> new Leg(
                        route.clusterOfLeg(leg),
                        route.visit(leg).place(),
                        route.visit(leg + 1).place()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void fadeUnused(StepBay bay) {
        Colour veil = brush.palette().background().withOpacity(0.7);
        List<Integer> stops = stopsAt(bay.place());
        if (stops.isEmpty()) {
            brush.surface().fill(bay.band(1), veil);
            brush.surface().fill(Outline.rounded(bay.card().box().grown(1), 6), veil.withOpacity(0.5));
            return;
        }
        for (int number = 1; number <= bay.chambers(); number++) {
            Chamber chamber = bay.chamber(number);
            if (stops.stream()
                    .map(stop -> recipe.route().get(stop - 1).chambers())
                    .noneMatch(allowed -> allowed.isEmpty() || allowed.contains(chamber.number()))) {
                Seat seat = bay.seat(number);
                brush.surface().fill(Outline.circle(seat.x(), seat.y(), Sizes.CHAMBER + 2), veil);
            }
        }
    }

    private void number(StepBay bay) {
        List<String> stops = stopsAt(bay.place()).stream().map(String::valueOf).toList();
        if (!stops.isEmpty()) {
            String text = stops.size() > MOST_LISTED
                    ? stops.get(0) + ", " + stops.get(1) + " … " + stops.get(stops.size() - 1)
                    : String.join(", ", stops);
            Box card = bay.card().box();
            double k = bay.card().textScale();
            brush.tag(
                    (stops.size() == 1 ? "Stop " : "Stops ") + text,
                    card.centreX(),
                    bay.card().top() ? card.y() - 3 * k : card.bottom() + 4.5 * k,
                    10.5 * k,
                    brush.palette().accent());
        }
    }

    private void arrow(Leg leg) {
        Seat from = end(leg.robot(), leg.from(), false);
        Seat to = end(leg.robot(), leg.to(), true);
        double x = (from.x() + to.x()) / 2 + BOW * (to.y() - from.y());
        double middle = (from.y() + to.y()) / 2;
        boolean oneSide =
                leg.from() instanceof Place.OfStep && leg.to() instanceof Place.OfStep && from.y() * to.y() > 0;
        // Between steps on one side of the hub both ways bow inward, one further, as chambers stand on the outside.
        double y = oneSide ? middle * (to.x() > from.x() ? 0.7 : 0.35) : middle - BOW * (to.x() - from.x());
        double heading = Math.atan2(to.y() - y, to.x() - x);
        Seat neck = new Seat(to.x(), to.y(), heading, -9);
        Outline shaft = tracer -> {
            tracer.moveTo(from.x(), from.y());
            tracer.curveTo(x, y, x, y, neck.x(), neck.y());
        };
        Seat left = new Seat(neck.x(), neck.y(), heading - Math.PI / 2, 5);
        Seat right = left.withReach(-5);
        brush.surface().stroke(shaft, new Pen(brush.palette().background(), 4.5));
        brush.surface().stroke(shaft, new Pen(brush.palette().accent(), 2.2));
        brush.shape(
                Outline.polygon(to.x(), to.y(), left.x(), left.y(), right.x(), right.y()),
                brush.palette().accent(),
                brush.palette().accent(),
                0.8);
    }

    /** Where an arrow meets a place. Arrows arrive a little before the middle of a step, and leave a little after it. */
    private Seat end(int robot, Place place, boolean arriving) {
        if (place instanceof Place.OfStep step) {
            StepBay bay = plan.hub(robot).bay(step.step());
            Seat seat = bay.ring().seat((bay.from() + bay.to()) / 2 + (arriving ? -12 : 12));
            return plan.hub(robot).frontEnd()
                    ? Seat.at(seat.x(), seat.y() - Math.signum(seat.y()) * Sizes.CHAMBER)
                    : bay.door(seat);
        }
        Box box = plan.boxOf(place);
        boolean onTheLeft = !(place instanceof Station.Buffer buffer) || buffer.cluster() < robot;
        double side = place instanceof Station.Buffer ? 10 : plan.ports().spacing();
        return Seat.at(onTheLeft ? box.right() + 2 : box.x() - 2, onTheLeft == arriving ? side : -side);
    }
}
