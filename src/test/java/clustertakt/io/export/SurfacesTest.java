package clustertakt.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Picture;
import clustertakt.drawing.TextStyle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.NodeList;

class SurfacesTest {
    private static final Colour RED = Colour.of(0xff0000);
    private static final TextStyle STYLE = new TextStyle(20, RED);

    /** Red at (25, 25) only, by way of a transform and a clip; then a half-transparent box, a dashed line and a letter. */
    private static final Picture PICTURE = new Picture(100, 60, surface -> {
        surface.transformed(
                20, 20, 2, () -> surface.clipped(new Box(0, 0, 5, 5), () -> surface.fillBox(-50, -50, 200, 200, RED)));
        surface.fillBox(40, 20, 10, 10, Colour.of(0).withOpacity(0.5));
        surface.line(0, 50, 100, 50, new Pen(RED, 4, 10));
        surface.text("■", 90, 32, STYLE.rightAligned());
    });

    @TempDir
    Path folder;

    @Test
    void aPngHasThePictureAtTwiceItsSize() throws IOException {
        assertShowsThePicture(ImageIO.read(new ByteArrayInputStream(Exports.png(PICTURE))));
    }

    @Test
    void aPdfHasThePictureAsVectors() throws IOException {
        try (PDDocument document = Loader.loadPDF(write(PICTURE, Format.PDF).toFile())) {
            assertThat(document.getPage(0).getResources().getXObjectNames()).isEmpty();
            assertShowsThePicture(new PDFRenderer(document).renderImageWithDPI(0, 192));
        }
    }

    private static void assertShowsThePicture(BufferedImage image) {
        IntBinaryOperator rgb = (x, y) -> image.getRGB(2 * x, 2 * y) & 0xffffff;
        assertThat(image.getWidth()).isBetween(199, 200);
        assertThat(List.of(rgb.applyAsInt(25, 25), rgb.applyAsInt(5, 50), rgb.applyAsInt(81, 25)))
                .containsOnly(0xff0000);
        assertThat(List.of(rgb.applyAsInt(32, 25), rgb.applyAsInt(15, 50), rgb.applyAsInt(95, 25)))
                .containsOnly(0xffffff);
        assertThat(rgb.applyAsInt(45, 25) & 0xff).isBetween(126, 129);
    }

    @Test
    void anSvgHasThePictureAndItsFont() throws IOException {
        assertThat(Files.readString(write(PICTURE, Format.SVG)))
                .contains(
                        "viewBox=\"0 0 100 60\"",
                        "translate(20 20) scale(2)",
                        "<clipPath id=\"clip-1\"><path d=\"M0 0L5 0L5 5L0 5Z\"/>",
                        "fill-opacity=\"0.5\"",
                        "stroke-dasharray=\"10\"",
                        "text-anchor=\"end\">■<",
                        "url(data:font/ttf;base64,");
    }

    @Test
    void namesStayTextInEveryChartsSvg() throws Exception {
        Exported exported = new Exported(Exported.awkward(), folder);
        for (Subject chart : List.of(Subject.GANTT, Subject.LAYOUT, Subject.WORKLOAD)) {
            assertThat(texts(exported.file(chart, Format.SVG))).containsAll(Exported.AWKWARD_NAMES);
        }
    }

    @Test
    void charactersThatXmlForbidsLeaveAnSvgWellFormed() throws Exception {
        assertThat(texts(write(text("a\u0001b\ud800c"), Format.SVG))).containsExactly("a b\ufffdc");
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "PDF"})
    void aCharacterThatNoFontHasIsNoted(Format format) throws IOException {
        assertThat(Exports.write(text("Etch\n\u0378\ud800"), format, folder.resolve("out")))
                .singleElement()
                .asString()
                .contains("No font", "U+0378");
        assertThat(Exports.write(text("Ätzen Θ ≥ Травление"), format, folder.resolve("out")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ניקוי 2 מהיר              | מהיר 2 ניקוי
            تنظيف 25 سريع             | سريع 25 تنظيف
            ניקוי RF2 מהיר            | מהיר RF2 ניקוי
            ניקוי 2.5                 | 2.5 ניקוי
            ניקוי 2 מהיר is too slow  | מהיר 2 ניקוי is too slow
            Step 3: ניקוי 2 מהיר      | Step 3: מהיר 2 ניקוי
            """)
    void wordsWrittenFromRightToLeftStandInThatOrder(String text, String wordsFromTheLeft) {
        List<String> spans = new ArrayList<>();
        new Lettering().set(text, 0, STYLE, (span, left) -> spans.add(span.text()));
        assertThat(String.join("", spans)).isEqualTo(wordsFromTheLeft);
    }

    @Test
    void aVeryWidePictureIsScaledToWhatViewersOpen() throws IOException {
        BufferedImage image = ImageIO.read(
                write(new Picture(40_000, 100, surface -> {}), Format.PNG).toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(16_000, 40);
    }

    private static Picture text(String text) {
        return new Picture(300, 40, surface -> surface.text(text, 0, 30, STYLE));
    }

    private Path write(Picture picture, Format format) throws IOException {
        Path file = folder.resolve("picture." + format.extension());
        Exports.write(picture, format, file);
        return file;
    }

    private static List<String> texts(Path svg) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> nodes.item(index).getTextContent())
                .toList();
    }
}
