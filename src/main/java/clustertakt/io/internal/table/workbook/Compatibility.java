package clustertakt.io.internal.table.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/**
 * A part as a reader sees it that knows the standard's markup and no program's additions (ECMA-376 Part 3). Of
 * alternatives it gets one, and it gets no extension lists and nothing that is marked as ignorable.
 */
final class Compatibility extends StreamReaderDelegate {
    private static final String MARKUP = "http://schemas.openxmlformats.org/markup-compatibility/2006";
    private static final List<String> STANDARD =
            List.of("http://schemas.openxmlformats.org/", "http://purl.oclc.org/ooxml/");

    /** What becomes of an element that is open. */
    private enum Fate {
        KEPT,
        /** Its content stands in its place. */
        UNWRAPPED,
        DROPPED,
        /** It holds alternatives, of which none has been taken yet. */
        CHOOSING,
        CHOSEN
    }

    private final Deque<Fate> open = new ArrayDeque<>(List.of(Fate.KEPT));

    // These two are kept to the end of the part: outside their scope, the same markup would be an error.
    private final Set<String> ignorable = new HashSet<>();
    private final Set<QName> unwrapped = new HashSet<>();

    Compatibility(XMLStreamReader xml) {
        super(xml);
    }

    @Override
    public int next() throws XMLStreamException {
        while (true) {
            int event = super.next();
            if (event == START_ELEMENT) {
                open.push(fate());
            }
            Fate fate = event == END_ELEMENT ? open.pop() : open.getFirst();
            if (fate == Fate.KEPT || (fate == Fate.UNWRAPPED && event != START_ELEMENT && event != END_ELEMENT)) {
                return event;
            }
        }
    }

    /** Whether an element or attribute in this namespace is passed over. */
    boolean ignores(@Nullable String namespace) {
        return ignorable.contains(namespace);
    }

    private Fate fate() {
        Fate parent = open.getFirst();
        if (parent == Fate.DROPPED || parent == Fate.CHOSEN || getLocalName().equals("extLst")) {
            return Fate.DROPPED;
        } else if (parent == Fate.CHOOSING) {
            if (!is("Fallback") && !(is("Choice") && understands(getAttributeValue(null, "Requires")))) {
                return Fate.DROPPED;
            }
            open.pop();
            open.push(Fate.CHOSEN);
        }
        readRules();
        if (ignores(getNamespaceURI())
                && !unwrapped.contains(getName())
                && !unwrapped.contains(new QName(getNamespaceURI(), "*"))) {
            return Fate.DROPPED;
        } else if (!understands(getAttributeValue(MARKUP, "MustUnderstand"))) {
            throw new Archive.Unreadable(
                    "the workbook needs an addition of the program that wrote it. Save the table as .csv.");
        } else if (is("AlternateContent")) {
            return Fate.CHOOSING;
        }
        return parent == Fate.CHOOSING || ignores(getNamespaceURI()) ? Fate.UNWRAPPED : Fate.KEPT;
    }

    private void readRules() {
        String prefixes = getAttributeValue(MARKUP, "Ignorable");
        if (prefixes != null) {
            words(prefixes)
                    .map(this::namespace)
                    .filter(it -> !it.isEmpty() && !isStandard(it))
                    .forEach(ignorable::add);
        }
        String names = getAttributeValue(MARKUP, "ProcessContent");
        if (names != null) {
            words(names)
                    .map(name -> name.split(":", 2))
                    .forEach(name -> unwrapped.add(new QName(namespace(name[0]), name[name.length - 1])));
        }
    }

    private boolean is(String name) {
        return getLocalName().equals(name) && MARKUP.equals(getNamespaceURI());
    }

    private boolean understands(@Nullable String prefixes) {
        return prefixes == null || words(prefixes).map(this::namespace).allMatch(Compatibility::isStandard);
    }

    private String namespace(String prefix) {
        return Objects.requireNonNullElse(getNamespaceURI(prefix), "");
    }

    private static boolean isStandard(String namespace) {
        return STANDARD.stream().anyMatch(namespace::startsWith);
    }

    private static Stream<String> words(String list) {
        return Stream.of(list.split("\\s+", -1)).filter(word -> !word.isEmpty());
    }
}
