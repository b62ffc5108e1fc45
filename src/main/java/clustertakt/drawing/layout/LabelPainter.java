package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Paints the card of each step, the badges of cleanings, and the tags of what stands out. */
record LabelPainter(Brush brush, Floorplan plan, Marks marks, List<Bay> bays) {
    void cards() {
        bays.forEach(this::card);
        for (Bay bay : bays) {
            Box box = bay.card().box();
            double k = bay.card().textScale();
            double size = Math.min(10.5 * k, box.width() / 6);
            brush.tag(alertOf(bay), box.centreX(), bay.card().top() ? box.y() - 3 * k : box.bottom() + 4.5 * k, size);
        }
    }

    private Marks.Alert alertOf(Bay bay) {
        return IntStream.rangeClosed(1, bay.chambers())
                        .anyMatch(number -> marks.conflict().contains(bay.chamber(number)))
                ? Marks.Alert.CONFLICT
                : marks.alert(bay.place());
    }

    private void card(Bay bay) {
        Palette palette = brush.palette();
        Box box = bay.card().box();
        double k = bay.card().textScale();
        Marks.Alert alert = alertOf(bay);
        boolean plain = alert == Marks.Alert.NONE;
        Colour colour = alert.colour(palette, palette.process());
        brush.shape(
                Outline.rounded(box, 6),
                plain ? palette.background() : brush.tint(colour, 0.12),
                plain ? palette.border() : colour,
                plain ? 1 : 1.6);
        double pad = box.width() < 70 * k ? 3 : 8 * k;
        Box inner = new Box(box.x() + pad, box.y(), box.width() - 2 * pad, box.height());
        words(bay, inner);
        load(bay, inner, colour);
    }

    private void words(Bay bay, Box inner) {
        Surface surface = brush.surface();
        double k = bay.card().textScale();
        TextStyle style = new TextStyle(13 * k, brush.palette().text());
        String name = plan.tool().nameOf(bay.place());
        ProcessStep step = plan.tool().step(bay.place());
        String time = Seconds.text(step.process());
        double y = inner.y() + 13 * k;
        if (bay.card().wide()) {
            double room = inner.width() - surface.textWidth(time, style) - 6 * k;
            brush.write(surface.fit(name, style.inBold(), room), inner.x(), y, style.inBold());
            brush.write(time, inner.right(), y, style.rightAligned());
            return;
        }
        TextStyle small = new TextStyle(11.5 * k, style.colour()).centred();
        if (step.name().isBlank() && surface.textWidth(name, small.inBold()) > inner.width()) {
            name = "S" + bay.place().step();
        }
        brush.write(surface.fit(name, small.inBold(), inner.width()), inner.centreX(), y - k, small.inBold());
        double size = small.size() * Math.min(1, inner.width() / surface.textWidth(time, small));
        brush.write(time, inner.centreX(), y + 13 * k, new TextStyle(size, style.colour()).centred());
    }

    /** A bar of the step's lower workload, whose whole length is the cycle time. */
    private void load(Bay bay, Box inner, Colour colour) {
        double k = bay.card().textScale();
        double share = marks.load(bay.place());
        double y = inner.bottom() - 10 * k;
        double length = inner.width();
        if (length >= 58 * k) {
            TextStyle style = new TextStyle(11 * k, brush.palette().mutedText()).rightAligned();
            String text = (int) (100 * share + 1e-6) + (bay.card().wide() ? " % load" : " %");
            brush.write(text, inner.right(), y, style);
            length -= (bay.card().wide() ? 64 : 36) * k;
        }
        Surface surface = brush.surface();
        surface.fill(
                Outline.rounded(new Box(inner.x(), y - 2.5 * k, length, 5 * k), 3 * k),
                brush.palette().grid());
        surface.fill(Outline.rounded(new Box(inner.x(), y - 2.5 * k, length * share, 5 * k), 3 * k), colour);
    }

    /** A solid badge is a triggered cleaning and gives its duration; a hollow one is a rule and gives its wafers. */
    void badges() {
        for (Bay bay : bays) {
            Optional<CleaningRule> rule = plan.tool().step(bay.place()).cleanEvery();
            for (int number = 1; number <= bay.chambers(); number++) {
                List<Integer> own = plan.cleaningsOf(bay.chamber(number));
                Box box = plan.badgeOf(bay.chamber(number));
                if (own.size() == 1) {
                    brush.cleaningBadge(
                            box,
                            Seconds.text(plan.tool().cleanings().get(own.get(0)).duration()),
                            true);
                } else if (!own.isEmpty()) {
                    brush.cleaningBadge(box, "× " + own.size(), true);
                } else if (rule.isPresent()) {
                    brush.cleaningBadge(box, "1/" + rule.get().wafers(), false);
                }
            }
        }
    }

    /** The tags of robots, clusters and buffers; those of steps are on their cards. */
    void tags() {
        double size = 10.5 * Math.min(1.6, plan.textScale());
        for (Hub hub : plan.hubs()) {
            Marks.Alert robot = marks.alert(new Place.OfRobot(hub.cluster()));
            Marks.Alert alert = robot == Marks.Alert.NONE ? marks.alert(new Place.OfCluster(hub.cluster())) : robot;
            if (alert != Marks.Alert.NONE) {
                String who = (robot == Marks.Alert.NONE ? "C" : "R") + hub.cluster() + ": ";
                brush.tag(
                        who + alert.word(),
                        hub.ring().middle(),
                        Sizes.HUB - 7,
                        size,
                        alert.colour(brush.palette(), brush.steel()));
            }
            brush.tag(
                    marks.alert(new Station.Buffer(hub.cluster())),
                    hub.nextBuffer().x(),
                    Sizes.BUFFER + 5,
                    size);
        }
    }
}
