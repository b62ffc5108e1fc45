package clustertakt.ui.layout;

import clustertakt.analysis.internal.Names;
import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Limits;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.LineEdits;
import clustertakt.ui.fields.Rearrangement;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.fields.ToolOption;
import clustertakt.ui.workspace.CleaningCommands;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The changes to the shape of a line. Each gives a valid tool or a refusal. */
final class Edits {
    private Edits() {}

    static Change addStep(String name, Tool tool, DropSpot.Gap gap, ProcessStep step) {
        Rearrangement line = new Rearrangement(tool);
        line.steps(gap.cluster()).add(gap.after(), new Rearrangement.TracedStep(step));
        return finish(line, name, new Place.OfStep(gap.cluster(), gap.after() + 1));
    }

    static Change addCluster(String name, Tool tool, DropSpot.Joint joint, Cluster cluster) {
        Rearrangement line = new Rearrangement(tool);
        line.insert(joint.after(), cluster);
        return finish(line, name, new Place.OfCluster(joint.after() + 1));
    }

    static Change addFrontEnd(Tool tool) {
        return Places.hasFrontEnd(tool)
                ? Change.refusal("This tool has a front end already.")
                : addCluster("Add front end", tool, new DropSpot.Joint(0), PartDefaults.frontEnd());
    }

    static Change toggle(Tool tool, ToolOption option, Place then) {
        return attempt(option.toggling(tool), () -> option.toggled(tool), then);
    }

    static Change addModule(Tool tool, Station.Buffer buffer) {
        int modules = tool.buffer(buffer.cluster()).modules();
        return modules == Limits.MODULES
                ? Change.refusal("A buffer can have at most " + Limits.MODULES + " modules.")
                : Change.to(
                        "Add module to " + tool.nameOf(buffer),
                        tool.withBuffer(buffer.cluster(), it -> it.withModules(modules + 1)),
                        buffer);
    }

    private static Change deleteModule(Tool tool, Station.Buffer buffer) {
        int modules = tool.buffer(buffer.cluster()).modules();
        return modules == 1
                ? Change.refusal("A buffer joins two clusters. Delete one of them, and it goes too.")
                : Change.to(
                        "Delete module of " + tool.nameOf(buffer),
                        tool.withBuffer(buffer.cluster(), it -> it.withModules(modules - 1)),
                        buffer);
    }

    static Change addChamber(Tool tool, Place.OfStep at) {
        int chambers = tool.step(at).chambers();
        return chambers == Limits.CHAMBERS
                ? Change.refusal("A step can have at most " + Limits.CHAMBERS + " chambers.")
                : Change.to(
                        "Add chamber to " + tool.nameOf(at),
                        tool.withStep(at, it -> it.withChambers(chambers + 1)),
                        at);
    }

    static Change addCleaning(Tool tool, Chamber chamber) {
        return new Change(
                "Trigger cleaning of " + Names.of(tool, chamber),
                false,
                workspace -> CleaningCommands.trigger(workspace, chamber));
    }

    static Change moveStep(Tool tool, Place.OfStep from, DropSpot.Gap to) {
        if (to.cluster() != from.cluster() && isOnlyStep(tool, from)) {
            return Change.refusal("A cluster needs a process step, and this is its only one.");
        }
        return move(tool, from, to, tool.nameOf(from), step -> new Place.OfStep(to.cluster(), step));
    }

    static Change moveBuffer(Tool tool, Station.Buffer buffer, DropSpot.Gap to) {
        if (to.cluster() != buffer.cluster()) {
            return Change.refusal(tool.nameOf(buffer) + " is a step of "
                    + tool.nameOf(new Place.OfCluster(buffer.cluster())) + ", and moves only within it.");
        }
        return move(tool, Places.stepOf(tool, buffer), to, "buffer " + buffer.id(), step -> buffer);
    }

