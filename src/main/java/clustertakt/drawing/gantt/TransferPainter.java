package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Transfer;

/** Paints a transfer in its arm's row: the way to the wafer, the unload, its time on the arm, and the load. */
record TransferPainter(Band band, RobotWork robot, Palette palette) {
    private static final double WIDTH_FOR_NAME = 44;
    private static final double WIDTH_FOR_WAIT = 64;

    void paint(Transfer transfer, Glyphs glyphs, boolean named) {
        RobotWork.Approach fetch = robot.toUnload(transfer);
        RobotWork.Approach deliver = robot.toLoad(transfer);
        Glyphs plain = new Glyphs(band.surface(), palette);
        band.part(Math.max(0, fetch.start()), fetch.arrival(), glyphs::move);
        band.part(fetch.arrival(), transfer.unloadAt(), glyphs::robotWait);
        band.part(transfer.unloadAt(), transfer.unloadedAt(), glyphs::unload);
        band.part(transfer.unloadedAt(), deliver.start(), box -> {
            glyphs.riding(box);
            band.label(box, band.style(palette.mutedText(), false), Integer.toString(transfer.wafer()));
        });
        band.part(deliver.start(), deliver.arrival(), glyphs::move);
        band.part(deliver.arrival(), transfer.loadAt(), box -> {
            glyphs.hold(box);
            if (named) {
                band.label(
                        box,
                        band.style(Palette.LIGHT.text(), false),
                        "holds " + transfer.wafer(),
                        Integer.toString(transfer.wafer()));
            }
        });
        band.part(transfer.loadAt(), transfer.loadedAt(), glyphs::load);
        band.part(transfer.unloadAt(), fetch.arrival(), plain::excess);
        band.part(transfer.loadAt(), deliver.arrival(), plain::excess);
        if (named) {
            name(band.span(transfer.unloadAt(), transfer.unloadedAt()), "unload", " from ", transfer.from());
            name(band.span(transfer.loadAt(), transfer.loadedAt()), "load", " into ", transfer.to());
        }
        nameWait(band.span(fetch.arrival(), transfer.unloadAt()), transfer.unloadAt() - fetch.arrival());
    }

    private void name(Box box, String verb, String way, Station station) {
        if (box.width() <= WIDTH_FOR_NAME) {
            return;
        }
        TextStyle style = band.style(palette.onData(), false);
        String text = band.fitting(
                box, style, verb + way + Names.of(band.frame().chart().tool(), station), verb);
        if (!text.isEmpty()) {
            band.surface().fillBox(box.x(), box.y(), box.width() - 1, box.height(), palette.robot());
            band.write(box, style, text);
        }
    }

    private void nameWait(Box box, double seconds) {
        if (box.width() <= WIDTH_FOR_WAIT) {
            return;
        }
        String text = "waits " + Seconds.text(seconds);
        TextStyle style = band.style(palette.mutedText(), false);
        double width = band.surface().textWidth(text, style) + 8;
        if (width < band.visible(box).width()) {
            band.surface()
                    .fillBox(band.visible(box).centreX() - width / 2, band.y(), width, band.height(), palette.panel());
            band.write(box, style, text);
        }
    }
}
