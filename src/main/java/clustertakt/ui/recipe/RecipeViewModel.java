package clustertakt.ui.recipe;

import clustertakt.analysis.Results;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.io.CellRanges;
import clustertakt.io.RecipeTable;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cluster;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.fields.RefusedTextException;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.GridViewModel;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The recipe as a sheet, with the columns of a recipe table file and then the steady state's figures. */
public final class RecipeViewModel implements Sheet {
    private enum Field {
        CLUSTER(Heading.text("Cluster")),
        STEP(Heading.text("Step")),
        CHAMBERS(Heading.number("Chambers m")),
        PROCESS(Heading.number("Process α (s)")),
        RESIDENCY(Heading.number("Residency δ (s)")),
        LOAD(Heading.number("Load λ (s)")),
        MOVE(Heading.number("Move μ (s)")),
        CLEAN_EVERY(Heading.number("Clean every (wafers)")),
        CLEAN_TIME(Heading.number("Clean time (s)")),
        MARGIN(Heading.number("Steady margin (s)"));

        @SuppressWarnings("ImmutableEnumChecker")
        private final Heading heading;

        Field(Heading heading) {
            this.heading = heading;
        }
    }

    private static final List<Field> FIELDS = List.of(Field.values());
    private static final List<Heading> HEADINGS =
            FIELDS.stream().map(field -> field.heading).toList();

    private final Workspace workspace;

    public RecipeViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    GridViewModel newGrid() {
        return new GridViewModel(workspace, this);
    }

    void copyWholeTable(Consumer<String> clipboard) {
        clipboard.accept(wholeTable());
        workspace.tell("The recipe is on the clipboard, ready for a spreadsheet.");
    }

    @Override
    public List<Heading> headings() {
        return HEADINGS;
    }

    @Override
    public int rowCount() {
        return workspace.tool().clusters().stream().mapToInt(Cluster::stepCount).sum();
    }

    @Override
    public Entry entry(int row, int column) {
        Tool tool = workspace.tool();
        Place.OfStep at = position(row);
        Field field = FIELDS.get(column);
        if (ofCluster(field)) {
            return clusterEntry(field, at);
        } else if (tool.cluster(at.cluster()).step(at.step()) instanceof BufferStep) {
            return field == Field.STEP
                    ? Entry.fixed(
                            "buffer", "This row is the buffer. Paste the table with its headings to change the steps.")
                    : Entry.fixed("", "This row is the buffer, which has no chambers and no times.");
        }
        return switch (field) {
            case STEP -> Entry.of(numbered(Inputs.stepName(at), at.step()), tool);
            case CHAMBERS -> Entry.of(Inputs.chambers(at), tool);
            case PROCESS -> Entry.of(Inputs.process(at), tool);
            case RESIDENCY -> Entry.of(Inputs.residency(at), tool);
            case CLEAN_EVERY -> Entry.of(Inputs.cleanEvery(at), tool);
            case CLEAN_TIME -> Entry.of(Inputs.cleanTime(at), tool);
            default -> margin(at);
        };
    }

    @Override
    public Selection selection(int row, int column) {
        int cluster = position(row).cluster();
        return new Selection.OfPlace(
                switch (FIELDS.get(column)) {
                    case CLUSTER -> new Place.OfCluster(cluster);
                    case LOAD, MOVE -> new Place.OfRobot(cluster);
                    default -> place(row);
                });
    }

    @Override
    public boolean marked(int row) {
        int cluster = position(row).cluster();
        Set<Place> own = Set.of(place(row), new Place.OfCluster(cluster), new Place.OfRobot(cluster));
        return workspace.selection().placesIn(workspace.tool()).stream()
                .anyMatch(place -> own.contains(place instanceof Chamber chamber ? chamber.ofStep() : place));
    }

    @Override
    public boolean pasteWhole(String text) throws RefusedTextException {
        return PastedTable.replaceRecipe(workspace, text);
    }

    /** The table that reads back to this tool, for the clipboard. */
    String wholeTable() {
        RecipeTable table = RecipeTable.of(workspace.tool());
        List<List<String>> rows = new ArrayList<>(List.of(table.headings()));
        table.rows()
                .forEach(row -> rows.add(row.stream()
                        .map(cell -> cell instanceof Double time ? Seconds.exact(time) : cell.toString())
                        .toList()));
        return CellRanges.format(rows);
    }

    private static boolean ofCluster(Field field) {
        return field == Field.CLUSTER || field == Field.LOAD || field == Field.MOVE;
    }

    /** A cluster's values stand on its first row; a pasted range may repeat them below. */
    private Entry clusterEntry(Field field, Place.OfStep at) {
        Input input = switch (field) {
            case LOAD -> Inputs.load(at.cluster());
            case MOVE -> Inputs.move(at.cluster());
            default -> numbered(Inputs.clusterName(at.cluster()), at.cluster());
        };
        return at.step() == 1
                ? Entry.of(input, workspace.tool())
                : Entry.fixed(
                        "",
                        (tool, text) -> input.write().apply(tool, text).equals(tool),
                        "This differs from the cluster's first row, and a cluster has one "
                                + input.name().toLowerCase(Locale.ROOT) + ".");
    }

    /** Tables give a part with no name as its number, which is not to become its name. */
    private static Input numbered(Input name, int number) {
        return new Input(
                name.name(),
                name.symbol(),
                name.kind(),
                name.blank(),
                name.read(),
                (tool, text) -> name.write()
                        .apply(tool, text.equals(name.blank()) || text.equals(String.valueOf(number)) ? "" : text));
    }

    /** α + δ − τ in the steady state, or the word "conflict" where the step is part of the reason for a refusal. */
    private Entry margin(Place.OfStep at) {
        Optional<Plan> plan =
                workspace.results().map(Results::chosen).filter(it -> it.tool().has(at));
        if (plan.flatMap(Plan::problem)
                .filter(problem -> problem.kind() != Problem.Kind.OUTSIDE_METHOD
                        && problem.places().contains(at))
                .isPresent()) {
            return Entry.result("conflict", Entry.Tone.BAD);
        }
        return Entry.result(
                plan.flatMap(it -> it.rhythm()
                                .map(rhythm -> it.tool().step(at).longestStay() - rhythm.sojourn(it.tool(), at)))
                        .map(Phrases::number)
                        .orElse(""),
                Entry.Tone.QUIET);
    }

    private Place place(int row) {
        Place.OfStep at = position(row);
        return workspace.tool().has(at) ? at : new Station.Buffer(at.cluster());
    }

    /** The cluster and step of a row, be it a process step or the buffer. */
    private Place.OfStep position(int row) {
        int cluster = 1;
        int step = row + 1;
        while (step > workspace.tool().cluster(cluster).stepCount()) {
            step -= workspace.tool().cluster(cluster++).stepCount();
        }
        return new Place.OfStep(cluster, step);
    }
}
