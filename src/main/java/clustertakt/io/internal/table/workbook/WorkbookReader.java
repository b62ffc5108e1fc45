package clustertakt.io.internal.table.workbook;

import clustertakt.io.BadInputException;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.OtherFormats;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLStreamException;

/** Reads the visible sheets of an .xlsx workbook. */
public final class WorkbookReader {
    private static final long MOST_TEXT = 100L << 20;

    private WorkbookReader() {}

    /** The sheets that hold anything; at least one. */
    public static List<Grid> read(SeekableByteChannel channel) throws BadInputException {
        try (Archive archive = new Archive(channel)) {
            List<Grid> grids = sheets(archive, workbook(archive));
            if (grids.isEmpty()) {
                throw new BadInputException("the workbook's visible sheets are empty.");
            }
            return grids;
        } catch (Archive.Unreadable e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage also shows as a number that is none, or an index that leads nowhere.
            throw new BadInputException(
                    "the file is not a readable .xlsx workbook; it may be damaged or cut off. Save it again as .xlsx or .csv.",
                    e);
        }
    }

    /** The path of the main part. Other programs' files are archives too, and are named for what they are. */
    private static String workbook(Archive archive) throws IOException, XMLStreamException, BadInputException {
        String main = archive.find(archive.links(""), "officeDocument", "xl/workbook.xml")
                .orElse("");
        String other = "";
        if (main.endsWith(".bin")) {
            other = "a binary Excel workbook (.xlsb)";
        } else if (main.startsWith("word/") || main.startsWith("ppt/")) {
            other = "a Word or PowerPoint document";
        } else if (main.isEmpty() && archive.paths().contains("content.xml")) {
            other = "an OpenDocument file (.ods), as LibreOffice saves";
        } else if (main.isEmpty() && archive.paths().stream().anyMatch(path -> path.endsWith(".iwa"))) {
            other = "an Apple Numbers document";
        } else if (main.isEmpty() && !archive.paths().contains("[content_types].xml")) {
            other = "a ZIP archive with no workbook's parts";
        }
        if (!other.isEmpty()) {
            throw OtherFormats.refusal(other);
        }
        return main;
    }

    private static List<Grid> sheets(Archive archive, String workbook) throws IOException, XMLStreamException {
        Map<String, String> names = new LinkedHashMap<>();
        boolean uncalculated = false;
        try (Part part = archive.open(workbook)) {
            while (part.next()) {
                if (part.is("sheet")
                        && !part.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden")) {
                    names.put(part.attribute("id"), RichText.unescaped(part.attribute("name")));
                }
                uncalculated |= part.is("calcPr") && part.flag("fullCalcOnLoad", false);
            }
        }
        List<Archive.Link> links = archive.links(workbook);
        String folder = Archive.folder(workbook);
        Styles styles = new Styles();
        Optional<String> stylesPart = archive.find(links, "styles", folder + "styles.xml");
        if (stylesPart.isPresent()) {
            try (Part part = archive.open(stylesPart.get())) {
                styles.read(part);
            }
        }
        Optional<String> stringsPart = archive.find(links, "sharedStrings", folder + "sharedstrings.xml");
        SheetReader reader = new SheetReader(
                stringsPart.isPresent() ? strings(archive, stringsPart.get()) : List.of(), styles, uncalculated);
        List<Grid> grids = new ArrayList<>();
        for (Map.Entry<String, String> sheet : names.entrySet()) {
            Archive.Link link = links.stream()
                    .filter(it -> it.id().equals(sheet.getKey()))
                    .findFirst()
                    .orElseThrow(() -> new IOException("There is no sheet " + sheet.getKey()));
            try (Part part = archive.open(link.target())) {
                grids.add(reader.read(sheet.getValue(), part));
            }
        }
        grids.removeIf(grid -> grid.rows().isEmpty());
        return grids;
    }

    private static List<RichText> strings(Archive archive, String path) throws IOException, XMLStreamException {
        List<RichText> strings = new ArrayList<>();
        long weight = 0;
        try (Part part = archive.open(path)) {
            while (part.next()) {
                if (part.is("si")) {
                    strings.add(RichText.read(part));
                    weight += strings.get(strings.size() - 1).weight();
                }
                if (weight > MOST_TEXT) {
                    throw Archive.tooLarge("holds more than 100 MB of text");
                }
            }
        }
        return strings;
    }
}
