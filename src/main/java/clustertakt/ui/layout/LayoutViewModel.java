package clustertakt.ui.layout;

import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.fields.ToolOption;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.SideEffects;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The commands of the layout editor. They act on the shared selection, and each is one undo step or a refusal. */
public final class LayoutViewModel {
    private final Workspace workspace;
    private final ReadOnlyStringWrapper warning = new ReadOnlyStringWrapper("");
    private Optional<Copy> clipboard = Optional.empty();

    /** A step or a cluster as it was when it was copied. Cleanings belong to chambers, and are not copied. */
    private interface Copy {
        Change addAs(String verb);
    }

    public LayoutViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.selectionProperty().addListener((selection, before, now) -> warning.set(""));
        workspace.documentProperty().addListener((document, before, now) -> warning.set(""));
    }

    /** Why the last command was refused, or what it took with it; empty after the next selection or edit. */
    ReadOnlyStringProperty warningProperty() {
        return warning.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Document> documentProperty() {
        return workspace.documentProperty();
    }

    Selection selection() {
        return workspace.selection();
    }

    void select(Selection selection) {
        workspace.select(selection);
    }

    /** Selects the next (1) or previous (−1) part along the line, or else within the selected one. */
    void selectNeighbour(boolean alongLine, int by) {
        select(alongLine ? Places.along(tool(), selection(), by) : Places.within(tool(), selection(), by));
    }

    /** What Delete would remove: a step goes with its only chamber. */
    Optional<Place> partToDelete() {
        return part().map(part ->
                part instanceof Chamber chamber && tool().step(chamber.ofStep()).chambers() == 1
                        ? chamber.ofStep()
                        : part);
    }

    InlineEditorViewModel newInlineEditor() {
        return new InlineEditorViewModel(workspace);
    }

    void clearWarning() {
        warning.set("");
    }

    void apply(Change change) {
        Tool before = tool();
        change.effect().accept(workspace);
        warning.set(change.refused() ? workspace.messageProperty().get() : SideEffects.of(before, tool()));
    }

    /** Adds a part beside the selection; a cluster or a step goes to the end where nothing is selected. A buffer's chambers are its modules. */
    void add(PartToPlace.New part) {
        if (part == PartToPlace.New.CHAMBER && buffer().isPresent()) {
            apply(Edits.addModule(tool(), buffer().orElseThrow()));
            return;
        }
        Optional<? extends DropSpot> spot = switch (part) {
            case CLUSTER -> Optional.of(jointAfterSelection());
            case FRONT_END -> Optional.of(new DropSpot.Joint(0));
            case STEP -> Optional.of(gapAfterSelection());
            case CHAMBER -> step().map(DropSpot.Parallel::new);
            case CLEANING -> chamber().map(DropSpot.Inside::new);
        };
        String advice = part == PartToPlace.New.CHAMBER
                ? "Select a step first, or drag the chamber onto one."
                : "Select a chamber first, or drag the cleaning onto one.";
        apply(spot.map(at -> part.dropAt(tool(), at)).orElseGet(() -> Change.refusal(advice)));
    }

    boolean hasFrontEnd() {
        return Places.hasFrontEnd(tool());
    }

    /** The selected buffer, as a whole. */
    Optional<Station.Buffer> buffer() {
        return part().filter(Station.Buffer.class::isInstance).map(part -> ((Station.Buffer) part).whole());
    }

    boolean hasSpareModule() {
        return buffer().filter(it -> tool().buffer(it.cluster()).modules() > 1).isPresent();
    }

    /** The second arm of the selected robot or cluster. */
    Optional<ToolOption> secondArm() {
        return part().map(Places::whole)
                .filter(Place.OfCluster.class::isInstance)
                .map(Places::clusterOf)
                .map(ToolOption::secondArm);
    }

    Optional<ToolOption> secondSlot() {
        return buffer().map(Station.Buffer::cluster).map(ToolOption::secondSlot);
    }

    Optional<ToolOption> loadLock() {
        return buffer().map(Station.Buffer::cluster).map(ToolOption::loadLock);
    }

    /** Whether the selected chamber is down. */
    Optional<ToolOption> down() {
        return part().filter(Chamber.class::isInstance)
                .map(Chamber.class::cast)
                .map(chamber -> ToolOption.down(tool(), chamber));
    }

    boolean has(ToolOption option) {
        return option.isOn(tool());
    }

    String toggling(ToolOption option) {
        return option.toggling(tool());
    }

    /** Turns an option of the selected part on or off. */
    void toggle(ToolOption option) {
        part().ifPresent(part -> apply(Edits.toggle(tool(), option, part)));
    }

    void delete() {
        if (workspace.selection() instanceof Selection.OfCleaning cleaning) {
            CleaningCommands.remove(workspace, cleaning.index());
        } else {
            apply(part().map(place -> Edits.delete(tool(), place))
                    .orElseGet(() -> Change.refusal("Select a cluster, a step, a chamber or a cleaning to delete.")));
        }
    }

    void copy() {
        copyOfSelection().ifPresent(copy -> {
            clipboard = Optional.of(copy);
            workspace.tell("Copied " + tool().nameOf(Places.whole(part().orElseThrow())) + ".");
        });
    }

    void cut() {
        copyOfSelection().ifPresent(copy -> {
            clipboard = Optional.of(copy);
            apply(Edits.delete(tool(), Places.whole(part().orElseThrow())));
        });
    }

    boolean canPaste() {
        return clipboard.isPresent();
    }

    void paste() {
        apply(clipboard
                .map(copy -> copy.addAs("Paste"))
                .orElseGet(() -> Change.refusal("Copy a step or a cluster first.")));
    }

    void duplicate() {
        copyOfSelection().ifPresent(copy -> apply(copy.addAs("Duplicate")));
    }

    /** Moves the selection one place earlier (−1) or later (1); a step at its cluster's end goes on to the next. */
    void shift(int by) {
        Optional<PartToPlace> carried = part().flatMap(PartToPlace.Existing::from);
        if (carried.isEmpty()) {
            apply(Change.refusal("Select a cluster, a step or a buffer to move."));
            return;
        }
        List<DropSpot> spots = carried.get().spots(tool());
        boolean cluster = spots.get(0) instanceof DropSpot.Joint;
        int to = spots.indexOf(cluster ? jointAfterSelection() : gapAfterSelection()) + (by < 0 ? -2 : 1);
        apply(
                to < 0 || to >= spots.size()
                        ? Change.refusal(carried.get().title(tool()) + " is already " + (by < 0 ? "first." : "last."))
                        : carried.get().dropAt(tool(), spots.get(to)));
    }

    /** The selected chamber, or the first of the selected step. */
    Optional<Chamber> chamber() {
        return place().flatMap(place -> place instanceof Chamber chamber
                ? Optional.of(chamber)
                : step().map(step -> new Chamber(
                        step.cluster(),
                        step.step(),
                        tool().step(step).chambersUp().get(0))));
    }

    /** The part that is itself selected: a wafer or a finding highlights parts that Delete must leave alone. */
    Optional<Place> part() {
        return workspace.selection() instanceof Selection.OfPlace it ? Optional.of(it.place()) : Optional.empty();
    }

    private Optional<Copy> copyOfSelection() {
        Place whole = part().map(Places::whole).orElse(Station.LOAD_LOCK);
        if (whole instanceof Place.OfStep at) {
            ProcessStep step = tool().step(at);
            return Optional.of(verb -> Edits.addStep(verb + " step", tool(), gapAfterSelection(), step));
        } else if (whole instanceof Place.OfCluster at) {
            Cluster cluster = tool().cluster(at.cluster());
            return Optional.of(verb -> Edits.addCluster(verb + " cluster", tool(), jointAfterSelection(), cluster));
        }
        apply(Change.refusal("Select a step or a cluster to copy."));
        return Optional.empty();
    }

    private DropSpot.Joint jointAfterSelection() {
        return new DropSpot.Joint(place().map(place -> place instanceof Station.LoadLock ? 0 : Places.clusterOf(place))
                .orElse(tool().clusterCount()));
    }

    private DropSpot.Gap gapAfterSelection() {
        Place place = place().orElse(new Place.OfCluster(tool().clusterCount()));
        int cluster = Places.clusterOf(place);
        if (place instanceof Station.Buffer buffer) {
            return new DropSpot.Gap(cluster, Places.stepOf(tool(), buffer).step());
        }
        int end =
                place instanceof Station.LoadLock ? 0 : tool().cluster(cluster).stepCount();
        return new DropSpot.Gap(cluster, step().map(Place.OfStep::step).orElse(end));
    }

    void askHowOften() {
        step().ifPresentOrElse(workspace::askHowOften, () -> apply(Change.refusal("Select a step first.")));
    }

    private Optional<Place.OfStep> step() {
        return place().map(Places::whole).filter(Place.OfStep.class::isInstance).map(Place.OfStep.class::cast);
    }

    /** The selected part, or the first that the selection is about. */
    Optional<Place> place() {
        return Places.selected(tool(), workspace.selection());
    }

    private Tool tool() {
        return workspace.tool();
    }
}
