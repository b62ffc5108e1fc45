package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.BufferStep;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Paints the clusters' names, the cards of steps and buffers, the badges of cleanings, and the tags of what stands out. */
record LabelPainter(Brush brush, Floorplan plan, PlanMarks marks, List<StepBay> bays, Optional<RecipePainter> recipe) {
    void cards() {
        plan.hubs().forEach(this::nameplate);
        plan.buffers().stream().filter(bay -> bay.shape().hasCard()).forEach(this::card);
        bays.forEach(this::card);
    }

    private PlanMarks.Alert alertOf(StepBay bay) {
        return IntStream.rangeClosed(1, bay.chambers())
                        .anyMatch(number -> marks.conflict().contains(bay.chamber(number)))
                ? PlanMarks.Alert.CONFLICT
                : marks.alert(bay.place());
    }

    /** The name, in a bracket as wide as the cluster. */
    private void nameplate(Hub hub) {
        Box room = plan.nameplate(hub);
        String name = plan.tool().nameOf(new Place.OfCluster(hub.cluster()));
        TextStyle style = new TextStyle(12 * plan.textScale(), brush.palette().mutedText())
                .inBold()
                .centred();
        double x = hub.ring().middle();
        // Below the middle, to keep clear of a tag under a card.
        double y = room.centreY() + 2 * plan.textScale();
        double most = Math.min(x - room.x(), room.right() - x);
        brush.name(name, x, y, 2 * most, style);
        double from = brush.surface().textWidth(name, style) / 2 + 8;
        double to = Math.min(most, hub.body().width() / 2 + 30);
        for (int side = -1; side <= 1 && from + 6 < to; side += 2) {
            brush.surface()
                    .stroke(
                            Outline.polyline(x + side * from, y, x + side * to, y, x + side * to, y - 5),
                            new Pen(brush.steel(), 1));
        }
    }

    /** Paints the card's border, and gives the room inside it. */
    private Box border(Box box, PlanMarks.Alert alert, double k) {
        Palette palette = brush.palette();
        boolean plain = alert == PlanMarks.Alert.NONE;
        Colour colour = alert.colour(palette, palette.border());
        brush.shape(
                Outline.rounded(box, 6),
                plain ? palette.background() : brush.tint(colour, 0.12),
                colour,
                plain ? 1 : 1.6);
        double pad = box.width() < 70 * k ? 3 : 7 * k;
        return new Box(box.x() + pad, box.y(), box.width() - 2 * pad, box.height());
    }

    private void card(StepBay bay) {
        double k = bay.card().textScale();
        PlanMarks.Alert alert = alertOf(bay);
        Box inner = border(bay.card().box(), alert, k);
        Surface surface = brush.surface();
        TextStyle style = new TextStyle(13 * k, brush.palette().text());
        ProcessStep step = plan.tool().step(bay.place());
        String name = plan.tool().nameOf(bay.place());
        String own = step.spread() > 0
                ? Seconds.number(step.process()) + " ± " + Seconds.text(step.spread())
                : Seconds.text(step.process());
        String time = recipe.map(it -> it.timesAt(bay.place())).orElse(own);
        double y = inner.y() + 13 * k;
        double taken = surface.textWidth(time, style) + 6 * k;
        if (!bay.card().wide()) {
            TextStyle small = new TextStyle(11.5 * k, style.colour()).centred();
            boolean cramped = step.name().isBlank() && surface.textWidth(name, small.inBold()) > inner.width();
            brush.name(
                    cramped ? "S" + bay.place().step() : name, inner.centreX(), y - k, inner.width(), small.inBold());
            brush.write(time, inner.centreX(), y + 13 * k, brush.shrunk(time, small, inner.width(), 0));
            load(bay.place(), alert, inner, k);
        } else if (surface.textWidth(name, style.inBold()) + taken <= inner.width()) {
            brush.write(name, inner.x(), y, style.inBold());
            brush.write(time, inner.right(), y, style.rightAligned());
            load(bay.place(), alert, inner, k);
        } else {
            // A long name has the first line to itself.
            brush.name(name, inner.x(), y, inner.width(), style.inBold());
            brush.write(time, inner.x(), inner.bottom() - 10 * k, new TextStyle(12 * k, style.colour()));
            load(bay.place(), alert, new Box(inner.x() + taken, inner.y(), inner.width() - taken, inner.height()), k);
        }
    }

