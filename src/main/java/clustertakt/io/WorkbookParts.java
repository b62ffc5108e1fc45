package clustertakt.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook library does not give: a bound on the unpacked size, checksums, and the merged ranges. */
final class WorkbookParts {
    private static final int MOST_UNPACKED = 60 * 1024 * 1024;

    private final Map<String, byte[]> parts = new HashMap<>();

    WorkbookParts(byte[] workbook) throws IOException, BadInputException {
        int left = MOST_UNPACKED;
        try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(left + 1);
                    left -= bytes.length;
                    if (left < 0) {
                        throw new BadInputException(
                                "the workbook unpacks to more than 60 MB. Copy the recipe into a workbook of its own.");
                    }
                    CRC32 sum = new CRC32();
                    sum.update(bytes);
                    if (sum.getValue() != entry.getCrc()) {
                        throw new IOException("Wrong checksum in " + entry.getName());
                    }
                    parts.put(entry.getName(), bytes);
                }
            }
        }
    }

    /** The merged ranges of the sheet with this relationship id. */
    List<CellRangeAddress> merges(String sheetId) throws XMLStreamException {
        List<CellRangeAddress> ranges = new ArrayList<>();
        for (String name : parts.keySet()) {
            if (!name.matches("[^/]+/_rels/workbook[^/]*\\.rels")) {
                continue;
            }
            for (Map<String, String> link : elements(name, "Relationship")) {
                if (sheetId.equals(link.get("Id"))) {
                    String target = link.getOrDefault("Target", "");
                    String sheet = target.startsWith("/")
                            ? target.substring(1)
                            : name.substring(0, name.indexOf('/') + 1) + target;
                    elements(sheet, "mergeCell")
                            .forEach(merge -> ranges.add(CellRangeAddress.valueOf(merge.getOrDefault("ref", "A1"))));
                }
            }
        }
        return ranges;
    }

    /** The attributes of every element of that name. */
    private List<Map<String, String>> elements(String part, String name) throws XMLStreamException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw new XMLStreamException("There is no part " + part);
        }
        // This finds the workbook library's parser. The JDK's own prints its complaints to standard error.
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
        List<Map<String, String>> found = new ArrayList<>();
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                    && xml.getLocalName().equals(name)) {
                found.add(IntStream.range(0, xml.getAttributeCount())
                        .boxed()
                        .collect(Collectors.toMap(
                                xml::getAttributeLocalName, xml::getAttributeValue, (first, second) -> first)));
            }
        }
        return found;
    }
}
