package clustertakt.drawing.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.drawing.internal.LotMark;

/** How each thing in the chart looks, given its box. The legend paints with the same methods. */
final class Glyphs {
    private static final double SWAP_CORNER = 4;

    private static final double HATCH_GAP = 7;

    private final Surface surface;
    private final Palette palette;
    private final Colour process;
    private final Colour robot;
    private final Colour move;
    private final Colour waiting;
    private final Colour unused;
    private final Colour air;
    private final Colour swap;
    private final Colour ink;

    /** Ordinary bars are quiet, so that a cleaning, a violation or a followed wafer stands out among them. */
    enum Tone {
        STRONG,
        PLAIN,
        FADED
    }

    Glyphs(Surface surface, Palette palette) {
        this(surface, palette, Tone.PLAIN);
    }

    Glyphs(Surface surface, Palette palette, Tone tone) {
        this(surface, palette, tone, new LotMark(0));
    }

    Glyphs(Surface surface, Palette palette, Tone tone, LotMark lot) {
        this.surface = surface;
        this.palette = palette;
        double fade = tone == Tone.FADED ? 0.6 : 0;
        Colour paper = palette.background();
        process = lot.colour(palette).mix(paper, tone == Tone.STRONG ? 0 : 0.6).mix(paper, fade);
        robot = palette.robot().mix(paper, tone == Tone.STRONG ? 0 : 0.35).mix(paper, fade);
        move = robot.mix(paper, 0.45);
        waiting = palette.waiting().mix(paper, tone == Tone.STRONG ? 0 : 0.15).mix(paper, fade);
        unused = waiting.mix(paper, 0.68);
        air = palette.good().mix(paper, 0.62).mix(paper, fade);
        swap = palette.accent().mix(paper, fade);
        ink = switch (tone) {
            case STRONG -> palette.onData();
            case PLAIN -> palette.text();
            case FADED -> palette.mutedText();
        };
    }

    Colour ink() {
        return ink;
    }

    void processing(Box box) {
        surface.fillBox(box, process);
    }

    /** A wafer in a buffer, or one that is finished and has no residency limit. */
    void resting(Box box) {
        surface.fillBox(box, unused);
    }

    /** A gauge: it is full where the wait uses up the residency limit. */
    void waiting(Box box, double shareUsed) {
        double level = Math.max(1, Math.round(box.height() * Math.min(1, shareUsed)));
        surface.fillBox(box.x(), box.y(), box.width(), box.height() - level, unused);
        surface.fillBox(box.x(), box.bottom() - level, box.width(), level, waiting);
    }

    /** An unload points up and a load points down. */
    void unload(Box box) {
        surface.fillBox(box.x(), box.y(), box.width(), Math.rint(box.height() * 0.66), robot);
    }

    void load(Box box) {
        double height = Math.rint(box.height() * 0.66);
        surface.fillBox(box.x(), box.bottom() - height, box.width(), height, robot);
    }

    void move(Box box) {
        double inset = box.height() - Math.rint(box.height() * 0.66);
        surface.fillBox(box.x(), box.y() + inset, box.width(), box.height() - 2 * inset, move);
    }

    void robotWait(Box box) {
        surface.fillBox(box.x(), Math.floor(box.centreY() - 0.5), box.width(), box.height() > 14 ? 2 : 1, waiting);
    }

    void hold(Box box) {
        surface.fillBox(box, waiting);
    }

    /** A wafer on one arm while the other works. */
    void riding(Box box) {
        surface.fillBox(box, unused);
    }

    void swap(Box box) {
        surface.fillBox(box.x(), box.y(), box.width(), 1, swap);
        surface.fillBox(box.x(), box.bottom() - 1, box.width(), 1, swap);
        // Whole sides would strike through the numbers of the wafers on the arms.
        for (double x : new double[] {box.x(), box.right() - 1}) {
            surface.fillBox(x, box.y(), 1, SWAP_CORNER, swap);
            surface.fillBox(x, box.bottom() - SWAP_CORNER, 1, SWAP_CORNER, swap);
        }
    }

