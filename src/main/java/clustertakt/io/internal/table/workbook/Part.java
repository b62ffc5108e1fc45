package clustertakt.io.internal.table.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Walks the elements of one XML part as it is unpacked. Namespaces are passed over, so Strict Open XML reads alike. */
final class Part implements Closeable {
    /** No tag or text of a sound part is longer, and the parser would hold it whole. */
    private static final int LONGEST_TOKEN = 4 << 20;

    private static final int DEEPEST = 200;

    private final CheckedInputStream in;
    private final long checksum;
    private final Compatibility xml;
    private int depth;
    private long sinceLastTag;

    Part(InputStream packed, long checksum, IntConsumer unpacked) throws XMLStreamException {
        this.checksum = checksum;
        in = new CheckedInputStream(packed, new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                int count = super.read(buffer, offset, length);
                unpacked.accept(Math.max(0, count));
                sinceLastTag += count;
                if (sinceLastTag > LONGEST_TOKEN) {
                    throw Archive.tooLarge("holds a value of more than 4 MB");
                }
                return count;
            }
        };
        // The JDK's own parser is slower, and prints its complaints to standard error.
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml = new Compatibility(new StreamReaderDelegate(factory.createXMLStreamReader(in)) {
            private int nesting;

            @Override
            public int next() throws XMLStreamException {
                int event = super.next();
                if (event == START_ELEMENT) {
                    sinceLastTag = 0;
                    if (++nesting > DEEPEST) {
                        throw new XMLStreamException("Nested without end");
                    }
                } else if (event == END_ELEMENT) {
                    nesting--;
                }
                return event;
            }
        });
    }

    /** Goes to the next element. At the end of the part there is none, and its checksum is checked. */
    boolean next() throws XMLStreamException {
        if (nextIn(0)) {
            return true;
        } else if (in.getChecksum().getValue() != checksum) {
            throw new XMLStreamException("Wrong checksum");
        }
        return false;
    }

    /** Goes to the next element inside the one at this depth, or else to that one's end. */
    boolean nextIn(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                depth++;
                return true;
            } else if (event == XMLStreamReader.END_ELEMENT) {
                depth--;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty where the element lacks it. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name) && !xml.ignores(xml.getAttributeNamespace(index))) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    int number(String name, int otherwise) {
        String value = attribute(name).strip();
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    boolean flag(String name, boolean otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
    }

    /** The element's text, after which the walk stands at its end. */
    String text() throws XMLStreamException {
        depth--;
        StringBuilder text = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamReader.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamReader.START_ELEMENT) {
                throw new XMLStreamException("An element within text");
            } else if (event != XMLStreamReader.COMMENT && xml.hasText()) {
                text.append(xml.getText());
            }
            if (text.length() > LONGEST_TOKEN) {
                throw Archive.tooLarge("holds a value of more than 4 MB");
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
