package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.model.Tool;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The Gantt chart as a finished picture, with its legend. */
public final class GanttPictures {
    private static final double WIDTH = 1280;
    private static final double MARGIN = 12;
    private static final double ROOM_FOR_ROWS = 480;
    private static final int MOST_ROWS = 64;

    private GanttPictures() {}

    /** The first cleaning with the cycles before it and its recovery; the first cycles where there is none. */
    public static Picture aroundCleaning(RunIndex index, Palette palette) {
        Chart chart = new Chart(index);
        return of(chart, chart.opening(), palette);
    }

    /** A tool too large for a page has only the cluster of its first cleaning open, or else its first. */
    private static Picture of(Chart chart, TimeWindow window, Palette palette) {
        Tool tool = chart.tool();
        Rows rows = Rows.fitted(tool, Set.of(), ROOM_FOR_ROWS);
        if (rows.count() > MOST_ROWS) {
            int open = chart.landmarks()
                    .firstCleaning()
                    .map(bar -> bar.place().cluster())
                    .orElse(1);
            Set<Integer> others = IntStream.rangeClosed(1, tool.clusterCount())
                    .filter(cluster -> cluster != open)
                    .boxed()
                    .collect(Collectors.toSet());
            rows = Rows.fitted(tool, others, ROOM_FOR_ROWS);
        }
        return of(
                new Frame(chart, rows, window, 0, WIDTH - 2 * MARGIN, chart.rulerHeight() + Math.ceil(rows.height())),
                Marks.NONE,
                palette);
    }

    /** What a frame shows. */
    public static Picture of(Frame frame, Marks marks, Palette palette) {
        double width = Math.ceil(frame.width()) + 2 * MARGIN;
        Legend legend = new Legend(frame.chart(), marks.overlay(), frame.width());
        double height = Math.ceil(frame.height()) + legend.height() + 2.5 * MARGIN;
        return new Picture(width, height, surface -> {
            surface.fillBox(0, 0, width, height, palette.background());
            surface.transformed(MARGIN, MARGIN, 1, () -> {
                frame.paint(surface, marks, palette);
                surface.stroke(
                        Outline.rectangle(new Box(0, 0, frame.width(), frame.height()).grown(0.5)),
                        new Pen(palette.border(), 1));
                legend.paint(surface, 0, frame.height() + MARGIN / 2 + 2, palette);
            });
        });
    }
}
