package clustertakt.io.export;

import clustertakt.drawing.Picture;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** A PDF document with one picture a page. */
final class PdfFile {
    private static final double POINTS_PER_PIXEL = 0.75;

    /** The largest page that every viewer opens. */
    private static final double MOST_POINTS = 14_400;

    private PdfFile() {}

    static void write(String title, List<Picture> pages, Lettering lettering, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title.isEmpty() ? null : title);
            document.getDocumentInformation().setCreator("ClusterTakt");
            document.getDocumentCatalog().setLanguage("en");
            PDFont regular = PDType0Font.load(document, lettering.face(false).font(), true);
            PDFont bold = PDType0Font.load(document, lettering.face(true).font(), true);
            for (Picture picture : pages) {
                float scale =
                        (float) Math.min(POINTS_PER_PIXEL, MOST_POINTS / Math.max(picture.width(), picture.height()));
                float height = (float) picture.height() * scale;
                PDPage page = new PDPage(new PDRectangle((float) picture.width() * scale, height));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.transform(new Matrix(scale, 0, 0, -scale, 0, height));
                    content.setLineJoinStyle(1);
                    picture.painter().accept(new PdfSurface(content, lettering, regular, bold));
                }
            }
            document.save(out);
        }
    }
}
