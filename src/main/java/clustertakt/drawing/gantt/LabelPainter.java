package clustertakt.drawing.gantt;

import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.run.Track;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;

/** Paints the fixed labels. A step is named once beside its chambers, so names stay legible when rows are low. */
final class LabelPainter {
    private static final double INDENT = 18;
    private static final double RIGHT = Frame.LABEL_WIDTH - 7;

    private final Surface surface;
    private final Frame frame;
    private final Marks marks;
    private final Palette palette;
    private final Tool tool;

    LabelPainter(Surface surface, Frame frame, Marks marks, Palette palette) {
        this.surface = surface;
        this.frame = frame;
        this.marks = marks;
        this.palette = palette;
        tool = frame.chart().tool();
    }

    static Colour highlight(Palette palette) {
        return palette.background().mix(palette.accent(), 0.2);
    }

    void paint() {
        List<Rows.Row> rows = frame.visibleRows();
        rows.forEach(this::paintRow);
        for (int index = 0; index < rows.size(); index++) {
            if (rows.get(index).place() instanceof Chamber chamber && (index == 0 || chamber.number() == 1)) {
                paintStep(chamber, frame.boxOf(rows.get(index)), rows.get(index).height());
            }
        }
        surface.fillBox(Frame.LABEL_WIDTH - 1, frame.plot().y(), 1, frame.plot().height(), palette.border());
    }

    private void paintRow(Rows.Row row) {
        Box box = frame.boxOf(row);
        boolean lit = marks.highlights(row, frame.rows());
        if (lit || row.isArm()) {
            surface.fillBox(0, box.y(), Frame.LABEL_WIDTH, box.height(), lit ? highlight(palette) : palette.panel());
        }
        if (lit) {
            surface.fillBox(0, box.y(), 3, box.height(), palette.accent());
        }
        double size = Math.min(11, Math.max(9, row.height() - 2));
        TextStyle style =
                new TextStyle(Math.min(size, 10.5), lit ? palette.text() : palette.mutedText()).rightAligned();
        double y = box.centreY() + 0.5;
        double right = RIGHT;
        if (marks.range().isPresent()) {
            double share =
                    frame.chart().lane(row.track()).utilisation(marks.range().get());
            TextStyle figure =
                    new TextStyle(style.size(), palette.accent()).inBold().rightAligned();
            surface.text(Details.percent(share), RIGHT, style.baselineAround(y), figure);
            right -= 34;
        }
        String detail = detailOf(row);
        if (!detail.isEmpty()) {
            surface.text(detail, right, style.baselineAround(y), style);
            right -= surface.textWidth(detail, style) + 4;
        }
        if (row.isHead()) {
            paintHead(row.cluster(), box);
        } else if (row.isArm()) {
            write(tool.nameOf(row.place()), y, new TextStyle(size, palette.mutedText()), right);
        } else if (row.place() instanceof Station.Buffer
                && frame.rows().rowOf(row.place()).equals(Optional.of(row))) {
            surface.fillBox(INDENT, box.y(), Frame.LABEL_WIDTH - INDENT, 1, palette.grid());
            write(Names.of(tool, row.place()), y, new TextStyle(size, palette.mutedText()), right);
        }
    }

    /** What tells the row from the others of its cluster, step or module. */
    private String detailOf(Rows.Row row) {
        if (row.place() instanceof Chamber chamber) {
            return Integer.toString(chamber.number());
        } else if (row.isArm() && row.track().part() == Track.Part.WHOLE) {
            return marks.range().isPresent() ? "R" + row.cluster() : tool.nameOf(row.place());
        }
        return row.isArm() && marks.range().isPresent()
                ? row.isHead() ? "1" : "2"
                : row.track().part().title();
    }

    private void paintHead(int cluster, Box box) {
        if (cluster > 1) {
            surface.fillBox(0, box.y(), Frame.LABEL_WIDTH, 1, palette.border());
        }
        double y = box.centreY() + 0.5;
        surface.fill(
                frame.rows().isCollapsed(cluster)
                        ? Outline.polygon(8, y - 4, 13, y, 8, y + 4)
                        : Outline.polygon(6, y - 2.5, 14, y - 2.5, 10, y + 2.5),
                palette.mutedText());
        write(
                tool.nameOf(new Place.OfCluster(cluster)),
                y,
                new TextStyle(11, palette.text()).inBold(),
                Frame.CLUSTER_LABEL_WIDTH);
    }

    /** Names the step beside those of its chambers that are in view, of which this is the first. */
    private void paintStep(Chamber first, Box box, double rowHeight) {
        double height = (tool.step(first.ofStep()).chambers() - first.number() + 1) * rowHeight;
        double covered =
                frame.rows().pinnedAt(frame.scroll()).map(Rows.Row::height).orElse(0.0);
        double top = Math.max(box.y(), frame.plot().y() + covered);
        double bottom = Math.min(box.y() + height, frame.plot().bottom());
        if (first.number() == 1 && first.step() > 1) {
            surface.fillBox(INDENT, box.y(), Frame.LABEL_WIDTH - INDENT, 1, palette.grid());
        }
        TextStyle style = new TextStyle(Math.min(11, Math.max(9, height - 2)), palette.text());
        if (bottom - top < Math.min(style.size(), height) - 1) {
            // Centred on a sliver at the edge of the view, the name would run into its neighbour's.
            return;
        }
        write(
                tool.nameOf(first.ofStep()),
                (top + bottom) / 2 + 0.5,
                style,
                RIGHT - (marks.range().isPresent() ? 48 : 14));
    }

    private void write(String text, double y, TextStyle style, double right) {
        surface.text(surface.fit(text, style, right - INDENT), INDENT, style.baselineAround(y), style);
    }
}
