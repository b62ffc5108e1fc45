package clustertakt.drawing.gantt;

import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.drawing.internal.LotMark;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Paints the bars of one row. Bars too narrow to tell apart are merged into a profile of how busy the row is. */
final class LanePainter {
    private static final double LEAST_PITCH = 9;

    private static final double SHIFT_TAG_GAP = 220;
    private static final double LOT_SHAPE_WIDTH = 7;

    private final Surface surface;
    private final Frame frame;
    private final Marks marks;
    private final Palette palette;
    private final Glyphs plain;
    private final Glyphs faded;
    private final Lane lane;
    private final Band band;
    private final double ghostHeight;
    private final double from;
    private final double to;

    LanePainter(Surface surface, Frame frame, Marks marks, Palette palette, Rows.Row row) {
        this.surface = surface;
        this.frame = frame;
        this.marks = marks;
        this.palette = palette;
        plain = new Glyphs(surface, palette);
        faded = new Glyphs(surface, palette, Glyphs.Tone.FADED);
        lane = frame.chart().lane(row.track());
        Box box = frame.boxOf(row);
        double gap = row.height() < 12 ? 1 : row.height() < 18 ? 2 : 4;
        double ghost = marks.overlay().isEmpty() || row.height() < 12 ? 0 : row.height() < 18 ? 2 : 3;
        double height = Math.floor(row.height()) - Math.max(gap, ghost == 0 ? 0 : ghost + gap / 2);
        band = new Band(surface, frame, box.y() + Math.ceil(gap / 2), height);
        ghostHeight = Math.max(1, ghost);
        from = frame.window().from();
        to = frame.window().to();
    }

    void paint() {
        if (lane.track.isDown(frame.chart().tool())) {
            paintDown();
            return;
        } else if (isDense(lane, frame)) {
            paintMerged();
            marks.wafer()
                    .ifPresent(wafer -> frame.chart().route(wafer).stream()
                            .filter(bar -> bar instanceof Bar.OfStay
                                    && bar.place().equals(lane.place)
                                    && frame.chart().laneOf(bar).equals(Optional.of(lane)))
                            .forEach(this::paintWafer));
            return;
        }
        lane.virtuals.thinned(from, to, LEAST_PITCH * frame.secondsPerPixel(), this::paintVirtual);
        lane.pressures.between(from, to).forEach(bar -> paintPressure(bar.span()));
        List<? extends Bar> bars = lane.wafers().between(from, to);
        bars.forEach(this::paintWafer);
        for (int index = 1; index < bars.size(); index++) {
            if (lane.place instanceof Station
                    && Seconds.less(bars.get(index).start(), bars.get(index - 1).end())) {
                plain.excess(band.span(
                        bars.get(index).start(),
                        Math.min(bars.get(index).end(), bars.get(index - 1).end())));
            }
        }
        lane.routine.thinned(from, to, 2 * frame.secondsPerPixel(), this::paintCleaning);
        marks.overlay().ifPresent(this::paintGhosts);
    }

    /** The triggered cleanings of this row or of one collapsed into it. They are never merged away. */
    void paintCleanings(Lane source) {
        source.triggered.thinned(from, to, 3 * frame.secondsPerPixel(), this::paintCleaning);
    }

    /** Whether the lane's bars are too narrow to tell apart. */
    static boolean isDense(Lane lane, Frame frame) {
        return lane.pitch < LEAST_PITCH * frame.secondsPerPixel()
                || lane.wafers()
                                .between(frame.window().from(), frame.window().to())
                                .size()
                        > frame.plot().width() / 3;
    }

    private void paintPressure(LockPressure.Span span) {
        Box box = band.span(span.start(), span.end());
        (marks.wafer().isPresent() ? faded : plain)
                .pressure(box, 1 - span.vacuumAt(frame.timeAt(box.x())), 1 - span.vacuumAt(frame.timeAt(box.right())));
        band.label(
                box,
                band.style(span.state().changes() ? palette.text() : palette.mutedText(), false),
                span.state().title().toLowerCase(Locale.ROOT));
    }

