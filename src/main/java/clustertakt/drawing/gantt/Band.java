package clustertakt.drawing.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** The strip of a row in which its bars lie: places them, writes on them, and merges them into a profile. */
record Band(Surface surface, Frame frame, double y, double height) {
    private static final double LEAST_BUCKET = 6;

    Box span(double start, double end) {
        double left = frame.nearX(start);
        return new Box(left, y, Math.max(0, frame.nearX(end) - left), height);
    }

    /** Paints a part of a bar unless it is less than half a pixel wide. */
    void part(double start, double end, Consumer<Box> glyph) {
        Box box = span(start, end);
        if (box.width() >= 0.5) {
            glyph.accept(box);
        }
    }

    /** The part of the box that lies in the plot. */
    Box visible(Box box) {
        double left = Math.max(box.x(), Frame.LABEL_WIDTH);
        return new Box(left, box.y(), Math.min(box.right(), frame.width()) - left, box.height());
    }

    TextStyle style(Colour colour, boolean bold) {
        return new TextStyle(Math.min(11, Math.max(9, Math.floor(height) - 1)), colour, bold, TextStyle.Align.CENTRE);
    }

    /** The first of the texts that the box has room for, or none. */
    String fitting(Box box, TextStyle style, String... texts) {
        for (String text : texts) {
            if (box.width() > 10
                    && surface.textWidth(text, style) + 4 <= visible(box).width()) {
                return text;
            }
        }
        return "";
    }

    void label(Box box, TextStyle style, String... texts) {
        write(box, style, fitting(box, style, texts));
    }

    void write(Box box, TextStyle style, String text) {
        if (!text.isEmpty()) {
            surface.text(text, visible(box).centreX(), style.baselineAround(box.centreY()), style);
        }
    }

    /**
     * Paints the share of time that something takes as a height, standing or hanging. It is averaged over whole periods
     * from time 0, so the steady state is one flat box and nothing shimmers in a pan.
     */
    void profile(double period, DoubleUnaryOperator timeUpTo, Colour colour, boolean hanging) {
        double least = LEAST_BUCKET * frame.secondsPerPixel() / period;
        double bucket = period * Math.pow(2, Math.max(0, Math.ceil(Math.log(least) / Math.log(2))));
        double end = Math.min(
                frame.window().to(), frame.chart().landmarks().wholeRun().to());
        long first = Math.max(0, (long) Math.floor(frame.window().from() / bucket));
        double before = timeUpTo.applyAsDouble(first * bucket);
        double since = first * bucket;
        double level = 0;
        for (long index = first; ; index++) {
            double start = Math.min(end, index * bucket);
            double after = timeUpTo.applyAsDouble((index + 1) * bucket);
            double share = Math.min(1, (after - before) / bucket);
            double next = start >= end || share < 1e-6 ? 0 : Math.max(1, Math.rint(share * height + 1e-3));
            if (next != level) {
                Box box = span(since, start);
                surface.fillBox(box.x(), hanging ? y : box.bottom() - level, box.width(), level, colour);
                since = start;
                level = next;
            }
            if (start >= end) {
                return;
            }
            before = after;
        }
    }
}
