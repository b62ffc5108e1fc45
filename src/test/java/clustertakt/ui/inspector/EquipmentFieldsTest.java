package clustertakt.ui.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.model.BufferStep;
import clustertakt.model.Document;
import clustertakt.model.Handling;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.ui.ViewTest;
import clustertakt.ui.fields.FieldView;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EquipmentFieldsTest extends ViewTest {
    private static final Place.OfStep STEP = new Place.OfStep(2, 1);

    @Override
    protected Parent view(Workspace shown) {
        return new InspectorView(new InspectorViewModel(shown));
    }

    private void select(Place place) {
        interact(() -> workspace.select(new Selection.OfPlace(place)));
        settle();
    }

    private List<String> controls() {
        return onFx(() -> lookup(node -> node instanceof FieldView || node instanceof CheckBox).queryAll().stream()
                .map(Node::getId)
                .toList());
    }

    private void enter(String... fieldsAndTexts) {
        for (int at = 0; at < fieldsAndTexts.length; at += 2) {
            TextField field = lookup("#" + fieldsAndTexts[at]).query();
            String text = fieldsAndTexts[at + 1];
            interact(() -> {
                field.requestFocus();
                field.setText(text);
            });
            type(KeyCode.ENTER);
        }
        settle();
    }

    private void click(String id) {
        clickOn("#" + id);
        settle();
    }

    @Test
    void thePapersKindOfToolShowsNoFieldOfEquipmentUntilItIsAskedFor() {
        assertThat(controls()).containsExactlyInAnyOrder("name", "wafers-in-the-run", "one-lot");
        select(new Station.Buffer(1));
        assertThat(controls()).containsExactly("buffer-name");
        select(STEP);
        assertThat(controls())
                .containsExactlyInAnyOrder("step-name", "chambers", "process-time", "residency-limit", "clean-every");
        select(new Place.OfRobot(1));
        assertThat(controls()).containsExactlyInAnyOrder("cluster-name", "place-time", "pick-time", "move-time");
        click("more-fields");
        assertThat(controls()).contains("two-arms", "hold-limit");
        enter("hold-limit", "30");
        click("more-fields");
        assertThat(controls()).contains("hold-limit");
        enter("hold-limit", "");
        assertThat(controls()).contains("hold-limit");
    }

    @Test
    void everyFieldOfARealToolCanBeSetAndUndone() {
        click("more-fields");
        click("one-lot");
        enter("safety-margin", "1", "place-time-at-the-port", "2", "pick-time-at-the-port", "3");
        select(new Place.OfRobot(2));
        click("two-arms");
        enter("swap-time", "0,5", "pick-time", "4", "hold-limit", "50");
        select(STEP);
        enter("process-spread", "5", "place-time-here", "6", "pick-time-here", "7");
        select(new Station.Buffer(1));
        click("two-slots");
        click("load-lock");
        enter("modules", "3", "pump-time", "8", "vent-time", "9", "cooling-time", "10", "limit-on-the-way-back", "110");
        enter(
                "place-on-the-way-back",
                "1.5",
                "pick-on-the-way-back",
                "2.5",
                "stay-on-the-way-in",
                "11",
                "limit-on-the-way-in",
                "120");
        enter("place-on-the-way-in", "3.5", "pick-on-the-way-in", "4.5");

        Tool expected = Tools.example1()
                .withLot(true)
                .withMargin(1)
                .withPort(handling(2, 3))
                .withCluster(
                        2,
                        it -> it.withRobot(it.robot()
                                .withArms(2)
                                .withSwap(OptionalDouble.of(0.5))
                                .withUnload(OptionalDouble.of(4))
                                .withHoldLimit(50)))
                .withStep(STEP, it -> it.withSpread(5).withHandling(handling(6, 7)))
                .withBuffer(
                        1,
                        it -> RealTools.locks(3, 2, 8, 9)
                                .withBack(new BufferStep.Passage(10, 110, handling(1.5, 2.5)))
                                .withOut(new BufferStep.Passage(11, 120, handling(3.5, 4.5))));
        assertThat(onFx(workspace::tool)).isEqualTo(expected);
        interact(() -> {
            while (!workspace.undoNameProperty().get().isEmpty()) {
                workspace.undo();
            }
        });
        assertThat(onFx(workspace::tool)).isEqualTo(Tools.example1());
    }

    @Test
    void aValueThatNoToolCanHaveIsExplainedAndNotTaken() {
        interact(() ->
                workspace.open(new Document(RealTools.sample("two-armed-etcher").withMethod(Method.OPTIMAL))));
        select(new Place.OfRobot(2));
        enter("swap-time", "3");
        assertThat(lookup("#swap-time").query().getAccessibleHelp())
                .isEqualTo("Swap time must be at most the move time of 2 s, but is 3.");
        assertThat(onFx(workspace::tool).cluster(2).robot().swap()).isEqualTo(1);
    }

    private static Handling handling(double load, double unload) {
        return new Handling(OptionalDouble.of(load), OptionalDouble.of(unload));
    }
}