    private void paintWafer(Bar bar) {
        Optional<Overlay.Shift> shift = marks.overlay().map(overlay -> overlay.shiftOf(frame.chart(), bar));
        boolean stepsBack =
                marks.wafer().isPresent() || shift.filter(Overlay.Shift::isNone).isPresent();
        Glyphs.Tone tone = marks.wafer().equals(bar.wafer())
                ? Glyphs.Tone.STRONG
                : stepsBack ? Glyphs.Tone.FADED : Glyphs.Tone.PLAIN;
        Glyphs glyphs = glyphsOf(tone, frame.chart().index().lotOf(bar.wafer().orElseThrow()));
        if (bar instanceof Bar.OfStay it) {
            paintStay(it.stay(), glyphs, shift);
        } else if (bar instanceof Bar.OfTransfer it) {
            new TransferPainter(band, lane.robot, palette)
                    .paint(it.transfer(), glyphs, !stepsBack || marks.wafer().equals(bar.wafer()));
        }
    }

    private Glyphs glyphsOf(Glyphs.Tone tone, int lot) {
        if (lot == 0 && tone != Glyphs.Tone.STRONG) {
            return tone == Glyphs.Tone.FADED ? faded : plain;
        }
        return new Glyphs(surface, palette, tone, new LotMark(lot));
    }

    private void paintStay(Stay stay, Glyphs glyphs, Optional<Overlay.Shift> shift) {
        double done = Math.min(stay.doneAt(), stay.unloadAt());
        band.part(stay.loadAt(), stay.start(), glyphs::load);
        band.part(stay.start(), done, glyphs::processing);
        if (Double.isInfinite(stay.deadline())) {
            band.part(done, stay.unloadAt(), glyphs::resting);
        } else {
            double used = (stay.unloadAt() - done) / (stay.deadline() - stay.doneAt());
            band.part(done, Math.min(stay.unloadAt(), stay.deadline()), box -> glyphs.waiting(box, used));
            band.part(stay.deadline(), stay.unloadAt(), plain::excess);
        }
        band.part(stay.unloadAt(), stay.end(), glyphs::unload);
        band.part(stay.unloadAt(), stay.doneAt(), plain::excess);
        Box room = band.span(stay.start(), done > stay.start() ? done : stay.unloadAt());
        if (room.width() >= (frame.chart().tool().hasLots() ? LOT_SHAPE_WIDTH + 1 : 14)) {
            name(stay, room, done > stay.start() ? glyphs.ink() : palette.mutedText(), shift);
        }
    }

    /** Writes the wafer's number. In a run of lots, its lot's shape stands at the left where there is room for both, or for no number. */
    private void name(Stay stay, Box bar, Colour colour, Optional<Overlay.Shift> shift) {
        boolean followed = marks.wafer().equals(OptionalInt.of(stay.wafer()));
        boolean inChamber = stay.station() instanceof Chamber;
        TextStyle ink = band.style(colour, followed);
        String number = Integer.toString(stay.wafer());
        Box room = bar;
        double spare = bar.width() - surface.textWidth(number, ink) - 4;
        if (frame.chart().tool().hasLots() && (spare < 0 || spare >= LOT_SHAPE_WIDTH)) {
            LotMark lot = new LotMark(frame.chart().index().lotOf(stay.wafer()));
            surface.fill(lot.shape(bar.x() + LOT_SHAPE_WIDTH / 2 + 1, bar.centreY(), 2.7), colour);
            room = new Box(bar.x() + LOT_SHAPE_WIDTH, bar.y(), bar.width() - LOT_SHAPE_WIDTH, bar.height());
        }
        if (shift.isPresent() && !shift.get().isNone()) {
            band.label(
                    room, ink, number + ":  " + shift.get().text(), shift.get().text(), number);
        } else if (room.width() > 400 && inChamber) {
            band.label(room, ink, "Wafer " + number + ", " + Details.waitOf(stay), number);
        } else if (followed && inChamber && frame.chart().passOf(stay).of() > 1) {
            band.label(
                    room, ink, number + ", pass " + frame.chart().passOf(stay).number(), number);
        } else {
            band.label(room, ink, number);
        }
    }

