package clustertakt.ui.inspector;

import clustertakt.analysis.internal.Names;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Recipe;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.model.internal.field.Owner;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.StopInputs;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the inspector's page for a selection. */
final class Pages {
    private static final int MOST_LINKS = 8;
    private static final double USUAL_PERIOD = 20;
    private static final double USUAL_RULE_PERIOD = 50;
    private static final double USUAL_DURATION = 300;

    private final Workspace workspace;
    private final Tool tool;
    private final List<Page.Item> items = new ArrayList<>();

    private final EquipmentFields equipment;

    private Pages(Workspace workspace, OptionalFields optional) {
        this.workspace = workspace;
        this.tool = workspace.tool();
        equipment = new EquipmentFields(tool, optional, items);
    }

    static Page of(Workspace workspace, OptionalFields optional) {
        Pages pages = new Pages(workspace, optional);
        Function<Tool, String> title = pages.fill(workspace.selection());
        return new Page(title, List.copyOf(pages.items));
    }

    private Function<Tool, String> fill(Selection selection) {
        if (selection instanceof Selection.OfCleaning it && it.fits(tool)) {
            cleaning(it.index());
            return now -> "Cleaning of "
                    + Names.of(now, now.cleanings().get(it.index()).chamber());
        } else if (selection instanceof Selection.OfWafer it) {
            items.addAll(Facts.ofWafer(it));
            it.placesIn(tool).forEach(this::link);
            return now -> "Wafer " + it.wafer();
        } else if (selection instanceof Selection.OfLot it && it.fits(tool)) {
            lot(it.index());
            return now -> now.lotName(it.index());
        } else if (selection instanceof Selection.OfStop it && it.fits(tool)) {
            stop(it);
            return now ->
                    "Stop " + (it.stop() + 1) + ": " + now.nameOf(it.in(now).step());
        } else if (selection instanceof Selection.OfFinding it) {
            items.add(new Page.Note(results -> it.places().isEmpty()
                    ? "This check is about no one part of the tool."
                    : "This check is about the parts below. Pick one to edit it."));
            it.placesIn(tool).forEach(this::link);
            cleanings(chamber -> true);
            return now -> "Selected check";
        } else if (selection instanceof Selection.OfPlace it && it.fits(tool)) {
            place(it.place());
            return now -> Names.of(now, it.place());
        }
        wholeTool();
        return now -> "Tool";
    }

    private void place(Place place) {
        if (place instanceof Place.OfCluster at) {
            cluster(at.cluster());
        } else if (place instanceof Place.OfRobot at) {
            cluster(at.cluster());
        } else if (place instanceof Place.OfStep at) {
            step(
                    new Chamber(
                            at.cluster(), at.step(), tool.step(at).chambersUp().get(0)),
                    chamber -> chamber.ofStep().equals(at));
        } else if (place instanceof Chamber at) {
            step(at, at::equals);
        } else if (place instanceof Station.Buffer at) {
            buffer(at.whole());
        } else {
            wafers();
            equipment.ofTool();
            items.add(new Page.Note(results -> "Wafers enter and leave here."
                    + (results.tool().hasLoadLocks()
                            ? ""
                            : " Pumping and venting take no time, unless you add a front end.")));
            items.addAll(Facts.ofRun());
        }
    }

    /** Lots are the run, where there are any. */
    private void wafers() {
        items.add(
                tool.hasLots()
                        ? new Page.Fact(
                                Field.WAFERS.title(),
                                results -> Optional.of(results.tool().wafers() + ", in "
                                        + Phrases.count(results.tool().lots().size(), "lot")))
                        : new Page.Wafers());
    }

    private void lot(int index) {
        Field.of(Owner.LOT).forEach(field -> items.add(new Page.Entry(Inputs.of(field, index + 1))));
        items.addAll(Facts.ofLot(index));
        items.add(new Page.Heading("Seasoning and cleaning between lots"));
        items.add(new Page.Note(results -> "Each step has its own. Select one to set them."));
        tool.recipeOf(tool.lots().get(index)).route().stream()
                .map(Recipe.Stop::step)
                .distinct()
                .limit(MOST_LINKS)
                .forEach(this::link);
    }

    private void stop(Selection.OfStop at) {
        Place.OfStep step = at.in(tool).step();
        items.add(new Page.Entry(StopInputs.recipeName(at.recipe())));
        Field.of(Owner.STOP).forEach(field -> items.add(new Page.Entry(Inputs.of(field, at.site()))));
        if (tool.step(step).chambers() > 1) {
            items.add(new Page.Chambers(
                    "May use chambers",
                    IntStream.rangeClosed(1, tool.step(step).chambers())
                            .mapToObj(number -> StopInputs.mayUse(at.site(), number))
                            .toList()));
        }
        items.add(new Page.Heading("The step's own times and cleaning"));
        link(step);
    }

