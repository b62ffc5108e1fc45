package clustertakt.io.export;

import clustertakt.drawing.Palette;
import clustertakt.drawing.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sets a table for a page: the header, and then one strip a row. */
final class ListingStrips {
    private static final double PADDING = 10;
    private static final double ROW_PADDING = 3;
    private static final int MOST_LINES = 3;
    private static final int SHORT = 11;
    private static final double SIZE = 11.5;
    private static final Palette PALETTE = Report.PALETTE;

    private final Block.Listing listing;
    private final Lettering lettering;
    private final double[] widths;

    ListingStrips(Block.Listing listing, Lettering lettering) {
        this.listing = listing;
        this.lettering = lettering;
        widths = new double[listing.headings().size()];
        for (int column = 0; column < widths.length; column++) {
            widths[column] = natural(listing.headings().get(column), true);
            for (List<String> row : listing.rows()) {
                widths[column] = Math.max(widths[column], natural(row.get(column), false));
            }
            widths[column] += gutter(column);
        }
        fitToPage();
    }

    Strip header() {
        return row(listing.headings(), true, true);
    }

    /** A short table stays on one page, and a long one leaves neither its first row nor its last alone. */
    List<Strip> rows() {
        int count = listing.rows().size();
        return IntStream.range(0, count)
                .mapToObj(row -> row(
                        listing.rows().get(row),
                        false,
                        row < count - 1 && (count <= SHORT || row == 0 || row == count - 2)))
                .toList();
    }

    /** Numbers that are flush right keep their distance from text that starts beside them. */
    private double gutter(int column) {
        return listing.numeric().contains(column)
                        && column + 1 < widths.length
                        && !listing.numeric().contains(column + 1)
                ? 2 * PADDING
                : 0;
    }

    private double natural(String cell, boolean header) {
        return Math.min(Strip.WIDTH, lettering.width(cell, style(cell, header)) + 2 * PADDING);
    }

    /** Spare room is shared evenly; missing room is taken from the widest columns, whose cells then wrap. */
    private void fitToPage() {
        double spare = Strip.WIDTH - Arrays.stream(widths).sum();
        if (spare >= 0) {
            Arrays.setAll(widths, column -> widths[column] + spare / widths.length);
            return;
        }
        double[] sorted = Arrays.stream(widths).sorted().toArray();
        double left = Strip.WIDTH;
        int narrow = 0;
        while (narrow < sorted.length - 1 && sorted[narrow] <= left / (sorted.length - narrow)) {
            left -= sorted[narrow++];
        }
        double widest = left / (sorted.length - narrow);
        Arrays.setAll(widths, column -> Math.min(widest, widths[column]));
    }

    private Strip row(List<String> cells, boolean header, boolean keepWithNext) {
        List<List<String>> lines = IntStream.range(0, widths.length)
                .mapToObj(column -> Lines.of(
                        cells.get(column),
                        style(cells.get(column), header),
                        widths[column] - gutter(column) - 2 * PADDING,
                        MOST_LINES,
                        lettering))
                .toList();
        double height = 2 * ROW_PADDING
                + lines.stream()
                        .mapToDouble(cell -> Strip.height(cell, style("", header)))
                        .max()
                        .orElseThrow();
        return new Strip(height, keepWithNext, surface -> {
            if (header) {
                surface.fillBox(0, 0, Strip.WIDTH, height, PALETTE.panel());
            }
            surface.fillBox(0, height - 0.75, Strip.WIDTH, 0.75, header ? PALETTE.border() : PALETTE.grid());
            double x = 0;
            for (int column = 0; column < widths.length; column++) {
                TextStyle style = style(cells.get(column), header);
                if (listing.numeric().contains(column)) {
                    Strip.write(
                            surface,
                            lines.get(column),
                            x + widths[column] - gutter(column) - PADDING,
                            ROW_PADDING,
                            style.rightAligned());
                } else {
                    Strip.write(surface, lines.get(column), x + PADDING, ROW_PADDING, style);
                }
                x += widths[column];
            }
        });
    }

    private static TextStyle style(String cell, boolean header) {
        if (header) {
            return new TextStyle(SIZE, PALETTE.mutedText()).inBold();
        } else if (cell.startsWith(Block.HOLDS) || cell.startsWith(Block.FAILS)) {
            return new TextStyle(SIZE, cell.startsWith(Block.HOLDS) ? PALETTE.good() : PALETTE.danger()).inBold();
        }
        return new TextStyle(SIZE, PALETTE.text());
    }
}
