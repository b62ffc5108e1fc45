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
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each lot as a bar from its start to its end, in as many lines as there are lots in the tool at once. Immutable. */
final class LotBand {
    /** A lower line has no room for a name. */
    private static final double LEAST_NAMED_HEIGHT = 9;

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

    /** Fills the box, in which {@code x} places a time. */
    void paint(Surface surface, Box box, DoubleUnaryOperator x, Palette palette) {
        double height = box.height() / lines;
        for (int lot = 0; lot < lots.size(); lot++) {
            double left = Math.max(box.x(), x.applyAsDouble(lots.get(lot).start()));
            double right = Math.min(box.right(), x.applyAsDouble(lots.get(lot).end()));
            if (right > left) {
                Box bar = new Box(left, box.y() + lineOf[lot] * height, right - left, height > 4 ? height - 1 : height);
                surface.fillBox(bar, new LotMark(lot).colour(palette).mix(palette.background(), 0.6));
                if (bar.height() >= LEAST_NAMED_HEIGHT) {
                    name(surface, lot, bar, palette);
                }
            }
        }
    }

    private void name(Surface surface, int lot, Box bar, Palette palette) {
        Colour ink = palette.text();
        TextStyle style = new TextStyle(Math.max(9, Math.min(14, Math.floor(bar.height() * 0.75) + 2)), ink).inBold();
        double radius = 0.3 * style.size();
        double indent = 2 * radius + 9;
        if (bar.width() < indent) {
            return;
        }
        surface.fill(new LotMark(lot).shape(bar.x() + radius + 5, bar.centreY(), radius), ink);
        double room = bar.width() - indent - 3;
        String named = RunWords.lot(tool, lot);
        String text = Stream.of(
                        named + ", done at " + Phrases.time(lots.get(lot).end()), named)
                .filter(it -> surface.textWidth(it, style) <= room)
                .findFirst()
                .orElseGet(() -> surface.fit(tool.lotName(lot), style, room));
        surface.text(text, bar.x() + indent, style.baselineAround(bar.centreY()), style);
    }
}