    private void buffer(Station.Buffer at) {
        items.add(new Page.Entry(Inputs.bufferName(at.cluster())));
        equipment.ofBuffer(at.cluster());
        items.addAll(Facts.ofBuffer(at));
        link(new Place.OfRobot(at.cluster()));
        link(new Place.OfRobot(at.cluster() + 1));
    }

    private void wholeTool() {
        items.add(new Page.Entry(Inputs.toolName()));
        wafers();
        equipment.ofTool();
        items.addAll(Facts.ofRun());
        cleanings(chamber -> true);
        items.add(new Page.Note(results -> "Select a chamber, a robot or a cleaning to edit it."));
    }

    private void cluster(int cluster) {
        items.add(new Page.Entry(Inputs.clusterName(cluster)));
        Stream.of(Field.LOAD, Field.UNLOAD, Field.MOVE)
                .forEach(field -> items.add(new Page.Entry(Inputs.of(field, cluster))));
        equipment.ofRobot(cluster);
        items.addAll(Facts.ofRobot(cluster));
    }

    private void step(Chamber chamber, Predicate<Chamber> selected) {
        Place.OfStep at = chamber.ofStep();
        items.add(new Page.Action("Trigger cleaning", () -> CleaningCommands.trigger(workspace, chamber)));
        items.add(new Page.Entry(Inputs.stepName(at)));
        items.add(new Page.Entry(Inputs.of(Field.CHAMBERS, at)));
        items.add(new Page.Entry(Inputs.of(Field.PROCESS, at)));
        items.add(new Page.Entry(Inputs.of(Field.RESIDENCY, at)));
        equipment.ofStep(at);
        items.add(new Page.Heading("Cleaning of each chamber"));
        equipment.betweenLots(at);
        if (tool.step(at).cleanEvery().isPresent()) {
            items.add(new Page.Slide(Inputs.of(Field.RULE_PERIOD, at), "wafers", USUAL_RULE_PERIOD, Limits.WAFERS));
            items.add(new Page.Slide(Inputs.of(Field.RULE_DURATION, at), "s", 2 * USUAL_DURATION, Limits.SECONDS));
            items.add(new Page.Action(
                    "Remove periodic cleaning",
                    () -> workspace.edit(
                            "Remove periodic cleaning",
                            now -> now.withStep(at, step -> step.withCleanEvery(Optional.empty())))));
        } else {
            items.add(new Page.Entry(Inputs.of(Field.RULE_PERIOD, at), "wafers"));
        }
        items.add(new Page.Action("How often to clean?", () -> workspace.askHowOften(at)));
        cleanings(selected);
        items.add(new Page.Heading(tool.hasLots() ? "In this run" : "Steady state"));
        items.addAll(Facts.ofStep(at));
    }

    private void cleaning(int index) {
        items.add(new Page.Action("Remove", () -> CleaningCommands.remove(workspace, index)));
        items.add(new Page.ChamberChoice(index));
        items.add(new Page.Entry(Inputs.of(Field.SIGNAL_WAFER, index + 1)));
        items.add(new Page.Slide(Inputs.of(Field.CLEANING_PERIOD, index + 1), "", USUAL_PERIOD, Limits.WAFERS));
        items.add(new Page.Slide(Inputs.of(Field.CLEANING_DURATION, index + 1), "s", USUAL_DURATION, Limits.SECONDS));
        items.addAll(Facts.ofCleaning(index, workspace::tool));
    }

    private void cleanings(Predicate<Chamber> wanted) {
        int[] indices = IntStream.range(0, tool.cleanings().size())
                .filter(index -> wanted.test(tool.cleanings().get(index).chamber()))
                .toArray();
        if (indices.length > 0) {
            items.add(new Page.Heading("Triggered cleanings"));
        }
        Arrays.stream(indices)
                .limit(MOST_LINKS)
                .forEach(index -> items.add(new Page.Link(
                        now -> describe(now, now.cleanings().get(index)), new Selection.OfCleaning(index))));
        if (indices.length > MOST_LINKS) {
            items.add(
                    new Page.Note(results -> "The Cleanings tab has the other " + (indices.length - MOST_LINKS) + "."));
        }
    }

    private static String describe(Tool tool, Cleaning cleaning) {
        return Names.of(tool, cleaning.chamber()) + ": " + Seconds.text(cleaning.duration()) + " after "
                + Phrases.count(cleaning.dueAfter(), "wafer");
    }

    private void link(Place place) {
        items.add(new Page.Link(now -> Names.of(now, place), new Selection.OfPlace(place)));
    }
}
