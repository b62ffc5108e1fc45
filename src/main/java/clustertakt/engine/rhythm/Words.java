package clustertakt.engine.rhythm;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.Collection;
import java.util.List;

/** Pieces of the planners' sentences. */
public final class Words {
    private static final int LONGEST_LIST = 4;

    private Words() {}

    /** "Etch", "Etch and Anneal", or "Etch, Anneal, Strip and 3 more". */
    public static String list(Tool tool, Collection<? extends Place> places) {
        List<String> names = places.stream().map(tool::nameOf).toList();
        if (names.size() <= LONGEST_LIST) {
            return list(names);
        }
        return String.join(", ", names.subList(0, LONGEST_LIST - 1)) + " and " + (names.size() - LONGEST_LIST + 1)
                + " more";
    }

    public static String wafers(int count) {
        return count + (count == 1 ? " wafer" : " wafers");
    }

    public static String list(List<String> items) {
        if (items.size() < 2) {
            return String.join("", items);
        }
        return String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.get(items.size() - 1);
    }
}
