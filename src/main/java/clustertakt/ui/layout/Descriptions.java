package clustertakt.ui.layout;

import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.Names;
import clustertakt.engine.result.Plan;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Cluster;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import java.util.Optional;

/** One line about a part of the tool, for the hint under the picture and for screen readers. */
final class Descriptions {
    private Descriptions() {}

    /** Empty where the selection is no part and no cleaning. */
    static String of(Tool tool, Optional<Plan> plan, Selection selection) {
        if (selection instanceof Selection.OfCleaning it && selection.fits(tool)) {
            Cleaning cleaning = tool.cleanings().get(it.index());
            return "Cleaning of " + Names.of(tool, cleaning.chamber()) + ": " + Seconds.text(cleaning.duration())
                    + ", after " + Phrases.count(cleaning.period(), "wafer") + " from the signal at its wafer "
                    + cleaning.signalWafer();
        }
        return Places.selected(tool, selection)
                .map(place -> Names.of(tool, place) + standing(plan, place) + ": "
                        + facts(tool, place, plan.map(Loads::of).orElseGet(() -> Loads.of(tool))))
                .orElse("");
    }

    private static String standing(Optional<Plan> plan, Place place) {
        if (plan.filter(it -> !Verdicts.undecided(it))
                .flatMap(Plan::problem)
                .filter(it -> it.places().contains(place))
                .isPresent()) {
            return ", in conflict";
        }
        return plan.map(Loads::of).filter(it -> it.bottleneck().contains(place)).isPresent() ? ", the bottleneck" : "";
    }

    private static String facts(Tool tool, Place place, Loads loads) {
        Cluster cluster = tool.cluster(Places.clusterOf(place));
        if (Places.whole(place) instanceof Place.OfStep at) {
            ProcessStep step = tool.step(at);
            String times = "process " + Seconds.text(step.process())
                    + (step.spread() > 0 ? " ± " + Seconds.text(step.spread()) : "")
                    + (step.hasResidencyLimit()
                            ? ", residency limit " + Seconds.text(step.residencyLimit())
                            : ", no residency limit");
            return place instanceof Chamber chamber
                    ? step.down().contains(chamber.number())
                            ? "down. The switch on its rim brings it up."
                            : times + ". Right-click to trigger a cleaning."
                    : Phrases.count(step.chambers(), "chamber") + ", " + times + ", " + loads.percent(at) + " busy";
        } else if (place instanceof Place.OfRobot) {
            Robot robot = cluster.robot();
            return (robot.arms() > 1 ? "two arms, swap " + Seconds.text(robot.swap()) + ", " : "") + "place "
                    + Seconds.text(robot.load()) + ", move "
                    + Seconds.text(robot.move()) + ", " + loads.percent(place) + " busy";
        } else if (place instanceof Station.Buffer buffer) {
            BufferStep step = tool.buffer(buffer.cluster());
            return Phrases.count(step.modules(), "module") + " of " + Phrases.count(step.slots(), "slot")
                    + step.lock()
                            .map(lock -> ", pump " + Seconds.text(lock.pump()) + ", vent " + Seconds.text(lock.vent()))
                            .orElse("")
                    + ". Right-click to change, drag to reorder.";
        }
        return place instanceof Place.OfCluster
                ? Phrases.count(cluster.stepCount(), "step")
                        + (cluster.bufferStep().isPresent() ? " with its buffer" : "")
                : Phrases.count(tool.wafers(), "wafer") + " leave from here and come back";
    }
}
