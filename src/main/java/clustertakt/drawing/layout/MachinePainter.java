package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Place;
import clustertakt.model.Station;
import java.util.List;

/** Paints what never moves: hubs, the route, chambers, buffers and load locks. */
record MachinePainter(Brush brush, Floorplan plan, Marks marks, Box visible) {
    void paint() {
        List<Hub> shown = plan.hubs().stream()
                .filter(hub -> Boxes.overlap(hub.box().grown(60), visible))
                .toList();
        shown.forEach(this::passages);
        for (Hub hub : shown) {
            route(hub);
            hub(hub);
            hub.bays().stream().filter(bay -> Boxes.overlap(bay.box(), visible)).forEach(this::bay);
            if (hub.cluster() < plan.hubs().size()) {
                buffer(new Station.Buffer(hub.cluster()));
            }
        }
        loadLocks();
    }

    /** The tunnels to the modules on the left and the right. */
    private void passages(Hub hub) {
        boolean last = hub.cluster() == plan.hubs().size();
        double left = hub.ring().left() - Sizes.BUFFER_REACH;
        double right = hub.ring().right() + (last ? 0 : Sizes.BUFFER_REACH);
        brush.shape(
                Outline.rectangle(new Box(left, -12, right - left, 24)),
                brush.palette().grid(),
                brush.steel(),
                1.2);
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

    private void hub(Hub hub) {
        Palette palette = brush.palette();
        Ring ring = hub.ring();
        Place cluster = new Place.OfCluster(hub.cluster());
        Colour edge = marks.alert(cluster).colour(palette, brush.steel());
        brush.shape(Outline.rounded(ring.around(Sizes.HUB), Sizes.HUB), palette.grid(), edge, 1.6);
        brush.shape(Outline.rounded(ring.around(Sizes.HUB - 5), Sizes.HUB), palette.panel(), palette.border(), 0.8);
        if (ring.length() > 0) {
            brush.shape(Outline.rounded(ring.around(3), 3), palette.grid(), palette.border(), 1);
        }
        double size = 11 * Math.min(1.6, plan.textScale());
        TextStyle style = new TextStyle(size, palette.mutedText()).inBold().centred();
        String name = brush.surface().fit(plan.tool().nameOf(cluster), style, ring.length() + 66 + 2 * (size - 11));
        brush.write(name, ring.middle(), 29, style);
    }

    private void bay(Bay bay) {
        Palette palette = brush.palette();
        Marks.Alert alert = marks.alert(bay.place());
        Colour colour = alert.colour(palette, palette.process());
        brush.surface()
                .stroke(bay.card().leader(bay.middle()), new Pen(brush.tint(colour, 0.7), 1.5 * plan.textScale()));
        brush.shape(
                bay.band(0), brush.tint(colour, 0.16), brush.tint(colour, alert == Marks.Alert.NONE ? 0.45 : 1), 1.2);
        for (int number = 1; number <= bay.chambers(); number++) {
            Seat seat = bay.seat(number);
            Seat inner = seat.withReach(Sizes.HUB - 1);
            Marks.Alert own = marks.alert(bay.chamber(number));
            brush.surface().line(inner.x(), inner.y(), seat.x(), seat.y(), new Pen(brush.steel(), 17));
            brush.shape(
                    Outline.circle(seat.x(), seat.y(), Sizes.CHAMBER),
                    palette.background(),
                    own.colour(palette, brush.steel()),
                    own == Marks.Alert.NONE ? 1.6 : 3);
            pedestal(seat, Integer.toString(number));
        }
    }

    private void buffer(Station.Buffer buffer) {
        Marks.Alert alert = marks.alert(buffer);
        Box box = plan.boxOf(buffer);
        brush.shape(
                Outline.rounded(box, 7),
                brush.palette().background(),
                alert.colour(brush.palette(), brush.steel()),
                alert == Marks.Alert.NONE ? 1.6 : 3);
        pedestal(plan.hub(buffer.cluster()).nextBuffer(), buffer.id());
    }

    private void loadLocks() {
        Palette palette = brush.palette();
        Box box = Sizes.LOAD_LOCK;
        Colour edge = marks.alert(Station.LOAD_LOCK).colour(palette, brush.steel());
        brush.shape(Outline.rounded(box, 9), palette.grid(), edge, 1.6);
        for (boolean loading : new boolean[] {false, true}) {
            Seat seat = plan.seat(1, Station.LOAD_LOCK, loading);
            brush.shape(Outline.rounded(seat.around(17), 6), palette.background(), palette.border(), 1);
            pedestal(seat, loading ? "Out" : "In");
        }
        brush.squeeze("Load locks", box.centreX(), 0, 10.5, box.width() - 6, palette.mutedText());
    }

    private void pedestal(Seat seat, String label) {
        if (brush.zoom() > 0.15) {
            Palette palette = brush.palette();
            brush.surface().fill(Outline.circle(seat.x(), seat.y(), Sizes.WAFER), palette.panel());
            double size = 11 * Math.min(1.5, plan.textScale());
            brush.write(label, seat.x(), seat.y(), new TextStyle(size, palette.mutedText()).centred());
        }
    }
}
