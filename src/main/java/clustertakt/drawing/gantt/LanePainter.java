package clustertakt.drawing.gantt;

import clustertakt.analysis.Stay;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** Paints the bars of one row. Bars too narrow to tell apart are merged into a profile of how busy the row is. */
final class LanePainter {
    private static final double LEAST_PITCH = 9;
    private static final double LEAST_BUCKET = 6;
    private static final double SHIFT_TAG_GAP = 220;

    private final Surface surface;
    private final Frame frame;
    private final Marks marks;
    private final Palette palette;
    private final Glyphs plain;
    private final Glyphs faded;
    private final Lane lane;
    private final Box band;
    private final Box ghostBand;
    private final double from;
    private final double to;

    LanePainter(Surface surface, Frame frame, Marks marks, Palette palette, Rows.Row row) {
        this.surface = surface;
        this.frame = frame;
        this.marks = marks;
        this.palette = palette;
        plain = new Glyphs(surface, palette);
        faded = new Glyphs(surface, palette, Glyphs.Tone.FADED);
        lane = frame.chart().lane(row.place());
        Box box = frame.boxOf(row);
        double gap = row.height() < 12 ? 1 : row.height() < 18 ? 2 : 4;
        double ghost = marks.overlay().isEmpty() || row.height() < 12 ? 0 : row.height() < 18 ? 2 : 3;
        double height = Math.floor(row.height()) - Math.max(gap, ghost == 0 ? 0 : ghost + gap / 2);
        band = new Box(box.x(), box.y() + Math.ceil(gap / 2), box.width(), height);
        ghostBand = new Box(box.x(), band.bottom(), box.width(), Math.max(1, ghost));
        from = frame.window().from();
        to = frame.window().to();
    }

    void paint() {
        if (isDense(lane)) {
            paintMerged();
            marks.wafer()
                    .ifPresent(wafer -> frame.chart()
                            .barOf(wafer, lane.place, frame.window().middle())
                            .filter(bar ->
                                    bar instanceof Bar.OfStay && bar.place().equals(lane.place))
                            .ifPresent(this::paintWafer));
            return;
        }
        lane.virtuals.thinned(from, to, LEAST_PITCH * frame.secondsPerPixel(), this::paintVirtual);
        List<? extends Bar> bars = lane.wafers().between(from, to);
        bars.forEach(this::paintWafer);
        for (int index = 1; index < bars.size(); index++) {
            if (lane.place instanceof Station
                    && Seconds.less(bars.get(index).start(), bars.get(index - 1).end())) {
                plain.excess(span(
                        bars.get(index).start(),
                        Math.min(bars.get(index).end(), bars.get(index - 1).end())));
            }
        }
        lane.periodic.thinned(from, to, 2 * frame.secondsPerPixel(), this::paintCleaning);
        marks.overlay().ifPresent(this::paintGhosts);
    }

    /** The triggered cleanings of this row or of one collapsed into it. They are never merged away. */
    void paintCleanings(Lane source) {
        source.triggered.thinned(from, to, 3 * frame.secondsPerPixel(), this::paintCleaning);
    }

    private boolean isDense(Lane shown) {
        return shown.pitch < LEAST_PITCH * frame.secondsPerPixel()
                || shown.wafers().between(from, to).size() > band.width() / 3;
    }

    private Box span(double start, double end) {
        double left = frame.nearX(start);
        return new Box(left, band.y(), Math.max(0, frame.nearX(end) - left), band.height());
    }

    /** Paints a part of a bar unless it is less than half a pixel wide. */
    private void part(double start, double end, Consumer<Box> glyph) {
        Box box = span(start, end);
        if (box.width() >= 0.5) {
            glyph.accept(box);
        }
    }

    private void paintWafer(Bar bar) {
        Optional<Overlay.Shift> shift = marks.overlay().map(overlay -> overlay.shiftOf(frame.chart(), bar));
        boolean stepsBack =
                marks.wafer().isPresent() || shift.filter(Overlay.Shift::isNone).isPresent();
        Glyphs glyphs = marks.wafer().equals(bar.wafer())
                ? new Glyphs(surface, palette, Glyphs.Tone.STRONG)
                : stepsBack ? faded : plain;
        if (bar instanceof Bar.OfStay it) {
            paintStay(it.stay(), glyphs, shift);
        } else if (bar instanceof Bar.OfTransfer it) {
            paintTransfer(it, glyphs);
        }
    }

