package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.RunWords;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline.Cause;
import java.util.List;

/** Paints a cleaning or a seasoning in its chamber's row. Where room is short, the reason for it is the last to go. */
record CleaningPainter(Band band, Palette palette) {
    void paint(Bar.OfCleaning bar) {
        Glyphs glyphs = new Glyphs(band.surface(), palette);
        Box exact = band.span(bar.start(), bar.end());
        Box box = new Box(exact.x(), exact.y(), Math.max(2, exact.width()), exact.height());
        String length = Seconds.text(bar.end() - bar.start());
        if (!bar.planned()) {
            glyphs.unplanned(box);
            band.label(box, band.style(palette.danger(), true), "Cleaning not planned", "not planned");
        } else if (bar.causes().contains(Cause.BEFORE_LOT)) {
            glyphs.seasoning(box);
            band.label(box, band.style(palette.text(), false), "Seasoning " + length, "Seasoning", "Season", "S");
        } else {
            String why = RunWords.why(bar.causes());
            TextStyle style = band.style(palette.onData(), true);
            String text = band.fitting(
                    box, style, "Cleaning " + length + ", " + why, length + ", " + why, why, word(bar.causes()));
            if (text.isEmpty()) {
                style = new TextStyle(9, palette.onData()).centred();
                text = band.fitting(box, style, word(bar.causes()));
            }
            glyphs.cleaning(box, text.isEmpty() ? 0 : band.surface().textWidth(text, style));
            band.write(box, style, text);
        }
    }

    private static String word(List<Cause> causes) {
        return causes.stream()
                .findFirst()
                .map(cause -> switch (cause) {
                    case TRIGGERED -> "signal";
                    case EVERY -> "rule";
                    case CHANGE -> "recipe";
                    case AFTER_LOT, BEFORE_LOT -> "lot";
                })
                .orElse("");
    }
}
