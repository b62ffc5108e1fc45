package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import java.util.List;

/** Short names for sentences, in the user's own words where there are any. */
public final class Names {
    private Names() {}

    /**
     * A chamber is "PVD 2", "Process 1 chamber 2" or, as its step's only one, "PVD", and a module of a named buffer is
     * "Load locks 2". Other places are as the tool names them.
     */
    public static String of(Tool tool, Place place) {
        if (place instanceof Station.Buffer at
                && at.module() > 0
                && !tool.buffer(at.cluster()).name().isBlank()) {
            return numbered(tool.buffer(at.cluster()).name(), "module", at.module());
        }
        if (!(place instanceof Chamber chamber)) {
            return tool.nameOf(place);
        }
        ProcessStep step = tool.step(chamber.ofStep());
        String name = step.name();
        if (name.isBlank()
                || tool.processSteps().stream()
                                .filter(it -> tool.step(it).name().equals(name))
                                .count()
                        > 1) {
            return tool.nameOf(chamber);
        }
        return step.chambers() == 1 ? name : numbered(name, "chamber", chamber.number());
    }

    private static String numbered(String name, String noun, int number) {
        return name + (Character.isDigit(name.charAt(name.length() - 1)) ? " " + noun + " " : " ") + number;
    }

    /** The planner's note on a triggered cleaning, with its chamber named so. The plan must have a run. */
    public static String note(Plan plan, int cleaning) {
        Chamber chamber = plan.tool().cleanings().get(cleaning).chamber();
        return plan.run().orElseThrow().outcomes().get(cleaning).note().replace(chamber.id(), of(plan.tool(), chamber));
    }

    public static List<String> ofChambersDown(Tool tool) {
        return tool.processSteps().stream()
                .flatMap(step -> tool.step(step).down().stream()
                        .map(number -> of(tool, new Chamber(step.cluster(), step.step(), number))))
                .toList();
    }

    /** All that a cleaning serves: "periodic", "recipe change and periodic", "seasoning". */
    public static String ofCauses(Timeline.CleaningSpan span) {
        return Phrases.list(span.causes().stream()
                .map(cause -> switch (cause) {
                    case TRIGGERED -> "triggered";
                    case EVERY -> "periodic";
                    case CHANGE -> "recipe change";
                    case AFTER_LOT -> "after lot";
                    case BEFORE_LOT -> "seasoning";
                })
                .toList());
    }
}