    private void paintStay(Stay stay, Glyphs glyphs, Optional<Overlay.Shift> shift) {
        double done = Math.min(stay.doneAt(), stay.unloadAt());
        part(stay.loadAt(), stay.start(), glyphs::load);
        part(stay.start(), done, glyphs::processing);
        if (Double.isInfinite(stay.deadline())) {
            part(done, stay.unloadAt(), glyphs::resting);
        } else {
            double used = (stay.unloadAt() - done) / (stay.deadline() - stay.doneAt());
            part(done, Math.min(stay.unloadAt(), stay.deadline()), box -> glyphs.waiting(box, used));
            part(stay.deadline(), stay.unloadAt(), plain::excess);
        }
        part(stay.unloadAt(), stay.end(), glyphs::unload);
        part(stay.unloadAt(), stay.doneAt(), plain::excess);
        boolean inChamber = stay.station() instanceof Chamber;
        Box room = span(stay.start(), inChamber ? done : stay.unloadAt());
        if (room.width() < 14) {
            return;
        }
        String number = Integer.toString(stay.wafer());
        TextStyle ink = style(
                inChamber ? glyphs.ink() : palette.mutedText(), marks.wafer().equals(OptionalInt.of(stay.wafer())));
        if (shift.isPresent() && !shift.get().isNone()) {
            label(room, ink, number + ":  " + shift.get().text(), shift.get().text(), number);
        } else if (room.width() > 260 && inChamber) {
            label(room, ink, "Wafer " + number + " · " + Details.waitOf(stay), number);
        } else {
            label(room, ink, number);
        }
    }

    private void paintTransfer(Bar.OfTransfer bar, Glyphs glyphs) {
        Transfer transfer = bar.transfer();
        Robot robot = bar.robot();
        double arrived = bar.start() + robot.move();
        double carried = transfer.unloadAt() + robot.operationTime();
        part(Math.max(0, bar.start()), arrived, glyphs::move);
        part(arrived, transfer.unloadAt(), glyphs::robotWait);
        part(transfer.unloadAt(), transfer.unloadAt() + robot.load(), glyphs::unload);
        part(transfer.unloadAt() + robot.load(), carried, glyphs::move);
        part(carried, transfer.loadAt(), glyphs::hold);
        part(transfer.loadAt(), bar.end(), glyphs::load);
        part(bar.start(), bar.freeAt(), plain::excess);
        part(transfer.loadAt(), carried, plain::excess);
        Box wait = span(arrived, transfer.unloadAt());
        if (wait.width() > 64) {
            String text = "waits " + Seconds.text(bar.waiting());
            double width = surface.textWidth(text, style(palette.mutedText(), false)) + 8;
            if (width < visible(wait).width()) {
                surface.fillBox(visible(wait).centreX() - width / 2, band.y(), width, band.height(), palette.panel());
                write(wait, style(palette.mutedText(), false), text);
            }
        }
    }

    private void paintVirtual(Bar.OfVirtual bar) {
        Box box = span(bar.start(), bar.end());
        if (box.width() >= 3) {
            plain.virtual(box);
            TextStyle style = style(palette.cleaning(), true);
            String text = fitting(box, style, "virtual wafer", "virtual", "V");
            double width = text.isEmpty() ? 0 : surface.textWidth(text, style) + 4;
            if (band.height() < 12) {
                // The dashes would run through the letters.
                surface.fillBox(visible(box).centreX() - width / 2, box.y(), width, box.height(), palette.background());
            }
            write(box, style, text);
        }
    }

    private void paintCleaning(Bar.OfCleaning bar) {
        Box exact = span(bar.start(), bar.end());
        Box box = new Box(exact.x(), exact.y(), Math.max(2, exact.width()), exact.height());
        String length = Seconds.text(bar.end() - bar.start());
        if (bar.planned()) {
            TextStyle style = style(palette.onData(), true);
            String text = fitting(box, style, "Cleaning " + length, length);
            plain.cleaning(box, text.isEmpty() ? 0 : surface.textWidth(text, style));
            write(box, style, text);
        } else {
            plain.unplanned(box);
            label(box, style(palette.danger(), true), "Cleaning not planned", "not planned");
        }
    }

