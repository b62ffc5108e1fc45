package clustertakt.analysis.internal;

import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;

/** Short names for sentences, in the user's own words where there are any. */
public final class Names {
    private Names() {}

    /** A chamber is "PVD 2", "Process 1 chamber 2" or, as its step's only one, "PVD". Other places are as the tool names them. */
    public static String of(Tool tool, Place place) {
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
        boolean endsInDigit = Character.isDigit(name.charAt(name.length() - 1));
        return step.chambers() == 1 ? name : name + (endsInDigit ? " chamber " : " ") + chamber.number();
    }

    /** The planner's note on a triggered cleaning, with its chamber named so. The plan must have a run. */
    public static String note(Plan plan, int cleaning) {
        Chamber chamber = plan.tool().cleanings().get(cleaning).chamber();
        return plan.run().orElseThrow().outcomes().get(cleaning).note().replace(chamber.id(), of(plan.tool(), chamber));
    }
}
