package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;

/** Draws a wafer's route: an arrow for each transfer, from the row that it leaves to the row that it enters. */
final class RoutePainter {
    private static final double HEAD = 6;

    private final Surface surface;
    private final Frame frame;
    private final Palette palette;

    RoutePainter(Surface surface, Frame frame, Palette palette) {
        this.surface = surface;
        this.frame = frame;
        this.palette = palette;
    }

    void paint(int wafer) {
        Tool tool = frame.chart().tool();
        String port = tool.hasLoadLocks() ? "Port" : Station.LOAD_LOCK.id();
        double y2 = 0;
        for (Transfer transfer : frame.chart().index().transfersOfWafer(wafer)) {
            double arm = heightOf(frame.chart().armOf(transfer).track);
            double y1 = transfer.from() instanceof Station.LoadLock ? arm : y2;
            y2 = transfer.to() instanceof Station.LoadLock ? arm : heightOf(Track.loadedBy(tool, transfer));
            double x1 = frame.x((transfer.unloadAt() + transfer.unloadedAt()) / 2);
            double x2 = frame.x((transfer.loadAt() + transfer.loadedAt()) / 2);
            if (Math.max(x1, x2) < Frame.LABEL_WIDTH || Math.min(x1, x2) > frame.width()) {
                continue;
            }
            if (y1 != y2 && Math.max(y1, y2) > 0 && Math.min(y1, y2) < frame.height()) {
                arrow(x1, y1, x2, y2);
            }
            if (transfer.from() instanceof Station.LoadLock) {
                new Glyphs(surface, palette).tag(port, x1 - 16, y1, palette.text());
            } else if (transfer.to() instanceof Station.LoadLock) {
                new Glyphs(surface, palette).tag(port, x2 + 18, y2, palette.text());
            }
        }
    }

    private double heightOf(Track track) {
        return frame.boxOf(frame.rows().rowOf(track)).centreY();
    }

    private void arrow(double x1, double y1, double x2, double y2) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        double dx = (x2 - x1) / length * HEAD;
        double dy = (y2 - y1) / length * HEAD;
        surface.line(x1, y1, x2 - dx, y2 - dy, new Pen(palette.text(), 1.4));
        surface.fill(
                Outline.polygon(x2, y2, x2 - dx - 0.6 * dy, y2 - dy + 0.6 * dx, x2 - dx + 0.6 * dy, y2 - dy - 0.6 * dx),
                palette.text());
    }
}
