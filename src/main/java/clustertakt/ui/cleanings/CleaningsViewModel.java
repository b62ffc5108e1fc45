package clustertakt.ui.cleanings;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Problem;
import clustertakt.model.Chamber;
import clustertakt.model.Phrases;
import clustertakt.model.Tool;
import clustertakt.model.internal.field.Field;
import clustertakt.ui.fields.Inputs;
import clustertakt.ui.grid.Entry;
import clustertakt.ui.grid.GridViewModel;
import clustertakt.ui.grid.Sheet;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** The cleanings as a sheet: the triggered ones in the order of the file, and then the rules of the steps. */
public final class CleaningsViewModel implements Sheet {
    private static final List<Heading> HEADINGS = List.of(
            Heading.text("Cleaning"),
            Heading.text("Step"),
            Heading.text("Chamber"),
            Heading.number(Field.SIGNAL_WAFER.title()),
            Heading.number("Warning"),
            Heading.number("Clean every"),
            Heading.number("Time (s)"),
            Heading.text("In this run"),
            Heading.number("Starts at (s)"),
            Heading.number("Virtual wafers"),
            Heading.number("Lost (s)"));
    private static final int OUTCOME = 7;

    private final Workspace workspace;

    public CleaningsViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    GridViewModel newGrid() {
        return new GridViewModel(workspace, this);
    }

    @Override
    public List<Heading> headings() {
        return HEADINGS;
    }

    @Override
    public int rowCount() {
        return triggered() + rules().size();
    }

    @Override
    public Entry entry(int row, int column) {
        Tool tool = workspace.tool();
        if (row >= triggered()) {
            return rule(rules().get(row - triggered()), column);
        }
        return switch (column) {
            case 0 -> Entry.result("Triggered " + (row + 1), Entry.Tone.QUIET);
            case 1 ->
                Entry.result(tool.nameOf(tool.cleanings().get(row).chamber().ofStep()), Entry.Tone.QUIET);
            case 2 -> Entry.of(Inputs.cleanedChamber(row), tool);
            case 3 -> Entry.of(Inputs.of(Field.SIGNAL_WAFER, row + 1), tool);
            case 4 -> Entry.of(Inputs.of(Field.CLEANING_PERIOD, row + 1), tool);
            case 5 -> Entry.fixed("", "A triggered cleaning comes once.");
            case 6 -> Entry.of(Inputs.of(Field.CLEANING_DURATION, row + 1), tool);
            default -> outcome(row, column);
        };
    }

    @Override
    public Selection selection(int row, int column) {
        return row < triggered()
                ? new Selection.OfCleaning(row)
                : new Selection.OfPlace(rules().get(row - triggered()).step());
    }

    @Override
    public boolean marked(int row) {
        return workspace.selection().equals(selection(row, 0));
    }

    @Override
    public boolean remove(Set<Integer> rows) {
        Tool changed = workspace
                .tool()
                .withCleanings(IntStream.range(0, triggered())
                        .filter(row -> !rows.contains(row))
                        .mapToObj(workspace.tool().cleanings()::get)
                        .toList());
        for (int row : rows) {
            if (row >= triggered()) {
                changed = rules().get(row - triggered()).removedFrom(changed);
            }
        }
        if (rows.isEmpty()) {
            workspace.tell("Select the cleanings to remove first.");
        } else {
            Tool left = changed;
            workspace.edit("Remove " + Phrases.count(rows.size(), "cleaning"), old -> left, Selection.none());
            workspace.tell("Removed " + Phrases.count(rows.size(), "cleaning") + ". Undo takes that back.");
        }
        return true;
    }

    private Entry rule(StepRule rule, int column) {
        Tool tool = workspace.tool();
        return switch (column) {
            case 0 -> Entry.result(rule.title(), Entry.Tone.QUIET);
            case 1 -> Entry.result(tool.nameOf(rule.step()), Entry.Tone.QUIET);
            case 2 -> Entry.fixed("each", "This cleaning is for each chamber of its step.");
            case 3, 4 -> Entry.fixed("", "Only a triggered cleaning has a signal.");
            case 5 ->
                rule.kind() == StepRule.Kind.PERIODIC
                        ? Entry.of(Inputs.of(Field.RULE_PERIOD, rule.step()), tool)
                        : Entry.fixed("", "This cleaning comes between lots.");
            case 6 -> Entry.of(rule.time(), tool);
            default ->
                Entry.result(
                        index().filter(index ->
                                        column == OUTCOME && index.plan().feasible())
                                .map(rule::count)
                                .orElse(""),
                        Entry.Tone.QUIET);
        };
    }

    private Entry outcome(int row, int column) {
        Optional<RunIndex> index =
                index().filter(it -> row < it.run().outcomes().size());
        if (index.isEmpty()) {
            return Entry.result("", Entry.Tone.QUIET);
        }
        CleaningOutcome outcome = index.get().run().outcomes().get(row);
        Optional<Problem> problem = index.get().plan().problem();
        boolean known = problem.isEmpty()
                && (outcome.status() == CleaningOutcome.Status.PLANNED
                        || outcome.status() == CleaningOutcome.Status.FREE);
        if (column == OUTCOME) {
            return problem.filter(it -> it.cleaning().equals(OptionalInt.of(row)))
                    .map(it -> Entry.result(
                            it.kind() == Problem.Kind.OUTSIDE_METHOD ? "outside the method" : "cannot be planned",
                            Entry.Tone.BAD))
                    .orElse(Entry.result(
                            status(outcome, index.get().tool(), row, problem.isEmpty()), Entry.Tone.QUIET));
        }
        return Entry.result(
                !known
                        ? ""
                        : switch (column - OUTCOME - 1) {
                            case 0 -> start(index.get(), row);
                            case 1 -> String.valueOf(outcome.virtualWafers());
                            default -> Phrases.number(outcome.lostTime());
                        },
                Entry.Tone.QUIET);
    }

    private static String status(CleaningOutcome outcome, Tool tool, int row, boolean feasible) {
        Chamber chamber = tool.cleanings().get(row).chamber();
        return switch (outcome.status()) {
            case PLANNED -> feasible ? "planned" : "plan is infeasible";
            case FREE -> "free: no wafer follows";
            case NOT_DUE ->
                tool.step(chamber.ofStep()).down().contains(chamber.number())
                        ? "chamber is down"
                        : "run ends before it";
            case UNPLANNED -> "not planned";
        };
    }

    private static String start(RunIndex index, int row) {
        return index.cleanings(index.tool().cleanings().get(row).chamber()).stream()
                .filter(span -> span.trigger().equals(OptionalInt.of(row)))
                .findFirst()
                .map(span -> Phrases.number(span.start()))
                .orElse("");
    }

    private Optional<RunIndex> index() {
        return workspace.results().flatMap(Results::index);
    }

    private int triggered() {
        return workspace.tool().cleanings().size();
    }

    private List<StepRule> rules() {
        return StepRule.of(workspace.tool());
    }
}
