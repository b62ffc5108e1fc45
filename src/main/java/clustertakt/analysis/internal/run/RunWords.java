package clustertakt.analysis.internal.run;

import clustertakt.model.Timeline.Cause;
import clustertakt.model.Tool;
import java.util.List;
import java.util.stream.Collectors;

/** The words for a run's lots, wafers and cleanings that the chart, the playback and the trace share. */
public final class RunWords {
    private RunWords() {}

    /** "Lot 2 (Shallow)", or the lot's name alone where it has the tool's own recipe. */
    public static String lot(Tool tool, int lot) {
        return tool.lotName(lot)
                + tool.lots().get(lot).recipe().map(name -> " (" + name + ")").orElse("");
    }

    /** "wafer 46, the chamber's 12th". */
    public static String bothCounts(int wafer, int ofChamber) {
        return "wafer " + wafer + ", the chamber's " + ordinal(ofChamber);
    }

    public static String ordinal(int number) {
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
    }

    /** "no more wafers", "1 more wafer". */
    public static String moreWafers(int count) {
        return (count == 0 ? "no" : count) + (count == 1 ? " more wafer" : " more wafers");
    }

    /** Why a chamber is cleaned or seasoned, in a word or two. */
    public static String why(Cause cause) {
        return switch (cause) {
            case TRIGGERED -> "on signal";
            case EVERY -> "periodic";
            case CHANGE -> "recipe change";
            case AFTER_LOT -> "end of lot";
            case BEFORE_LOT -> "new lot";
        };
    }

    public static String why(List<Cause> causes) {
        return causes.stream().map(RunWords::why).collect(Collectors.joining(" + "));
    }
}
