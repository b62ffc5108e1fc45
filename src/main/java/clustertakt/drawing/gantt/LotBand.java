package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.RunWords;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.drawing.internal.LotMark;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Each lot as a bar from its start to its end, in as many lines as there are lots in the tool at once. Immutable. */
final class LotBand {
    /** A lower line has no room for a name. */
    private static final double LEAST_NAMED_HEIGHT = 9;

    /** The height of a name that lies over lines which are too low for it. */
    private static final double TAG_HEIGHT = 11;

    private final Tool tool;
    private final List<Plan.LotTimes> lots;
    private final int[] lineOf;
    private final int lines;

    LotBand(Plan plan) {
        tool = plan.tool();
        lots = plan.lots();
        lineOf = new int[lots.size()];
        List<Double> freeAt = new ArrayList<>();
        for (int lot : IntStream.range(0, lots.size())
                .boxed()
                .sorted(Comparator.comparingDouble(it -> lots.get(it).start()))
                .toList()) {
            while (lineOf[lot] < freeAt.size()
                    && freeAt.get(lineOf[lot]) > lots.get(lot).start()) {
                lineOf[lot]++;
            }
            if (lineOf[lot] == freeAt.size()) {
                freeAt.add(0.0);
            }
            freeAt.set(lineOf[lot], lots.get(lot).end());
        }
        lines = freeAt.size();
    }

    /** 0 for a run without lots. */
    int lines() {
        return lines;
    }

    Plan.LotTimes times(int lot) {
        return lots.get(lot);
    }

    /** The lot at this time and this share of the way down the band. */
    OptionalInt lotAt(double time, double down) {
        return IntStream.range(0, lots.size())
                .filter(lot -> lineOf[lot] == (int) (down * lines)
                        && time >= lots.get(lot).start()
                        && time <= lots.get(lot).end())
                .findFirst();
    }

    /**
     * Fills the box, in which {@code x} places a time. Where it is too low for a name on each line but has room for
     * several, the names lie over the neighbouring lines, and move along their bars to keep clear of each other.
     *
     * @param covered what will be painted over the band, and so must have no name under it
     */
    void paint(Surface surface, Box box, DoubleUnaryOperator x, List<Box> covered, Palette palette) {
        double height = box.height() / lines;
        Map<Integer, Box> bars = new LinkedHashMap<>();
        for (int lot = 0; lot < lots.size(); lot++) {
            double left = Math.max(box.x(), x.applyAsDouble(lots.get(lot).start()));
            double right = Math.min(box.right(), x.applyAsDouble(lots.get(lot).end()));
            if (right > left) {
                Box bar = new Box(left, box.y() + lineOf[lot] * height, right - left, height > 4 ? height - 1 : height);
                surface.fillBox(bar, colour(lot, palette));
                bars.put(lot, bar);
            }
        }
        List<Box> taken = new ArrayList<>(covered);
        bars.forEach((lot, bar) -> {
            if (bar.height() >= LEAST_NAMED_HEIGHT) {
                name(surface, lot, bar, taken, palette);
            } else if (box.height() >= 3 * TAG_HEIGHT) {
                double top = Math.max(box.y(), Math.min(box.bottom() - TAG_HEIGHT, bar.centreY() - TAG_HEIGHT / 2));
                name(surface, lot, new Box(bar.x(), top, bar.width(), TAG_HEIGHT), taken, palette);
            }
        });
    }

    private static Colour colour(int lot, Palette palette) {
        return new LotMark(lot).colour(palette).mix(palette.background(), 0.6);
    }

    /** Writes the longest of the lot's names that has room in the strip, and adds its place to those taken. */
    private void name(Surface surface, int lot, Box strip, List<Box> taken, Palette palette) {
        Colour ink = palette.text();
        TextStyle style = new TextStyle(Math.max(9, Math.min(14, Math.floor(strip.height() * 0.75) + 2)), ink).inBold();
        double radius = 0.3 * style.size();
        double indent = 2 * radius + 9;
        String named = RunWords.lot(tool, lot);
        String cut = surface.fit(tool.lotName(lot), style, strip.width() - indent - 3);
        for (String text :
                List.of(named + ", done at " + Phrases.time(lots.get(lot).end()), named, cut, "")) {
            Box tag = firstFree(strip, indent + (text.isEmpty() ? 0 : surface.textWidth(text, style) + 3), taken);
            if (tag.right() <= strip.right()) {
                taken.add(tag);
                surface.fillBox(tag, colour(lot, palette));
                surface.fill(new LotMark(lot).shape(tag.x() + radius + 5, tag.centreY(), radius), ink);
                surface.text(text, tag.x() + indent, style.baselineAround(tag.centreY()), style);
                return;
            }
        }
    }

    /** The leftmost box of this width in the strip's line that meets nothing taken. It may lie beyond the strip's end. */
    private static Box firstFree(Box strip, double width, List<Box> taken) {
        double left = strip.x();
        for (Box other : taken.stream()
                .filter(it -> it.y() < strip.bottom() && strip.y() < it.bottom())
                .sorted(Comparator.comparingDouble(Box::x))
                .toList()) {
            if (other.x() < left + width) {
                left = Math.max(left, other.right());
            }
        }
        return new Box(left, strip.y(), width, strip.height());
    }
}
