package clustertakt.ui.waits;

import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.RobotAct;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;

/** The waits of a run in free order, which keeps no cycles: a row for each time that a robot stands still, in time order. */
record TimedWaits(Tool tool, List<RobotAct> acts) {
    static final List<Sheet.Heading> HEADINGS = List.of(
            Sheet.Heading.text("Robot"),
            Sheet.Heading.number("Waits (s)"),
            Sheet.Heading.number("Until (s)"),
            Sheet.Heading.text("Then"),
            Sheet.Heading.number("Wafers on its arms"));

    /** Takes time in proportion to the run. */
    static TimedWaits of(Plan plan) {
        return new TimedWaits(
                plan.tool(),
                RobotAct.of(plan.tool(), plan.run().orElseThrow().timeline()).stream()
                        .filter(it -> it.idle() > 0)
                        .toList());
    }

    Entry entry(int row, int column) {
        RobotAct act = acts.get(row);
        int wafer = act.transfer().wafer();
        return Entry.result(
                switch (column) {
                    case 0 -> tool.nameOf(new Place.OfRobot(act.transfer().robot()));
                    case 1 -> Phrases.number(act.idle());
                    case 2 -> Phrases.number(act.start());
                    case 3 ->
                        (act.pick() ? "picks wafer " + wafer + " from " : "places wafer " + wafer + " in ")
                                + Names.of(tool, act.station());
                    default -> String.valueOf(act.carried());
                },
                column == HEADINGS.size() - 1 && act.carried() == 0 ? Entry.Tone.QUIET : Entry.Tone.PLAIN);
    }

    Selection.OfWafer selection(int row) {
        return new Selection.OfWafer(
                acts.get(row).transfer().wafer(), Optional.of(acts.get(row).station()));
    }
}
