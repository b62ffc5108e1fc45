package clustertakt.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.model.Place;
import clustertakt.ui.fields.FieldView;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class FieldsTest extends WindowTest {
    private static final Place.OfStep STEP = new Place.OfStep(2, 1);

    @Test
    void aClickSelectsANumberSoThatTypingReplacesIt() {
        select(STEP);
        clickOn("#chambers").write("4").type(KeyCode.ENTER);
        assertThat(onFx(workspace::tool).step(STEP).chambers()).isEqualTo(4);
        clickOn("#chambers").write("2").type(KeyCode.ENTER);
        assertThat(onFx(workspace::tool).step(STEP).chambers()).isEqualTo(2);
    }

    @Test
    void aSecondClickPlacesTheCaret() {
        select(STEP);
        clickOn("#chambers").clickOn("#chambers");
        assertThat(onFx(lookup("#chambers").queryTextInputControl()::getSelectedText))
                .isEmpty();
    }

    @Test
    void aStepsFieldsComeInOneOrderInInspectorLayoutAndTable() {
        select(STEP);
        List<String> order = inspectorFields().subList(0, 4);
        interact(lookup("#layout-canvas").query()::requestFocus);
        type(KeyCode.F2);
        assertThat(tabThrough(4, false)).isEqualTo(order);
        showTab("recipe-table");
        clickOn(cell("#recipe", 0, 1));
        assertThat(tabThrough(4, true)).isEqualTo(order);
    }

    @Test
    void aCleaningsFieldsComeInOneOrderInInspectorLayoutAndTable() {
        List<String> order = inspectorFields();
        interact(lookup("#layout-canvas").query()::requestFocus);
        type(KeyCode.F2);
        assertThat(tabThrough(3, false)).isEqualTo(order);
        showTab("cleanings");
        clickOn(cell("#cleanings", 0, 3));
        assertThat(tabThrough(3, true)).isEqualTo(order);
    }

    private List<String> inspectorFields() {
        List<String> names = new ArrayList<>();
        interact(() -> collect(lookup("#inspector").query(), names));
        return names;
    }

    private static void collect(Node node, List<String> names) {
        if (node instanceof FieldView field) {
            names.add(field.getAccessibleText());
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(child -> collect(child, names));
        }
    }

    private List<String> tabThrough(int count, boolean cells) {
        List<String> names = new ArrayList<>();
        while (names.size() < count) {
            if (cells) {
                type(KeyCode.F2);
            }
            names.add(onFx(() -> stage.getScene().getFocusOwner().getAccessibleText()));
            type(KeyCode.TAB);
        }
        type(KeyCode.ESCAPE);
        return names;
    }
}
