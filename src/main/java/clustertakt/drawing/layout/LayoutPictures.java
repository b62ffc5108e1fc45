package clustertakt.drawing.layout;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import java.util.Optional;

/** The top view as a picture for export. */
public final class LayoutPictures {
    private LayoutPictures() {}

    /** The tool at rest, with its loads, bottleneck, conflicts and cleanings. */
    public static Picture of(Results results, Palette palette) {
        Sheet sheet = new Sheet(results.chosen(), palette);
        return sheet.picture(Optional.empty(), true);
    }

    /** The tool at a moment of its run. */
    public static Picture at(RunIndex index, double time, Palette palette) {
        return new Sheet(index.plan(), palette).picture(Optional.of(Frame.at(index, time)), true);
    }
}
