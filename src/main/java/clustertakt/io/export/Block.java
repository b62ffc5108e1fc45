package clustertakt.io.export;

import clustertakt.analysis.internal.summary.Summary;
import clustertakt.drawing.Picture;
import java.util.List;
import java.util.Set;

/** A part of a report, which the PDF and the web page each set in their own way. */
sealed interface Block {
    /** A cell that starts with one of these marks is set in the colour of its state. */
    String HOLDS = "✓ ";

    String FAILS = "✗ ";

    static String mark(Summary.Tone tone) {
        return switch (tone) {
            case FEASIBLE -> HOLDS;
            case INFEASIBLE -> FAILS;
            case OPEN -> "";
        };
    }

    record Paragraph(String text) implements Block {}

    /** The answer of a section, set to be read first. */
    record Lead(String text) implements Block {}

    /** The top view, which the web page animates. */
    record Layout(Picture picture) implements Block {}

    record Chart(String label, Picture picture) implements Block {}

    /** A table. The columns whose indices are {@code numeric} are set flush right. */
    record Listing(List<String> headings, Set<Integer> numeric, List<List<String>> rows) implements Block {}
}
