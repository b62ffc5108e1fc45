package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.model.Place;
import clustertakt.model.Station;
import java.util.List;

/**
 * Paints what never moves: hubs, the route, chambers, buffers and load ports.
 *
 * @param atRest whether chambers and locks show their numbers inside, where a run has its wafers
 */
record MachinePainter(Brush brush, Floorplan plan, PlanMarks marks, Box visible, boolean atRest) {
    void paint(boolean ownRoute) {
        List<Hub> shown = plan.hubs().stream()
                .filter(hub -> Boxes.overlap(hub.box().grown(120), visible))
                .toList();
        shown.forEach(this::tunnels);
        loadPorts();
        for (Hub hub : shown) {
            housing(hub);
            if (ownRoute) {
                route(hub);
            }
            hub.bays().stream().filter(bay -> Boxes.overlap(bay.box(), visible)).forEach(bay -> bay(hub, bay));
        }
        plan.buffers().forEach(bay -> new BufferPainter(brush, plan, bay).modules(marks, atRest));
    }

    /** To the modules on the left and the right. */
    private void tunnels(Hub hub) {
        if (!hub.frontEnd()) {
            tunnel(hub.stretch().x(), hub.ring().left(), hub.cluster() - 1);
        }
        if (hub.cluster() < plan.hubs().size()) {
            tunnel(hub.ring().right(), hub.stretch().right(), hub.cluster());
        }
    }

    private void tunnel(double left, double right, int afterCluster) {
        double half = BufferShape.after(plan.tool(), afterCluster).tunnel();
        brush.surface()
                .fill(
                        Outline.rectangle(new Box(left, -half, right - left, 2 * half)),
                        brush.palette().grid());
        for (double y : new double[] {-half, half}) {
            brush.surface().line(left, y, right, y, new Pen(brush.steel(), 1.2));
        }
    }

    private void route(Hub hub) {
        int outward = Floorplan.outwardSteps(plan.tool().cluster(hub.cluster()));
        for (int index = 0; index < hub.gaps().size(); index++) {
            Hub.Gap gap = hub.gaps().get(index);
            boolean out = index < outward
                    || (index == outward && hub.cluster() < plan.hubs().size());
            brush.arrow(hub.ring().track(gap.from(), gap.to() - 8), hub.ring().seat(gap.to() - 6), out);
        }
    }

    private void housing(Hub hub) {
        Palette palette = brush.palette();
        Colour edge = marks.alert(new Place.OfCluster(hub.cluster())).colour(palette, brush.steel());
        double wall = hub.frontEnd() ? 3.5 : 5;
        brush.shape(Outline.rounded(hub.body(), hub.cornerRadius()), palette.grid(), edge, 1.6);
        brush.shape(
                Outline.rounded(hub.body().grown(-wall), hub.cornerRadius() - wall),
                palette.panel(),
                palette.border(),
                0.8);
        Box rail = hub.rail();
        if (rail.width() + rail.height() > 0) {
            brush.shape(Outline.rounded(rail.grown(hub.frontEnd() ? 8 : 3), 3), palette.grid(), palette.border(), 1);
        }
        if (hub.frontEnd()) {
            brush.shape(Outline.rounded(rail.grown(3.5), 2), palette.panel(), brush.steel(), 1);
        }
    }

