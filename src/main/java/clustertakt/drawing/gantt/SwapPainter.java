package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.model.Place;
import clustertakt.model.Transfer;

/** Brackets each swap across the rows of both arms, where it is wide enough to see. */
record SwapPainter(Surface surface, Frame frame, Marks marks, Palette palette) {
    private static final double LEAST_WIDTH = 4;

    void paint(int cluster) {
        Box arms = frame.boxOf(frame.rows().blockOf(new Place.OfRobot(cluster)).orElseThrow());
        for (int arm = 1; arm <= 2; arm++) {
            Lane lane = frame.chart().lane(Track.ofArm(frame.chart().tool(), cluster, arm));
            if (LanePainter.isDense(lane, frame)) {
                continue;
            }
            // A swap reaches back from the operation that completes it.
            for (Bar.OfTransfer bar : lane.transfers.between(
                    frame.window().from(),
                    frame.window().to() + frame.chart().index().pace())) {
                Transfer transfer = bar.transfer();
                lane.robot.toUnload(transfer).swapSince().ifPresent(since -> paint(arms, since, transfer.unloadedAt()));
                lane.robot.toLoad(transfer).swapSince().ifPresent(since -> paint(arms, since, transfer.loadedAt()));
            }
        }
    }

    private void paint(Box arms, double start, double end) {
        Box box = new Band(surface, frame, arms.y() + 1, arms.height() - 2).span(start, end);
        if (box.width() >= LEAST_WIDTH) {
            new Glyphs(surface, palette, marks.wafer().isPresent() ? Glyphs.Tone.FADED : Glyphs.Tone.PLAIN).swap(box);
        }
    }
}
