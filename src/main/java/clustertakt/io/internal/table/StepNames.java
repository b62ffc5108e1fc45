package clustertakt.io.internal.table;

import clustertakt.io.internal.Spelling;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process step as a cell names it: by its name where no other step has that, and else as in "C2.S1". */
public final class StepNames {
    private static final Pattern ID = Pattern.compile("(?i)c(\\d{1,2})\\.s(\\d{1,2})");

    private StepNames() {}

    public static String text(Tool tool, Place.OfStep at) {
        String name = tool.step(at).name();
        return named(tool, name).size() == 1 && !ID.matcher(key(name)).matches()
                ? name
                : "C" + at.cluster() + ".S" + at.step();
    }

    /**
     * The step that a cell names.
     *
     * @throws NumberFormatException with a sentence for the user
     */
    public static Place.OfStep parse(Tool tool, String text) {
        Matcher id = ID.matcher(key(text));
        List<Place.OfStep> found = id.matches()
                ? Stream.of(new Place.OfStep(Integer.parseInt(id.group(1)), Integer.parseInt(id.group(2))))
                        .filter(tool::has)
                        .toList()
                : named(tool, text);
        if (found.size() != 1) {
            throw new NumberFormatException(Spelling.quoted(text) + " names no one process step. The tool has "
                    + Phrases.list(tool.processSteps().stream()
                            .map(at -> text(tool, at))
                            .toList()) + ".");
        }
        return found.get(0);
    }

    /** The steps with this name, whatever its case and spacing. */
    public static List<Place.OfStep> named(Tool tool, String name) {
        String key = key(name);
        return tool.processSteps().stream()
                .filter(at -> !key.isEmpty() && key(tool.step(at).name()).equals(key))
                .toList();
    }

    static String key(String name) {
        return ClusterRows.key(CellText.trimmed(name));
    }
}
