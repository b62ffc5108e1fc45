package clustertakt.drawing.workload;

import clustertakt.analysis.Results;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import java.util.List;

/** The workload chart as a finished picture. */
public final class WorkloadPictures {
    private static final double WIDTH = 960;

    private WorkloadPictures() {}

    public static Picture of(Results results, Palette palette) {
        WorkloadChart chart = new WorkloadChart(results.chosen());
        Box area = new Box(0, 0, WIDTH, chart.naturalHeight());
        return new Picture(
                area.width(), area.height(), surface -> chart.paint(surface, area, area, List.of(), palette));
    }
}
