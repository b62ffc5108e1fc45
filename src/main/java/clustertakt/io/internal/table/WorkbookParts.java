package clustertakt.io.internal.table;

import clustertakt.io.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the workbook library does not give: a bound on the unpacked size, checksums, merged ranges and hidden rows. */
final class WorkbookParts {
    private static final int MOST_UNPACKED = 60 * 1024 * 1024;
    private static final String WORKBOOK = "xl/workbook.xml";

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
        return elements(sheet(sheetId), "mergeCell").stream()
                .map(merge -> CellRangeAddress.valueOf(merge.getOrDefault("ref", "A1")))
                .toList();
    }

    /** The numbers of the rows that are hidden or filtered out. */
    List<Integer> hiddenRows(String sheetId) throws XMLStreamException {
        return elements(sheet(sheetId), "row").stream()
                .filter(row -> isSet(row, "hidden") && row.containsKey("r"))
                .map(row -> Integer.valueOf(row.get("r")))
                .toList();
    }

    /** The cells whose formula has a saved text result. The library cannot tell an empty one from none. */
    Set<String> textResults(String sheetId) throws XMLStreamException {
        Set<String> addresses = new HashSet<>();
        XMLStreamReader xml = reader(sheet(sheetId));
        String address = null;
        while (xml.hasNext()) {
            String name = xml.next() == XMLStreamReader.START_ELEMENT ? xml.getLocalName() : "";
            if (name.equals("c")) {
                address = "str".equals(xml.getAttributeValue(null, "t")) ? xml.getAttributeValue(null, "r") : null;
            } else if (name.equals("v") && address != null) {
                addresses.add(address);
            }
        }
        return addresses;
    }

    /** A program that cannot calculate writes 0 for each formula's result, and asks the spreadsheet to work them out. */
    boolean awaitsCalculation() throws XMLStreamException {
        return parts.containsKey(WORKBOOK)
                && elements(WORKBOOK, "calcPr").stream().anyMatch(settings -> isSet(settings, "fullCalcOnLoad"));
    }

    private static boolean isSet(Map<String, String> element, String flag) {
        return element.getOrDefault(flag, "").matches("1|true");
    }

    private String sheet(String id) throws XMLStreamException {
        for (String name : parts.keySet()) {
            if (!name.matches("[^/]+/_rels/workbook[^/]*\\.rels")) {
                continue;
            }
            for (Map<String, String> link : elements(name, "Relationship")) {
                if (id.equals(link.get("Id"))) {
                    String target = link.getOrDefault("Target", "");
                    return target.startsWith("/")
                            ? target.substring(1)
                            : name.substring(0, name.indexOf('/') + 1) + target;
                }
            }
        }
        throw new XMLStreamException("There is no sheet " + id);
    }

    /** The attributes of every element of that name. */
    private List<Map<String, String>> elements(String part, String name) throws XMLStreamException {
        XMLStreamReader xml = reader(part);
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

    private XMLStreamReader reader(String part) throws XMLStreamException {
        byte[] bytes = parts.get(part);
        if (bytes == null) {
            throw new XMLStreamException("There is no part " + part);
        }
        // This finds the workbook library's parser. The JDK's own prints its complaints to standard error.
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
    }
}
