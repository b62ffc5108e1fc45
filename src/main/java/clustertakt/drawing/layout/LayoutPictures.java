package clustertakt.drawing.layout;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;

/** The top view as a picture for export. */
public final class LayoutPictures {
    private LayoutPictures() {}

    /** The tool at rest, with its loads, bottleneck, conflicts and cleanings. */
    public static Picture of(Results results, Palette palette) {
        return new LayoutPage(results.chosen(), palette).picture(true);
    }
}