    private void paintVirtual(Bar.OfVirtual bar) {
        // Only the part after a cleaning shows, so that is where the text belongs.
        double start = Stream.of(lane.triggered, lane.routine)
                .flatMap(cleanings -> cleanings.between(bar.start(), bar.start()).stream())
                .filter(Bar.OfCleaning::planned)
                .mapToDouble(Bar::end)
                .reduce(bar.start(), Math::max);
        Box box = band.span(start, bar.end());
        if (box.width() >= 3) {
            plain.virtual(box);
            TextStyle style = band.style(palette.cleaning(), true);
            String text = band.fitting(box, style, "virtual wafer", "virtual", "V");
            double width = text.isEmpty() ? 0 : surface.textWidth(text, style) + 4;
            if (band.height() < 12) {
                // The dashes would run through the letters.
                surface.fillBox(
                        band.visible(box).centreX() - width / 2, box.y(), width, box.height(), palette.background());
            }
            band.write(box, style, text);
        }
    }

    private void paintCleaning(Bar.OfCleaning bar) {
        new CleaningPainter(band, palette).paint(bar);
    }

    private void paintDown() {
        Box box = band.span(from, to);
        plain.down(box);
        TextStyle style = band.style(palette.text(), true);
        double width = surface.textWidth("Down", style) + 16;
        surface.fillBox(band.visible(box).centreX() - width / 2, box.y(), width, box.height(), palette.grid());
        band.write(box, style, "Down");
    }

    /** Underlines where the bars that have moved lie in the other run. */
    private void paintGhosts(Overlay overlay) {
        Lane other = overlay.other().lane(lane.track);
        if (isDense(other, frame)) {
            return;
        }
        Overlay reverse = new Overlay(overlay.name(), frame.chart());
        for (Bar bar : other.wafers().between(from, to)) {
            if (reverse.shiftOf(overlay.other(), bar).isNone()
                    || (marks.wafer().isPresent() && !marks.wafer().equals(bar.wafer()))) {
                continue;
            }
            double start = bar instanceof Bar.OfTransfer it ? it.transfer().unloadAt() : bar.start();
            band.part(start, bar.end(), box -> plain.ghost(new Box(box.x(), box.bottom(), box.width(), ghostHeight)));
        }
    }

    private void paintMerged() {
        Colour colour = lane.place instanceof Chamber
                // A profile is of all lots together, so it has the colour of none.
                ? (frame.chart().tool().hasLots() ? palette.mutedText() : palette.process())
                        .mix(palette.background(), 0.5)
                : (lane.track.part() == Track.Part.PRESSURE
                                ? palette.good()
                                : lane.place instanceof Station ? palette.waiting() : palette.robot())
                        .mix(palette.background(), 0.35);
        band.profile(
                lane.period,
                lane::busyUpTo,
                colour.mix(palette.background(), marks.wafer().isPresent() ? 0.68 : 0),
                false);
        if (lane.routine.between(from, to).size() > frame.plot().width() / LEAST_PITCH) {
            band.profile(lane.period, lane.routine::coveredUpTo, palette.cleaning(), true);
        } else {
            lane.routine.between(from, to).forEach(this::paintCleaning);
        }
        marks.overlay()
                .filter(overlay -> lane.place instanceof Place.OfRobot && lane.track.part() != Track.Part.SECOND_ARM)
                .ifPresent(this::paintShiftTags);
    }

    private void paintShiftTags(Overlay overlay) {
        for (double x = frame.plot().x() + SHIFT_TAG_GAP / 2; x < frame.plot().right() - 40; x += SHIFT_TAG_GAP) {
            double at = x;
            lane.wafers().between(frame.timeAt(x), frame.timeAt(x)).stream()
                    .findFirst()
                    .map(bar -> overlay.shiftOf(frame.chart(), bar))
                    .filter(shift -> !shift.isNone())
                    .ifPresent(shift -> plain.tag(shift.text(), at, band.y() + band.height() / 2, palette.good()));
        }
    }
}