    private static Change move(Tool tool, Place.OfStep from, DropSpot.Gap to, String what, IntFunction<Place> then) {
        int after = to.cluster() == from.cluster() && to.after() >= from.step() ? to.after() - 1 : to.after();
        if (to.cluster() == from.cluster() && after == from.step() - 1) {
            return Change.NONE;
        }
        Rearrangement line = new Rearrangement(tool);
        Rearrangement.TracedStep traced = line.steps(from.cluster()).remove(from.step() - 1);
        line.steps(to.cluster()).add(after, traced);
        return finish(line, "Move " + what, then.apply(after + 1));
    }

    static Change moveCluster(Tool tool, Place.OfCluster from, DropSpot.Joint to) {
        int after = to.after() >= from.cluster() ? to.after() - 1 : to.after();
        if (after == from.cluster() - 1) {
            return Change.NONE;
        }
        Rearrangement line = new Rearrangement(tool);
        Rearrangement.ClusterDraft draft = line.drafts().remove(from.cluster() - 1);
        line.drafts().add(after, draft);
        return finish(line, "Move " + tool.nameOf(from), new Place.OfCluster(after + 1));
    }

    static Change delete(Tool tool, Place place) {
        if (place instanceof Chamber chamber) {
            return deleteChamber(tool, chamber);
        } else if (place instanceof Place.OfStep step) {
            return deleteStep(tool, step);
        } else if (place instanceof Place.OfCluster cluster) {
            return deleteCluster(tool, cluster);
        } else if (place instanceof Station.Buffer buffer) {
            return deleteModule(tool, buffer.whole());
        }
        return Change.refusal(
                place instanceof Place.OfRobot
                        ? "A cluster needs its robot. Select the hub around it to delete the cluster."
                        : "Every tool needs a place where its wafers enter and leave.");
    }

    private static Change deleteChamber(Tool tool, Chamber gone) {
        Place.OfStep step = gone.ofStep();
        if (tool.step(step).chambers() == 1) {
            return deleteStep(tool, step);
        }
        return attempt(
                "Delete chamber " + gone.id(),
                () -> LineEdits.withoutChamber(tool, gone),
                new Chamber(gone.cluster(), gone.step(), Math.max(1, gone.number() - 1)));
    }

    private static Change attempt(String name, Supplier<Tool> changed, Place then) {
        try {
            return Change.to(name, changed.get(), then);
        } catch (InvalidToolException e) {
            return Change.refusal(new RefusedTextException(e).sentence());
        }
    }

    private static Change deleteStep(Tool tool, Place.OfStep step) {
        if (isOnlyStep(tool, step)) {
            return Change.refusal("A cluster needs a process step, and this is its only one.");
        }
        Rearrangement line = new Rearrangement(tool);
        line.steps(step.cluster()).remove(step.step() - 1);
        int neighbour = Math.max(1, step.step() - 1);
        boolean buffer = line.steps(step.cluster()).get(neighbour - 1).isBuffer();
        return finish(
                line,
                "Delete " + tool.nameOf(step),
                buffer ? new Station.Buffer(step.cluster()) : new Place.OfStep(step.cluster(), neighbour));
    }

    private static Change deleteCluster(Tool tool, Place.OfCluster cluster) {
        if (tool.clusterCount() == 1) {
            return Change.refusal("A tool needs a cluster, and this is its only one.");
        }
        Rearrangement line = new Rearrangement(tool);
        line.drafts().remove(cluster.cluster() - 1);
        return finish(line, "Delete " + tool.nameOf(cluster), new Place.OfCluster(Math.max(1, cluster.cluster() - 1)));
    }

    private static Change finish(Rearrangement line, String name, Place then) {
        try {
            return Change.to(name, line.finish(), then);
        } catch (RefusedTextException e) {
            return Change.refusal(e.sentence());
        }
    }

    /** A front end may do with its load locks alone. */
    private static boolean isOnlyStep(Tool tool, Place.OfStep step) {
        return !(step.cluster() == 1 && Places.hasFrontEnd(tool))
                && tool.processSteps().stream().noneMatch(it -> it.cluster() == step.cluster() && !it.equals(step));
    }
}
