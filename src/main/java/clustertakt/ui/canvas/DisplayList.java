package clustertakt.ui.canvas;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What a painter has drawn, kept so that a pane can paint again only where the next painting differs. */
record DisplayList(List<Mark> marks) {
    static DisplayList of(Consumer<Surface> painter) {
        Recorder recorder = new Recorder();
        return recorder.record(() -> painter.accept(recorder));
    }

    /** Paints the marks that may touch this area. */
    void paint(Surface surface, Area area) {
        for (Mark mark : marks) {
            if (area.equals(Area.ALL) || mark.area().touches(area)) {
                mark.paint(surface, area);
            }
        }
    }

    Area area() {
        return marks.stream().map(Mark::area).reduce(Area.NONE, Area::with);
    }

    /** An area outside which the two look the same. Marks are paired from both ends, so one run of new marks costs only its own. */
    Area differenceFrom(DisplayList other) {
        int mine = marks.size();
        int theirs = other.marks.size();
        while (mine > 0 && theirs > 0 && marks.get(mine - 1).equals(other.marks.get(theirs - 1))) {
            mine--;
            theirs--;
        }
        Area difference = Area.NONE;
        for (int at = 0; at < Math.max(mine, theirs); at++) {
            if (at >= mine || at >= theirs) {
                difference = difference.with(
                        (at < mine ? marks : other.marks).get(at).area());
            } else if (!marks.get(at).equals(other.marks.get(at))) {
                difference = difference.with(marks.get(at).differenceFrom(other.marks.get(at)));
            }
        }
        return difference;
    }

    private static final class Recorder implements Surface {
        private List<Mark> marks = new ArrayList<>();

        DisplayList record(Runnable painting) {
            List<Mark> outside = marks;
            List<Mark> inside = new ArrayList<>();
            marks = inside;
            painting.run();
            marks = outside;
            return new DisplayList(inside);
        }

        @Override
        public void fillBox(double x, double y, double width, double height, Colour colour) {
            if (width > 0 && height > 0) {
                marks.add(new Mark.Block(x, y, width, height, colour));
            }
        }

        @Override
        public void fill(Outline outline, Colour colour) {
            marks.add(new Mark.Filled(TracedOutline.of(outline), colour));
        }

        @Override
        public void stroke(Outline outline, Pen pen) {
            marks.add(new Mark.Stroked(TracedOutline.of(outline), pen));
        }

        @Override
        public void text(String text, double x, double y, TextStyle style) {
            marks.add(new Mark.Written(text, x, y, style));
        }

        @Override
        public double textWidth(String text, TextStyle style) {
            return Fonts.width(text, style);
        }

        @Override
        public void clipped(Box box, Runnable painting) {
            DisplayList inside = record(painting);
            marks.add(new Mark.Clipped(box, inside));
        }

        @Override
        public void transformed(double dx, double dy, double scale, Runnable painting) {
            DisplayList inside = record(painting);
            marks.add(new Mark.Transformed(dx, dy, scale, inside));
        }
    }
}
