package clustertakt.io.export;

import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lays a report out on A4 pages, turned sideways to suit the charts and a projector. */
final class ReportPages {
    private static final double WIDTH = 1122.5;
    private static final double HEIGHT = 793.7;
    private static final double MARGIN = (WIDTH - Strip.WIDTH) / 2;
    private static final double TOP = 46;
    private static final double ROOM = HEIGHT - TOP - 56;
    private static final double SECTION_GAP = 18;

    /** A picture may shrink to this share of its full size, to stay on the current page or to fill the pages better. */
    private static final double LEAST_SHRINK = 0.58;

    /** The sizes of the pictures that are tried, until no page is mostly blank. */
    private static final List<Double> SIZES = List.of(1.0, 0.9, 0.8, 0.72, 0.65, LEAST_SHRINK);

    /** Breaking every page a little sooner moves more onto a thin last one. */
    private static final List<Double> DEPTHS = List.of(ROOM, 0.9 * ROOM);

    private static final double WELL_FILLED = 0.6;

    private static final double MOST_ZOOM = 1.25;
    private static final Palette PALETTE = Report.PALETTE;

    private final Lettering lettering;
    private final double size;
    private final double depth;
    private final List<List<Strip>> pages = new ArrayList<>();

    /** The strips that wait for the one they must stay with. */
    private final List<Strip> held = new ArrayList<>();

    private ReportPages(Report report, Lettering lettering, double size, double depth) {
        this.depth = depth;
        this.lettering = lettering;
        this.size = size;
        pages.add(new ArrayList<>());
        new ReportHead(report, lettering).strips().forEach(this::add);
        report.sections().forEach(this::section);
    }

    /** With the largest pictures that fill every page well, or else with those that fill the emptiest page best. */
    static ReportPages flow(Report report, Lettering lettering) {
        ReportPages best = new ReportPages(report, lettering, 1, ROOM);
        for (int next = 1; next < SIZES.size() * DEPTHS.size() && best.leastFill() < WELL_FILLED; next++) {
            ReportPages other = new ReportPages(
                    report, lettering, SIZES.get(next / DEPTHS.size()), DEPTHS.get(next % DEPTHS.size()));
            best = other.leastFill() > best.leastFill() ? other : best;
        }
        return best;
    }

    /** The share of the emptiest page that is used. */
    double leastFill() {
        return pages.stream().mapToDouble(ReportPages::height).min().orElseThrow() / ROOM;
    }

    static List<Picture> of(Report report, Lettering lettering) {
        ReportPages flow = flow(report, lettering);
        return IntStream.range(0, flow.pages.size())
                .mapToObj(page -> new Picture(WIDTH, HEIGHT, surface -> flow.paint(surface, page, report.title())))
                .toList();
    }

    private void section(Report.Section section) {
        page().add(Strip.gap(SECTION_GAP));
        add(Strip.text(List.of(section.title()), new TextStyle(16, PALETTE.text()).inBold(), 6, true));
        List<Block> blocks = section.blocks();
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (index > 0 && held.isEmpty()) {
                page().add(Strip.gap(blocks.get(index - 1) instanceof Block.Paragraph ? 0 : 14));
            }
            if (block instanceof Block.Paragraph paragraph) {
                TextStyle style = new TextStyle(12, PALETTE.text());
                add(Strip.text(
                        Lines.of(paragraph.text(), style, Strip.WIDTH, 8, lettering),
                        style,
                        8,
                        index < blocks.size() - 1));
            } else if (block instanceof Block.Lead lead) {
                TextStyle style = new TextStyle(14, PALETTE.process()).inBold();
                add(Strip.text(Lines.of(lead.text(), style, Strip.WIDTH, 4, lettering), style, 6, true));
            } else if (block instanceof Block.Listing listing) {
                listing(new ListingStrips(listing, lettering));
            } else if (block instanceof Block.Layout layout) {
                picture(layout.picture());
            } else if (block instanceof Block.Chart chart) {
                picture(chart.picture());
            }
        }
    }

    /** A table that runs over a page's end repeats its header. */
    private void listing(ListingStrips table) {
        Strip header = table.header();
        add(header);
        for (Strip row : table.rows()) {
            if (!held.contains(header) && height(held) + row.height() > room()) {
                pages.add(new ArrayList<>(List.of(header)));
            }
            add(row);
        }
    }

    private void picture(Picture picture) {
        double full = Math.min(
                MOST_ZOOM, Math.min(Strip.WIDTH / picture.width(), (depth - height(held) - 1) / picture.height()));
        double here = (room() - height(held) - 1) / picture.height();
        double scale = here >= LEAST_SHRINK * full ? Math.min(size * full, here) : size * full;
        add(new Strip(
                picture.height() * scale,
                false,
                surface -> surface.transformed(
                        (Strip.WIDTH - picture.width() * scale) / 2,
                        0,
                        scale,
                        () -> picture.painter().accept(surface))));
    }

    private void add(Strip strip) {
        held.add(strip);
        if (!strip.keepWithNext()) {
            if (height(held) > room()) {
                pages.add(new ArrayList<>());
            }
            page().addAll(held);
            held.clear();
        }
    }

    private List<Strip> page() {
        return pages.get(pages.size() - 1);
    }

    private double room() {
        return depth - height(page());
    }

    private static double height(List<Strip> strips) {
        return strips.stream().mapToDouble(Strip::height).sum();
    }

    private void paint(Surface surface, int page, String title) {
        surface.fillBox(0, 0, WIDTH, 8, PALETTE.process());
        double y = TOP;
        for (Strip strip : pages.get(page)) {
            surface.transformed(MARGIN, y, 1, () -> strip.painter().accept(surface));
            y += strip.height();
        }
        TextStyle small = new TextStyle(10, PALETTE.mutedText());
        surface.fillBox(MARGIN, HEIGHT - 44, Strip.WIDTH, 0.75, PALETTE.border());
        surface.text(surface.fit(title, small, Strip.WIDTH - 200), MARGIN, HEIGHT - 27, small);
        surface.text(
                "ClusterTakt  ·  page " + (page + 1) + " of " + pages.size(),
                WIDTH - MARGIN,
                HEIGHT - 27,
                small.rightAligned());
    }
}