    /** The air in a load lock, as a height between 0 and 1 at each end of the box. A vacuum keeps a thin line. */
    void pressure(Box box, double atLeft, double atRight) {
        double left = 1 + atLeft * (box.height() - 1);
        double right = 1 + atRight * (box.height() - 1);
        if (left == right) {
            surface.fillBox(box.x(), box.bottom() - left, box.width(), left, air);
        } else {
            surface.fill(
                    Outline.polygon(
                            box.x(),
                            box.bottom(),
                            box.x(),
                            box.bottom() - left,
                            box.right(),
                            box.bottom() - right,
                            box.right(),
                            box.bottom()),
                    air);
        }
    }

    /** Time that is over a limit, or that two things both need. */
    void excess(Box box) {
        surface.fillBox(box, palette.danger());
    }

    void virtual(Box box) {
        surface.fillBox(box, palette.background());
        Pen dashed = new Pen(palette.cleaning(), 1, 3);
        surface.stroke(Outline.rectangle(box.grown(-0.5)), dashed);
    }

    /** Hatched, but for {@code clear} pixels in the middle that are left for a text. */
    void cleaning(Box box, double clear) {
        surface.fillBox(box, palette.cleaning());
        double slant = box.height() * 0.6;
        if (box.width() < slant + HATCH_GAP) {
            return;
        }
        Outline hatching = tracer -> {
            for (double x = box.x() + 2; x + slant < box.right() - 1; x += HATCH_GAP) {
                if (clear == 0 || Math.abs(x + slant / 2 - box.centreX()) > (clear + slant) / 2 + 2) {
                    tracer.moveTo(x, box.bottom());
                    tracer.lineTo(x + slant, box.y());
                }
            }
        };
        if (clear + 2 * slant + 3 * HATCH_GAP < box.width() || clear == 0) {
            surface.stroke(hatching, new Pen(palette.cleaning().mix(palette.onData(), 0.5), 1.4));
        }
    }

    /** Hollow, as it cleans nothing. */
    void seasoning(Box box) {
        surface.fillBox(box, palette.cleaning());
        if (box.width() > 3) {
            surface.fillBox(box.grown(-1), palette.background().mix(palette.cleaning(), 0.22));
        }
    }

    /** The row of a chamber that is down, struck through. */
    void down(Box box) {
        surface.fillBox(box, palette.grid());
        surface.fillBox(box.x(), Math.floor(box.centreY()), box.width(), 1, palette.mutedText());
    }

    void unplanned(Box box) {
        surface.fillBox(box, palette.background().mix(palette.danger(), 0.15).withOpacity(0.88));
        surface.stroke(Outline.rectangle(box.grown(-0.5)), new Pen(palette.danger(), 1.5, 4));
    }

    /** A flag whose pole stands at x. */
    void signal(double x, double top, double height) {
        surface.fillBox(x - 2, top, height * 0.75 + 4, height, palette.background());
        surface.fillBox(x - 1, top, 2, height, palette.cleaning());
        surface.fill(
                Outline.polygon(x, top, x + height * 0.75, top + height * 0.35, x, top + height * 0.7),
                palette.cleaning());
    }

    /** A warning triangle. */
    void violation(double x, double y, double size) {
        double half = size / 2;
        Outline triangle = Outline.polygon(x, y - half, x + 1.1 * half, y + half, x - 1.1 * half, y + half);
        surface.stroke(triangle, new Pen(palette.background(), 2));
        surface.fill(triangle, palette.danger());
        surface.fillBox(x - 0.7, y - size * 0.16, 1.4, size * 0.34, palette.onData());
        surface.fillBox(x - 0.7, y + size * 0.28, 1.4, size * 0.12, palette.onData());
    }

    /** Where a bar lies in the run of the overlay. */
    void ghost(Box box) {
        surface.fillBox(box, palette.good());
    }

    /** A text on a plate of its own, centred on the point. */
    void tag(String text, double x, double y, Colour plate) {
        TextStyle style = new TextStyle(10, palette.onData()).inBold().centred();
        double width = surface.textWidth(text, style) + 8;
        surface.fill(Outline.rounded(new Box(x - width / 2, y - 6.5, width, 13), 3), plate);
        surface.text(text, x, style.baselineAround(y), style);
    }
}
