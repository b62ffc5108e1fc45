package clustertakt.drawing.layout;

import clustertakt.analysis.Stay;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.model.Chamber;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Paints what a run adds at one moment: wafers, the progress of processes, countdowns and cleanings. */
record MotionPainter(Brush brush, Floorplan plan, RunMoment moment, List<Bay> bays, Box visible) {
    private static final double DIAL = Sizes.CHAMBER - 3.6;

    /** What lies under the robots' arms. */
    void chambers() {
        for (Bay bay : bays) {
            for (int number = 1; number <= bay.chambers(); number++) {
                Seat seat = bay.seat(number);
                Optional<Timeline.CleaningSpan> span = moment.cleaning(bay.chamber(number));
                if (span.isPresent()) {
                    cleaning(seat, span.get());
                } else if (moment.holdsVirtualWafer(bay.chamber(number))) {
                    virtualWafer(seat);
                } else {
                    brush.surface()
                            .fill(
                                    Outline.circle(seat.x(), seat.y(), Sizes.WAFER + 0.5),
                                    brush.palette().panel());
                }
            }
        }
    }

    /** What lies over them. */
    void wafers(OptionalInt followed) {
        stack(false, moment.waiting(), " to go");
        stack(true, moment.finished(), " done");
        for (RunMoment.Wafer wafer : moment.wafers()) {
            Seat seat = moment.seat(plan, wafer);
            if (Boxes.overlap(seat.around(Sizes.BAND), visible)) {
                wafer(seat, wafer.number());
                if (wafer.place() instanceof Chamber chamber) {
                    wafer.stay().ifPresent(stay -> progress(chamber, seat, stay));
                }
                if (followed.equals(OptionalInt.of(wafer.number()))) {
                    brush.surface()
                            .stroke(
                                    Outline.circle(seat.x(), seat.y(), Sizes.BAND),
                                    new Pen(brush.palette().accent(), 3));
                }
            }
        }
        for (int cleaning = 0; cleaning < moment.index().tool().cleanings().size(); cleaning++) {
            int left = moment.wafersUntil(cleaning);
            if (left > 0) {
                Seat door = plan.seatOf(
                                moment.index().tool().cleanings().get(cleaning).chamber())
                        .withReach(Sizes.HUB + 1);
                brush.cleaningBadge(
                        new Box(door.x() - 39, door.y() - 8, 78, 16), "in " + Phrases.count(left, "wafer"), true);
            }
        }
    }

    private void wafer(Seat seat, int number) {
        Palette palette = brush.palette();
        brush.shape(Outline.circle(seat.x(), seat.y(), Sizes.WAFER), palette.process(), palette.background(), 1);
        double size = 12 * Math.min(1.3, plan.textScale());
        brush.squeeze(Integer.toString(number), seat.x(), seat.y(), size, 22, palette.onData());
    }

    private void stack(boolean finished, int count, String words) {
        Seat seat = plan.seat(1, Station.LOAD_LOCK, finished);
        if (count > 0) {
            wafer(seat, finished ? count : moment.index().tool().wafers() - count + 1);
        }
        double y = (finished ? 1 : -1) * (Sizes.LOAD_LOCK.bottom() + 11);
        brush.squeeze(count + words, seat.x(), y, 12, 64, brush.palette().text());
    }

    /** The dial fills while the process runs, and then empties as the residency limit is used up. */
    private void progress(Chamber chamber, Seat seat, Stay stay) {
        Palette palette = brush.palette();
        double time = Math.min(moment.time(), stay.unloadAt());
        if (time < stay.doneAt()) {
            dial(seat, DIAL, (time - stay.start()) / (stay.doneAt() - stay.start()), palette.process());
            return;
        }
        Box badge = plan.badgeOf(chamber);
        boolean late = Seconds.less(stay.deadline(), time);
        Colour colour = late ? palette.danger() : palette.waiting();
        double limit = stay.deadline() - stay.doneAt();
        String text = "done";
        double share = 1;
        if (late) {
            text = Brush.countdown(time - stay.deadline()) + " over";
        } else if (Double.isFinite(limit)) {
            text = Brush.countdown(stay.deadline() - time) + " left";
            share = limit > 0 ? (stay.deadline() - time) / limit : 0;
        }
        dial(seat, DIAL, share, colour);
        brush.tag(text, badge.centreX(), badge.centreY() + 3 * Math.signum(seat.y()), 10.5, colour);
    }

    private void dial(Seat seat, double radius, double share, Colour colour) {
        brush.surface().stroke(Outline.circle(seat.x(), seat.y(), radius), new Pen(brush.tint(colour, 0.2), 4));
        if (share > 0) {
            brush.surface()
                    .stroke(
                            Outline.arc(seat.x(), seat.y(), radius, -Math.PI / 2, 2 * Math.PI * share),
                            new Pen(colour, 4));
        }
    }

    private void cleaning(Seat seat, Timeline.CleaningSpan span) {
        Palette palette = brush.palette();
        Surface surface = brush.surface();
        double x = seat.x();
        double y = seat.y();
        surface.fill(
                Outline.circle(x, y, Sizes.CHAMBER + 12), palette.cleaning().withOpacity(0.22));
        brush.shape(Outline.circle(x, y, Sizes.CHAMBER + 1), palette.cleaning(), palette.background(), 2);
        dial(seat, Sizes.CHAMBER + 4, (moment.time() - span.start()) / (span.end() - span.start()), palette.cleaning());
        brush.sparkle(x - 2, y - 9, 7, palette.onData());
        brush.sparkle(x + 8, y - 12, 3.5, palette.onData());
        brush.squeeze(Brush.countdown(span.end() - moment.time()), x, y + 6, 11.5, 34, palette.onData());
        Seat door = seat.withReach(Sizes.HUB - 3);
        brush.tag("Cleaning", door.x(), door.y(), 11, palette.cleaning());
    }

    private void virtualWafer(Seat seat) {
        Outline disc = Outline.circle(seat.x(), seat.y(), Sizes.WAFER + 2);
        brush.surface().fill(disc, brush.palette().background());
        brush.surface().stroke(disc, new Pen(brush.palette().cleaning(), 1.5, 3));
        brush.squeeze("virtual", seat.x(), seat.y(), 9, 26, brush.palette().cleaning());
    }
}
