package clustertakt.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.drawing.layout.Camera;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Step;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class LayoutViewTest extends LayoutWindow {
    private static final Place.OfStep FIRST = new Place.OfStep(1, 1);

    @Test
    void exampleOneIsBuiltFromANewDocumentWithMouseAndKeyboardAlone() {
        interact(() -> workspace.open(new Document(ToolPlatform.ONE_CLUSTER.tool())));
        clickOn(at(new DropSpot.Joint(1)));
        drag("#add-cluster").dropTo(at(new DropSpot.Joint(2)));
        clickOn(at(new DropSpot.Gap(2, 1)));
        doubleClickOn(at(new Chamber(1, 1, 1)));
        String[][] recipe = {
            {"100", "2"}, {"80", "2"}, {"174", "3"}, {"180", "3"}, {"100", "2"}, {"100", "2"}, {"80", "2"}
        };
        List<Place.OfStep> steps = tool().processSteps();
        for (int index = 0; index < recipe.length; index++) {
            if (index > 0) {
                clickOn(at(steps.get(index))).type(KeyCode.ENTER);
            }
            write(recipe[index][0], 0).push(KeyCode.SHIFT, KeyCode.TAB);
            enter(recipe[index][1], KeyCode.ENTER);
        }
        drag("#add-cleaning").dropTo(at(new Chamber(3, 1, 1)));
        type(KeyCode.ENTER);
        write("2:37", 0).push(KeyCode.SHIFT, KeyCode.TAB);
        enter("6", KeyCode.ENTER);
        settle();

        assertThat(tool().clusters()).isEqualTo(Tools.example1().clusters());
        assertThat(tool().cleanings()).isEqualTo(Tools.example1().cleanings());
        Plan plan = onFx(workspace::results).orElseThrow().chosen();
        assertThat(plan.feasible()).isTrue();
        assertThat(plan.rhythm().orElseThrow().cycleTime()).isCloseTo(66, within(1e-6));
    }

    @Test
    void aClickSelectsWhatIsUnderIt() {
        for (Place place :
                List.of(FIRST, new Chamber(2, 2, 3), new Station.Buffer(2), new Place.OfRobot(1), Station.LOAD_LOCK)) {
            clickOn(at(place));
            assertThat(workspace.selection()).isEqualTo(new Selection.OfPlace(place));
        }
        clickOn(middleOf(plan -> plan.badgeOf(new Chamber(3, 1, 1))));
        assertThat(workspace.selection()).isEqualTo(new Selection.OfCleaning(0));
        type(KeyCode.DELETE);
        assertThat(tool().cleanings()).isEmpty();
    }

    @Test
    void theMenuOfAChamberTriggersACleaningAndDeletesTheChamberWithIt() {
        chooseFromMenu(at(new Chamber(1, 1, 2)), "Trigger cleaning");
        assertThat(tool().cleanings()).extracting(Cleaning::chamber).endsWith(new Chamber(1, 1, 2));
        chooseFromMenu(at(new Chamber(1, 1, 2)), "Delete chamber");
        assertThat(tool().cleanings()).isEqualTo(Tools.example1().cleanings());
        assertThat(textOf("#layout-hint")).contains("Undo brings it back");
    }

    @Test
    void aDraggedStepMovesOnTheDropAsOneNamedUndoStep() {
        drag(at(new Place.OfStep(3, 1))).moveTo(at(new DropSpot.Gap(1, 0)));
        assertThat(tool()).isEqualTo(Tools.example1());
        drop();
        assertThat(tool().cleanings().get(0).chamber()).isEqualTo(new Chamber(1, 1, 1));
        assertThat(workspace.undoNameProperty().get()).isEqualTo("Move C3.S1");
        interact(workspace::undo);
        assertThat(tool()).isEqualTo(Tools.example1());
        assertThat(workspace.selection()).isEqualTo(new Selection.OfPlace(new Place.OfStep(3, 1)));
    }

    @Test
    void aBufferMovesWithinItsClusterAndIsRefusedElsewhereWithAReason() {
        drag(at(new Station.Buffer(2))).dropTo(at(new DropSpot.Gap(1, 0)));
        assertThat(tool()).isEqualTo(Tools.example1());
        assertThat(textOf("#layout-hint")).contains("moves only within");
        drag(at(new Station.Buffer(2))).dropTo(at(new DropSpot.Gap(2, 1)));
        assertThat(tool().cluster(2).bufferStep()).hasValue(2);
    }

    @Test
    void escapeCancelsADrag() {
        drag(at(FIRST)).moveTo(at(new DropSpot.Gap(2, 1))).type(KeyCode.ESCAPE).drop();
        drag("#add-step")
                .moveTo(at(new DropSpot.Gap(2, 1)))
                .type(KeyCode.ESCAPE)
                .drop();
        assertThat(tool()).isEqualTo(Tools.example1());
    }

    @Test
    void chambersAndCleaningsComeFromThePaletteAndFromAPlus() {
        drag("#add-chamber").dropTo(at(FIRST));
        clickOn(at(new DropSpot.Parallel(FIRST)));
        clickOn("#add-chamber");
        assertThat(tool().step(FIRST).chambers()).isEqualTo(5);
        drag("#add-cleaning").dropTo(at(new Place.OfRobot(2)));
        assertThat(textOf("#layout-hint")).isEqualTo("Only a process chamber can be cleaned.");
        drag("#add-cleaning").dropTo(at(new Chamber(1, 1, 4)));
        assertThat(tool().cleanings()).extracting(Cleaning::chamber).endsWith(new Chamber(1, 1, 4));
    }

    @Test
    void aDoubleClickEditsTheNameInPlaceAndABadTimeIsExplainedAndNotTaken() {
        doubleClickOn(middleOf(plan -> plan.nameOf(FIRST)));
        enter("Etch", KeyCode.TAB);
        type(KeyCode.TAB);
        enter("soon", KeyCode.ENTER);
        assertThat(textOf("#inline-note")).contains("is not a time");
        type(KeyCode.ESCAPE);
        assertThat(tool().step(FIRST)).isEqualTo(Tools.example1().step(FIRST).withName("Etch"));
    }

    @Test
    void whatIsTypedIsKeptWhenTheUserClicksElsewhere() {
        clickOn(at(FIRST)).type(KeyCode.ENTER).write("97,5", 0).clickOn(at(new Place.OfRobot(3)));
        assertThat(tool().step(FIRST).process()).isEqualTo(97.5);
    }

    @Test
    void afterAnyClickTheKeyboardSelectsRenamesCopiesMovesAndDeletes() {
        rightClickOn(at(Station.LOAD_LOCK));
        type(KeyCode.RIGHT, 3).type(KeyCode.F2);
        enter("Degas", KeyCode.ENTER);
        assertThat(lookup("#layout-canvas").query().getAccessibleText()).contains("Degas: 2 chambers, process 100 s");
        push(KeyCode.SHORTCUT, KeyCode.D).push(KeyCode.ALT, KeyCode.RIGHT);
        assertThat(tool().cluster(1).steps()).extracting(Step::name).containsExactly("Degas", "", "Degas", "");
        type(KeyCode.DELETE)
                .type(KeyCode.LEFT, 3)
                .push(KeyCode.SHORTCUT, KeyCode.C)
                .push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(tool().clusterCount()).isEqualTo(4);
        assertThat(tool().cluster(2)).isEqualTo(tool().cluster(1));
        type(KeyCode.RIGHT, 2)
                .type(KeyCode.DOWN, 2)
                .push(KeyCode.SHIFT, KeyCode.F10)
                .clickOn("Trigger cleaning");
        assertThat(tool().cleanings())
                .extracting(Cleaning::chamber)
                .containsExactly(new Chamber(4, 1, 1), new Chamber(2, 1, 2));
    }

    @Test
    void zoomKeepsThePointUnderThePointerSurvivesAnEditAndEndsWithFit() {
        Camera fitted = viewport().camera();
        clickOn("#layout-zoom-in");
        double before = viewport().camera().zoom();
        assertThat(before).isGreaterThan(fitted.zoom());
        Point2D chamber = at(new Chamber(2, 1, 2));
        moveTo(chamber).scroll(1, VerticalDirection.UP);
        assertThat(viewport().camera().zoom()).isNotEqualTo(before);
        assertThat(at(new Chamber(2, 1, 2)).distance(chamber)).isLessThan(2);
        drag(chamber, MouseButton.MIDDLE).dropBy(-80, 0);
        assertThat(at(new Chamber(2, 1, 2)).getX()).isCloseTo(chamber.getX() - 80, within(2.0));
        Camera zoomed = viewport().camera();
        interact(() -> workspace.edit("Change", tool -> tool.withWafers(9)));
        assertThat(viewport().camera()).isEqualTo(zoomed);
        clickOn("#layout-fit");
        assertThat(viewport().camera()).isEqualTo(fitted);
    }

    @Test
    void theLargestToolOpensReadableAndTheNavigatorReachesItsEnd() {
        interact(() -> workspace.open(new Document(Tools.largest().withWafers(1))));
        settle();
        assertThat(viewport().camera().zoom()).isGreaterThanOrEqualTo(0.5);
        moveTo("#layout-navigator").moveBy(193, 0).clickOn(MouseButton.PRIMARY);
        clickOn(at(new Place.OfRobot(12)));
        assertThat(workspace.selection()).isEqualTo(new Selection.OfPlace(new Place.OfRobot(12)));
    }
}