    private void bay(Hub hub, StepBay bay) {
        Palette palette = brush.palette();
        PlanMarks.Alert alert = marks.alert(bay.place());
        Colour colour = alert.colour(palette, palette.process());
        brush.surface()
                .stroke(bay.card().leader(bay.middle()), new Pen(brush.tint(colour, 0.7), 1.5 * plan.textScale()));
        brush.shape(
                bay.band(0),
                brush.tint(colour, 0.16),
                brush.tint(colour, alert == PlanMarks.Alert.NONE ? 0.45 : 1),
                1.2);
        for (int number = 1; number <= bay.chambers(); number++) {
            Seat seat = bay.seat(number);
            PlanMarks.Alert own = marks.alert(bay.chamber(number));
            if (!hub.frontEnd()) {
                Seat valve = seat.withReach(Sizes.HUB - 1);
                brush.surface().line(valve.x(), valve.y(), seat.x(), seat.y(), new Pen(brush.steel(), 17));
            }
            brush.shape(
                    Outline.rounded(seat.around(Sizes.CHAMBER), Sizes.CHAMBER),
                    palette.background(),
                    own.colour(palette, brush.steel()),
                    own == PlanMarks.Alert.NONE ? 1.6 : 3);
            if (plan.tool().step(bay.place()).down().contains(number)) {
                down(seat, number);
                continue;
            }
            brush.pedestal(seat, atRest ? Integer.toString(number) : "", plan.textScale());
            if (!atRest && bay.chambers() > 1) {
                Seat beside = plan.numberSeat(bay.chamber(number));
                brush.squeeze(
                        Integer.toString(number),
                        beside.x(),
                        beside.y(),
                        10.5 * Math.min(1.2, plan.textScale()),
                        14,
                        palette.mutedText());
            }
        }
    }

    /** Grey, struck through, and with the word. */
    private void down(Seat seat, int number) {
        Palette palette = brush.palette();
        double x = seat.x();
        double y = seat.y();
        double corner = Sizes.CHAMBER / Math.sqrt(2);
        brush.shape(Outline.circle(x, y, Sizes.CHAMBER), palette.grid(), palette.mutedText(), 1.6);
        for (double side : new double[] {-corner, corner}) {
            brush.surface().line(x - side, y - corner, x + side, y + corner, new Pen(palette.mutedText(), 1.6));
        }
        brush.surface().fill(Outline.rounded(new Box(x - 21, y - 7, 42, 14), 4), palette.robot());
        brush.squeeze(number + " down", x, y, 11, 38, palette.onData());
    }

    private void loadPorts() {
        Palette palette = brush.palette();
        Box box = plan.ports().box();
        Colour edge = marks.alert(Station.LOAD_LOCK).colour(palette, brush.steel());
        boolean docked = plan.hub(1).frontEnd();
        if (!docked) {
            brush.shape(Outline.rounded(box, 9), palette.grid(), edge, 1.6);
        }
        for (boolean finished : new boolean[] {false, true}) {
            Seat seat = plan.ports().seat(finished);
            if (docked) {
                carrier(seat, box, edge);
            } else {
                brush.shape(Outline.rounded(seat.around(17), 6), palette.background(), palette.border(), 1);
            }
            brush.pedestal(seat, finished ? "Out" : "In", plan.textScale());
        }
        brush.squeeze(
                plan.tool().nameOf(Station.LOAD_LOCK) + "s",
                box.centreX() - (docked ? 1 : 0),
                0,
                10.5,
                box.width() - 6,
                palette.mutedText());
    }

    /** A FOUP on the shelf of its load port, with its flat door to the front end. */
    private void carrier(Seat seat, Box ports, Colour edge) {
        Palette palette = brush.palette();
        double y = seat.y();
        double door = ports.right() - 5;
        double back = seat.x() - 24;
        brush.shape(Outline.rounded(new Box(ports.x(), y - 28, ports.width() + 8, 56), 6), palette.grid(), edge, 1.6);
        Outline shell = tracer -> {
            tracer.moveTo(door, y - 22);
            tracer.lineTo(seat.x() - 2, y - 22);
            tracer.curveTo(back + 6, y - 22, back, y - 14, back, y);
            tracer.curveTo(back, y + 14, back + 6, y + 22, seat.x() - 2, y + 22);
            tracer.lineTo(door, y + 22);
            tracer.close();
        };
        brush.shape(shell, palette.background(), brush.steel(), 1.4);
        brush.surface().fill(Outline.rounded(new Box(door - 3, y - 24, 5, 48), 2), palette.robot());
    }
}
