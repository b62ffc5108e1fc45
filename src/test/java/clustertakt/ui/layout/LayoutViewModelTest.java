package clustertakt.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.engine.Planner;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.Executor;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayoutViewModelTest {
    /** These tests are about the document, so nothing is planned. */
    private static final Executor NEVER = task -> {};

    private Workspace workspace = new Workspace(new Document(Tools.example1()), NEVER, NEVER);
    private LayoutViewModel model = new LayoutViewModel(workspace);

    private void open(Tool tool) {
        workspace = new Workspace(new Document(tool), NEVER, NEVER);
        model = new LayoutViewModel(workspace);
    }

    private void select(Place place) {
        workspace.select(new Selection.OfPlace(place));
    }

    private List<Chamber> cleaned() {
        return workspace.tool().cleanings().stream().map(Cleaning::chamber).toList();
    }

    @Property(tries = 60, seed = "4")
    void anySequenceOfEditsLeavesAValidDocumentAndUndoingThemAllGivesTheFirst(@ForAll long seed) {
        Random random = new Random(seed);
        Tool first = Tools.randomWithCleanings(random, 3)
                .withMargin(2)
                .withLot(true)
                .withPort(Handling.ROBOTS_OWN.withLoad(OptionalDouble.of(4)));
        open(first);
        Deque<Tool> earlier = new ArrayDeque<>();
        Deque<Selection> selections = new ArrayDeque<>();
        for (int edit = 0; edit < 120; edit++) {
            for (int keys = random.nextInt(6); keys > 0; keys--) {
                int by = random.nextInt(7) - 3;
                workspace.select(
                        random.nextBoolean()
                                ? Places.along(workspace.tool(), workspace.selection(), by)
                                : Places.within(workspace.tool(), workspace.selection(), by));
            }
            Tool before = workspace.tool();
            Selection selected = workspace.selection();
            editAtRandom(random);
            // The constructor of a tool refuses an invalid one, so what is left to check is what the editor adds.
            Tool now = workspace.tool();
            assertThat(now.clusters())
                    .allMatch(it -> it.name().equals("Front end")
                            || it.steps().stream().anyMatch(ProcessStep.class::isInstance));
            assertThat(List.of(now.margin(), now.lot(), now.port())).containsExactly(2.0, true, first.port());
            assertThat(workspace.selection().fits(now)).isTrue();
            if (!now.equals(before)) {
                earlier.push(before);
                selections.push(selected);
            }
        }
        assertThat(earlier).hasSizeGreaterThan(20);
        while (!earlier.isEmpty()) {
            assertThat(workspace.undoNameProperty().get()).isNotBlank();
            workspace.undo();
            assertThat(workspace.tool()).isEqualTo(earlier.pop());
            assertThat(workspace.selection()).isEqualTo(selections.pop());
        }
        assertThat(workspace.tool()).isEqualTo(first);
        assertThat(workspace.undoNameProperty().get()).isEmpty();
    }

    private void editAtRandom(Random random) {
        PartToPlace.New fresh = List.of(PartToPlace.New.values()).get(random.nextInt(PartToPlace.New.values().length));
        List<Runnable> edits = List.of(
                model::delete,
                model::copy,
                model::cut,
                model::paste,
                model::duplicate,
                () -> model.shift(-1),
                () -> model.shift(1),
                () -> model.add(fresh),
                () -> drop(fresh, random),
                () -> model.part().flatMap(PartToPlace.Existing::from).ifPresent(carried -> drop(carried, random)));
        edits.get(random.nextInt(edits.size())).run();
    }

    private void drop(PartToPlace carried, Random random) {
        List<DropSpot> spots = carried.spots(workspace.tool());
        model.apply(carried.dropAt(workspace.tool(), spots.get(random.nextInt(spots.size()))));
    }

    @Property(tries = 40, seed = "6")
    void cleaningsStayWithTheirChambersWhateverIsMovedOrInserted(@ForAll long seed) {
        Random random = new Random(seed);
        Tool tool = Tools.randomWithCleanings(random, 4);
        for (Place.OfStep step : tool.processSteps()) {
            tool = tool.withStep(step, it -> it.withName(step.toString()));
        }
        open(tool);
        List<String> before = cleanedByName();
        for (int edit = 0; edit < 30; edit++) {
            workspace.select(Places.along(workspace.tool(), workspace.selection(), random.nextInt(40)));
            PartToPlace fresh = List.of(PartToPlace.New.values()).get(random.nextInt(3));
            drop(
                    random.nextInt(3) == 0
                            ? fresh
                            : model.part().flatMap(PartToPlace.Existing::from).orElse(fresh),
                    random);
            assertThat(cleanedByName()).isEqualTo(before);
        }
    }

    private List<String> cleanedByName() {
        return cleaned().stream()
                .map(at -> workspace.tool().step(at.ofStep()).name() + at.number())
                .toList();
    }

    @Test
    void aClusterBringsItsBufferAndTakesItAwayAgain() {
        open(ToolPlatform.ONE_CLUSTER.tool());
        model.add(PartToPlace.New.CLUSTER);
        assertThat(workspace.tool().cluster(1).bufferStep()).hasValue(2);
        assertThat(workspace.selection()).isEqualTo(new Selection.OfPlace(new Place.OfCluster(2)));
        model.delete();
        assertThat(workspace.tool()).isEqualTo(ToolPlatform.ONE_CLUSTER.tool());
    }

    @Test
    void deletingAnEarlierChamberRenumbersACleaningAndDeletingItsOwnSaysSo() {
        open(Tools.example2());
        select(new Chamber(1, 3, 1));
        model.delete();
        assertThat(cleaned()).containsExactly(new Chamber(1, 3, 1));
        assertThat(model.warningProperty().get()).isEmpty();
        model.delete();
        assertThat(cleaned()).isEmpty();
        assertThat(model.warningProperty().get()).contains("A cleaning was removed with its chamber");
        workspace.undo();
        assertThat(cleaned()).containsExactly(new Chamber(1, 3, 1));
    }

    @Test
    void aStepAtTheEndOfItsClusterMovesOnToTheNext() {
        select(new Place.OfStep(3, 1));
        model.shift(-1);
        assertThat(cleaned()).containsExactly(new Chamber(2, 5, 1));
        model.shift(1);
        assertThat(workspace.tool()).isEqualTo(Tools.example1());
    }

    @Test
    void eachLimitIsRefusedByName() {
        open(Tools.largest());
        select(new Place.OfStep(1, 1));
        Map.of(
                        PartToPlace.New.CLUSTER,
                        "12 clusters",
                        PartToPlace.New.STEP,
                        "12 steps",
                        PartToPlace.New.CHAMBER,
                        "12 chambers")
                .forEach((part, limit) -> {
                    model.add(part);
                    assertThat(model.warningProperty().get()).contains("at most " + limit);
                });
        assertThat(workspace.tool()).isEqualTo(Tools.largest());
    }

    @Test
    void whatAToolCannotDoWithoutIsKeptWithAReason() {
        Tool least = Tools.line(Tools.cluster(1, 1, Tools.step(1, 50, 5)));
        open(least);
        for (Place place :
                List.of(Station.LOAD_LOCK, new Place.OfCluster(1), new Place.OfRobot(1), new Chamber(1, 1, 1))) {
            select(place);
            model.delete();
            assertThat(model.warningProperty().get()).contains("needs");
            assertThat(workspace.tool()).isEqualTo(least);
        }
    }

    @Test
    void deleteLeavesAloneTheChamberAtWhichAWaferWasPicked() {
        workspace.select(new Selection.OfWafer(3, Optional.of(new Chamber(1, 1, 1)), 1));
        model.delete();
        assertThat(workspace.tool()).isEqualTo(Tools.example1());
    }

    @Test
    void everyPlatformIsFeasibleAndInFreeOrder() {
        for (ToolPlatform platform : ToolPlatform.values()) {
            assertThat(platform.tool().method()).isEqualTo(Method.FREE_ORDER);
            assertThat(Planner.plan(platform.tool()).problem()).isEmpty();
        }
        assertThat(Planner.plan(ToolPlatform.PAPERS_LINE.tool(), Method.CLOSED_FORM)
                        .problem())
                .isEmpty();
    }

    @Test
    void aFrontEndGoesBeforeAnyToolOnceAndMayLoseAllItsSteps() {
        model.add(PartToPlace.New.FRONT_END);
        assertThat(workspace.tool().clusters().subList(1, 4))
                .isEqualTo(Tools.example1().clusters());
        assertThat(cleaned()).containsExactly(new Chamber(4, 1, 1));
        assertThat(Planner.plan(workspace.tool().withoutCleaning(), Method.OPTIMAL)
                        .problem())
                .isEmpty();
        model.add(PartToPlace.New.FRONT_END);
        assertThat(model.warningProperty().get()).contains("has a front end already");
        for (int step : new int[] {3, 1}) {
            select(new Place.OfStep(1, step));
            model.delete();
        }
        assertThat(workspace.tool().cluster(1).steps())
                .containsExactly(PartDefaults.frontEnd().step(2));
        model.add(PartToPlace.New.STEP);
        assertThat(workspace.tool().cluster(1).stepCount()).isEqualTo(2);
        select(new Place.OfCluster(1));
        model.delete();
        assertThat(workspace.tool()).isEqualTo(Tools.example1());
    }

    @Test
    void aNewToolIsFeasibleByEveryMethod() {
        for (Method method : Method.values()) {
            assertThat(Planner.plan(ToolPlatform.ONE_CLUSTER.tool(), method).problem())
                    .isEmpty();
        }
    }
}
