package clustertakt.io.export;

import clustertakt.analysis.internal.summary.Summary;
import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;

/** Sets the top of a report's first page: title, verdict and headline figures. */
record ReportHead(Report report, Lettering lettering) {
    private static final Palette PALETTE = Report.PALETTE;
    private static final double GAP = 12;
    private static final double INSET = 16;
    private static final double TILE_HEIGHT = 88;
    private static final int TILES = 4;

    List<Strip> strips() {
        TextStyle title = new TextStyle(24, PALETTE.text()).inBold();
        List<Strip> strips = new ArrayList<>(List.of(
                Strip.text(Lines.of(report.title(), title, Strip.WIDTH, 2, lettering), title, 0, true),
                Strip.text(List.of(report.subtitle()), new TextStyle(12.5, PALETTE.mutedText()), INSET, true),
                verdict()));
        if (!report.figures().isEmpty()) {
            strips.add(new Strip(TILE_HEIGHT, false, this::tiles));
        }
        return strips;
    }

    private Strip verdict() {
        TextStyle headline = new TextStyle(24, report.state()).inBold();
        TextStyle body = new TextStyle(13.5, PALETTE.text());
        double left = lettering.width(report.headline(), headline) + 3.5 * INSET;
        List<String> lines = Lines.of(report.explanation(), body, Strip.WIDTH - left - INSET, 8, lettering);
        double height = Math.max(64, Strip.height(lines, body) + 2 * GAP);
        return new Strip(height + GAP, false, surface -> {
            Outline banner = Outline.rounded(new Box(0, 0, Strip.WIDTH, height), 8);
            surface.fill(banner, PALETTE.background().mix(report.state(), 0.08));
            surface.stroke(banner, new Pen(PALETTE.background().mix(report.state(), 0.45), 1));
            surface.text(report.headline(), 1.25 * INSET, headline.baselineAround(height / 2), headline);
            Strip.write(surface, lines, left, (height - Strip.height(lines, body)) / 2, body);
        });
    }

    private void tiles(Surface surface) {
        int tiles = Math.max(TILES, report.figures().size());
        double width = (Strip.WIDTH - (tiles - 1) * GAP) / tiles;
        double room = width - 2 * INSET;
        TextStyle small = new TextStyle(10.5, PALETTE.mutedText());
        TextStyle label = new TextStyle(11.5, PALETTE.mutedText()).inBold();
        double x = 0;
        for (Summary.Figure figure : report.figures()) {
            surface.fill(Outline.rounded(new Box(x, 0, width, TILE_HEIGHT), 8), PALETTE.panel());
            double ems = surface.textWidth(figure.value(), new TextStyle(1, PALETTE.text()).inBold());
            surface.text(surface.fit(figure.label(), label, room + GAP), x + INSET, 24, label);
            TextStyle value = new TextStyle(Math.max(12, Math.min(23, 0.99 * room / ems)), PALETTE.text()).inBold();
            surface.text(surface.fit(figure.value(), value, room), x + INSET, 53, value);
            surface.text(surface.fit(figure.remark(), small, room + GAP / 2), x + INSET, 73, small);
            x += width + GAP;
        }
    }
}