    private void card(BufferBay bay) {
        PlanMarks.Alert alert = marks.alert(bay.place());
        brush.surface()
                .line(bay.x(), bay.card().bottom(), bay.x(), -bay.shape().halfHeight(), new Pen(brush.steel(), 1.5));
        Box inner = border(bay.card(), alert, 1);
        BufferStep step = bay.shape().step();
        String usual = (bay.shape().isLock() ? "Load lock" : "Buffer")
                + (step.modules() > 1 ? "s" : " " + bay.place().id());
        double k = Math.min(1.15, plan.textScale());
        TextStyle style = new TextStyle(12 * k, brush.palette().text());
        brush.name(
                step.name().isBlank() ? usual : step.name(), inner.x(), inner.y() + 12, inner.width(), style.inBold());
        load(bay.place(), alert, inner, 1);

        Box lines = bay.timingsBox();
        double y = lines.y() + BufferBay.LINE_HEIGHT / 2 + 1;
        for (BufferBay.Timing timing : bay.timings()) {
            String time = Seconds.text(timing.seconds());
            TextStyle fitting = brush.shrunk(timing.word() + "  " + time, new TextStyle(11 * k, style.colour()), 74, 0);
            brush.write(
                    timing.word(),
                    bay.x() - 37,
                    y,
                    new TextStyle(fitting.size(), brush.palette().mutedText()));
            brush.write(time, bay.x() + 37, y, fitting.rightAligned());
            y += BufferBay.LINE_HEIGHT;
        }
    }

    /** A bar of the least time that a part needs for a wafer, whose whole length is the time between two wafers. */
    private void load(Place place, PlanMarks.Alert alert, Box inner, double k) {
        double share = marks.load(place);
        double y = inner.bottom() - 10 * k;
        double length = inner.width();
        if (length >= 54 * k) {
            boolean roomy = length >= 104 * k;
            TextStyle style = new TextStyle(11 * k, brush.palette().mutedText()).rightAligned();
            brush.write(marks.loads().percent(place) + (roomy ? " busy" : ""), inner.right(), y, style);
            length -= (roomy ? 68 : 36) * k;
        }
        if (length > 0) {
            Colour colour = alert.colour(brush.palette(), brush.palette().process());
            brush.surface()
                    .fill(
                            Outline.rounded(new Box(inner.x(), y - 2.5 * k, length, 5 * k), 3 * k),
                            brush.palette().grid());
            brush.surface()
                    .fill(Outline.rounded(new Box(inner.x(), y - 2.5 * k, length * share, 5 * k), 3 * k), colour);
        }
    }

    /** A solid badge is a triggered cleaning and gives its duration; a hollow one is a rule and gives its wafers. */
    void badges() {
        for (StepBay bay : bays) {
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
                } else if (rule.isPresent()
                        && !plan.tool().step(bay.place()).down().contains(number)) {
                    brush.cleaningBadge(box, "1/" + rule.get().wafers(), false);
                }
            }
        }
    }

    private void stepTags() {
        for (StepBay bay : bays) {
            Box box = bay.card().box();
            double k = bay.card().textScale();
            double size = Math.min(10.5 * k, box.width() / 6);
            brush.tag(alertOf(bay), box.centreX(), bay.card().top() ? box.y() - 3 * k : box.bottom() + 4.5 * k, size);
        }
    }

    /** "Bottleneck" and "Conflict", which nothing may cover. */
    void tags() {
        stepTags();
        double size = 10.5 * Math.min(1.6, plan.textScale());
        for (Hub hub : plan.hubs()) {
            PlanMarks.Alert robot = marks.alert(new Place.OfRobot(hub.cluster()));
            PlanMarks.Alert alert =
                    robot == PlanMarks.Alert.NONE ? marks.alert(new Place.OfCluster(hub.cluster())) : robot;
            if (alert != PlanMarks.Alert.NONE) {
                String who = (robot == PlanMarks.Alert.NONE ? "C" : "R") + hub.cluster() + ": ";
                brush.tag(
                        who + alert.word(),
                        hub.ring().middle(),
                        hub.frontEnd() ? hub.rail().bottom() + 8 : hub.body().bottom() - 2,
                        size,
                        alert.colour(brush.palette(), brush.steel()));
            }
        }
        for (BufferBay bay : plan.buffers()) {
            PlanMarks.Alert alert = plan.tool().bufferModules(bay.place().cluster()).stream()
                    .map(marks::alert)
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            boolean onCard = bay.shape().hasCard();
            brush.tag(
                    alert,
                    onCard ? bay.card().centreX() : bay.x(),
                    onCard ? bay.card().y() - 4 : Sizes.SLOT + 5,
                    size);
        }
    }
}