    /** Underlines where the bars that have moved lie in the other run. */
    private void paintGhosts(Overlay overlay) {
        Lane other = overlay.other().lane(lane.place);
        if (isDense(other)) {
            return;
        }
        Overlay reverse = new Overlay(overlay.name(), frame.chart());
        for (Bar bar : other.wafers().between(from, to)) {
            if (reverse.shiftOf(overlay.other(), bar).isNone()
                    || (marks.wafer().isPresent() && !marks.wafer().equals(bar.wafer()))) {
                continue;
            }
            double start = bar instanceof Bar.OfTransfer it ? it.transfer().unloadAt() : bar.start();
            part(
                    start,
                    bar.end(),
                    box -> plain.ghost(new Box(box.x(), ghostBand.y(), box.width(), ghostBand.height())));
        }
    }

    /** Buckets are whole periods from time 0, so the steady state is one flat box and nothing shimmers in a pan. */
    private void paintMerged() {
        double least = LEAST_BUCKET * frame.secondsPerPixel() / lane.period;
        double bucket = lane.period * Math.pow(2, Math.max(0, Math.ceil(Math.log(least) / Math.log(2))));
        Colour colour = lane.place instanceof Chamber
                ? palette.process().mix(palette.background(), 0.5)
                : (lane.place instanceof Station ? palette.waiting() : palette.robot()).mix(palette.background(), 0.35);
        paintProfile(
                bucket,
                lane::busyUpTo,
                colour.mix(palette.background(), marks.wafer().isPresent() ? 0.68 : 0),
                false);
        if (lane.periodic.between(from, to).size() > band.width() / LEAST_PITCH) {
            paintProfile(bucket, lane.periodic::coveredUpTo, palette.cleaning(), true);
        } else {
            lane.periodic.between(from, to).forEach(this::paintCleaning);
        }
        marks.overlay().filter(overlay -> lane.place instanceof Place.OfRobot).ifPresent(this::paintShiftTags);
    }

    private void paintProfile(double bucket, DoubleUnaryOperator timeUpTo, Colour colour, boolean hanging) {
        double end = Math.min(to, frame.chart().landmarks().wholeRun().to());
        long first = Math.max(0, (long) Math.floor(from / bucket));
        double before = timeUpTo.applyAsDouble(first * bucket);
        double since = first * bucket;
        double level = 0;
        for (long index = first; ; index++) {
            double start = Math.min(end, index * bucket);
            double after = timeUpTo.applyAsDouble((index + 1) * bucket);
            double share = Math.min(1, (after - before) / bucket);
            double next = start >= end || share < 1e-6 ? 0 : Math.max(1, Math.round(share * band.height() + 1e-3));
            if (next != level) {
                Box box = span(since, start);
                surface.fillBox(box.x(), hanging ? band.y() : band.bottom() - level, box.width(), level, colour);
                since = start;
                level = next;
            }
            if (start >= end) {
                return;
            }
            before = after;
        }
    }

    private void paintShiftTags(Overlay overlay) {
        for (double x = band.x() + SHIFT_TAG_GAP / 2; x < band.right() - 40; x += SHIFT_TAG_GAP) {
            double at = x;
            lane.wafers().between(frame.timeAt(x), frame.timeAt(x)).stream()
                    .findFirst()
                    .map(bar -> overlay.shiftOf(frame.chart(), bar))
                    .filter(shift -> !shift.isNone())
                    .ifPresent(shift -> plain.tag(shift.text(), at, band.centreY(), palette.good()));
        }
    }

    private TextStyle style(Colour colour, boolean bold) {
        return new TextStyle(
                Math.min(11, Math.max(9, Math.floor(band.height()) - 1)), colour, bold, TextStyle.Align.CENTRE);
    }

    private Box visible(Box box) {
        double left = Math.max(box.x(), band.x());
        return new Box(left, box.y(), Math.min(box.right(), band.right()) - left, box.height());
    }

    /** The first of the texts that the box has room for, or none. */
    private String fitting(Box box, TextStyle style, String... texts) {
        for (String text : texts) {
            if (box.width() > 10
                    && surface.textWidth(text, style) + 4 <= visible(box).width()) {
                return text;
            }
        }
        return "";
    }

    private void label(Box box, TextStyle style, String... texts) {
        write(box, style, fitting(box, style, texts));
    }

    private void write(Box box, TextStyle style, String text) {
        if (!text.isEmpty()) {
            surface.text(text, visible(box).centreX(), style.baselineAround(band.centreY()), style);
        }
    }
}
