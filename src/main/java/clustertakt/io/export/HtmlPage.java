package clustertakt.io.export;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.Scenery;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a report as one page that needs no network, with a player in place of the still layout. */
final class HtmlPage {
    /** A wide layout scrolls rather than shrink below this. */
    private static final double LEAST_ZOOM = 0.6;

    private static final double MOST_ZOOM = 1.4;

    private final StringBuilder html = new StringBuilder();
    private final Lettering lettering;
    private final Optional<RunIndex> index;
    private int pictures;

    private HtmlPage(Lettering lettering, Optional<RunIndex> index) {
        this.lettering = lettering;
        this.index = index;
    }

    static void write(Report report, Optional<RunIndex> index, Lettering lettering, OutputStream out)
            throws IOException {
        HtmlPage page = new HtmlPage(lettering, index);
        page.body(report);
        Optional<String> replay = index.map(run -> ReplayData.of(run, lettering));
        for (boolean bold : List.of(false, true)) {
            lettering.face(bold).use(page.html + resource("player.js") + "0123456789");
        }
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>" + Markup.escaped(report.title()) + "</title>\n<style>\n" + Markup.fontFaces(lettering)
                + "\n"
                + colours(report) + resource("page.css") + "</style>\n</head>\n<body>\n" + page.html);
        if (replay.isPresent()) {
            writer.write("<script type=\"application/json\" id=\"run\">");
            writer.write(replay.get());
            writer.write("</script>\n<script>\n" + resource("player.js") + "</script>\n");
        }
        writer.write("</body>\n</html>\n");
        writer.flush();
    }

    private static String colours(Report report) {
        Palette palette = Report.PALETTE;
        return String.format(
                Locale.ROOT,
                ":root{--state:%s;--panel:%s;--grid:%s;--border:%s;--text:%s;--muted:%s;--process:%s;--waiting:%s;"
                        + "--cleaning:%s;--robot:%s;--good:%s;--danger:%s}\n",
                Stream.of(
                                report.state(),
                                palette.panel(),
                                palette.grid(),
                                palette.border(),
                                palette.text(),
                                palette.mutedText(),
                                palette.process(),
                                palette.waiting(),
                                palette.cleaning(),
                                palette.robot(),
                                palette.good(),
                                palette.danger())
                        .map(Colour::hex)
                        .toArray());
    }

    private void body(Report report) {
        html.append("<main>\n");
        element("h1", "", report.title());
        element("p", "muted", report.subtitle());
        html.append("<div class=\"verdict\">\n");
        element("strong", "", report.headline());
        element("p", "", report.explanation());
        html.append("</div>\n<div class=\"figures\">\n");
        for (Summary.Figure figure : report.figures()) {
            html.append("<div>");
            element("b", "muted", figure.label());
            element("strong", "", figure.value());
            element("small", "muted", figure.remark());
            html.append("</div>\n");
        }
        html.append("</div>\n");
        for (Report.Section section : report.sections()) {
            element("h2", "", section.title());
            section.blocks().forEach(this::block);
        }
        html.append("</main>\n");
    }

    private void block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            element("p", "", paragraph.text());
        } else if (block instanceof Block.Lead lead) {
            html.append("<p><strong>").append(Markup.escaped(lead.text())).append("</strong></p>\n");
        } else if (block instanceof Block.Listing listing) {
            html.append("<div class=\"wide\"><table>\n");
            row("th", listing.headings(), listing);
            listing.rows().forEach(cells -> row("td", cells, listing));
            html.append("</table></div>\n");
        } else if (block instanceof Block.Chart chart) {
            picture(chart.picture(), "chart" + ++pictures, chart.label());
        } else if (index.isPresent()) {
            html.append(resource("player.html"));
            picture(
                    new Scenery(index.get().plan(), Report.PALETTE).backdrop(),
                    "stage",
                    "Top view of the tool during the run");
        } else if (block instanceof Block.Layout layout) {
            picture(layout.picture(), "layout", "Top view of the tool");
        }
    }

    private void picture(Picture picture, String id, String label) {
        html.append("<div class=\"wide\"><figure style=\"min-width:")
                .append(Markup.number(picture.width() * LEAST_ZOOM))
                .append("px;max-width:")
                .append(Markup.number(picture.width() * MOST_ZOOM))
                .append("px\">")
                .append(SvgSurface.element(picture, lettering, id, label))
                .append("</figure></div>\n");
    }

    private void row(String tag, List<String> cells, Block.Listing listing) {
        html.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            String state = cell.startsWith(Block.HOLDS) ? "holds" : cell.startsWith(Block.FAILS) ? "fails" : "";
            element(tag, listing.numeric().contains(column) ? "number" : state, cell);
        }
        html.append("</tr>\n");
    }

    private void element(String tag, String styleClass, String text) {
        html.append('<')
                .append(tag)
                .append(styleClass.isEmpty() ? "" : " class=\"" + styleClass + "\"")
                .append('>');
        html.append(Markup.escaped(text)).append("</").append(tag).append('>');
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
