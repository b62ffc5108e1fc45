package clustertakt.ui.waits;

import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.RobotAct;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;

/** The waits of a run in free order, which keeps no cycles: a row for each time that a robot stands still, in time order. */
record TimedWaits(Tool tool, List<Transfer> transfers, List<RobotAct> acts) {
    static final List<Sheet.Heading> HEADINGS = List.of(
            Sheet.Heading.text("Robot"),
            Sheet.Heading.number("Waits (s)"),
            Sheet.Heading.number("Until (s)"),
            Sheet.Heading.text("Then"),
            Sheet.Heading.number("Wafers on its arms"));

    /** Takes time in proportion to the run. */
    static TimedWaits of(Plan plan) {
        Timeline timeline = plan.run().orElseThrow().timeline();
        return new TimedWaits(
                plan.tool(),
                timeline.transfers(),
                RobotAct.of(plan.tool(), timeline).stream()
                        .filter(it -> it.idle() > 0)
                        .toList());
    }

    Entry entry(int row, int column) {
        RobotAct act = acts.get(row);
        int wafer = wafer(row);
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

    int wafer(int row) {
        return acts.get(row).transfer().wafer();
    }

    /** The stay that the row's pick ends, or that its place begins. */
    Selection.OfWafer selection(int row) {
        RobotAct act = acts.get(row);
        int earlier = (int) transfers.stream()
                .filter(it -> it.wafer() == wafer(row))
                .takeWhile(it -> !it.equals(act.transfer()))
                .count();
        return new Selection.OfWafer(wafer(row), Optional.of(act.station()), act.pick() ? earlier : earlier + 1);
    }
}
