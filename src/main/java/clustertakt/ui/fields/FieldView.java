package clustertakt.ui.fields;

import java.util.Locale;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** A text field for an input. Enter and leaving commit it, Escape takes it back, and the arrow keys step it. */
public final class FieldView extends TextField {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Y");
    private static final KeyCombination REDO_TOO = KeyCombination.valueOf("Shortcut+Shift+Z");

    private final FieldViewModel model;

    public FieldView(FieldViewModel model) {
        this.model = model;
        Input input = model.input();
        setId(input.name().toLowerCase(Locale.ROOT).replace(' ', '-'));
        setAccessibleText(input.name());
        promptTextProperty().bind(model.promptProperty());
        // Numbers stay at the left, as JavaFX draws the caret of a right-aligned field one character behind.
        textProperty().bindBidirectional(model.textProperty());
        accessibleHelpProperty().bind(model.errorProperty());
        model.errorProperty().addListener((error, before, now) -> pseudoClassStateChanged(DANGER, !now.isEmpty()));
        focusedProperty().addListener((focus, before, now) -> {
            if (!now) {
                model.commit();
            }
        });
        if (input.kind() != Input.Kind.NAME) {
            Parts.selectOnClick(this);
        }
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    /**
     * Commits the field that is being typed in, if there is one. Menus and drawings do not take the focus, so a command
     * calls this first. Returns why the text cannot be used, if it cannot.
     */
    public static Optional<String> commitTyping(Scene scene) {
        return scene.getFocusOwner() instanceof FieldView field && !field.model.commit()
                ? Optional.of(field.model.errorProperty().get())
                : Optional.empty();
    }

    /** Makes a click anywhere else commit the field that is being typed in. */
    public static void commitOnClicks(Scene scene) {
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (scene.getFocusOwner() instanceof FieldView field
                    && !field.contains(field.sceneToLocal(event.getSceneX(), event.getSceneY()))) {
                field.model.commit();
            }
        });
    }

    private void pressed(KeyEvent event) {
        KeyCode code = event.getCode();
        if (code == KeyCode.ENTER) {
            if (model.commit()) {
                selectAll();
            }
        } else if (code == KeyCode.ESCAPE) {
            model.revert();
            selectAll();
        } else if ((code == KeyCode.UP || code == KeyCode.DOWN) && model.input().kind() != Input.Kind.NAME) {
            model.step((code == KeyCode.UP ? 1 : -1) * (event.isShiftDown() ? 10 : 1));
            selectAll();
        } else if (UNDO.match(event)) {
            model.undo();
        } else if (REDO.match(event) || REDO_TOO.match(event)) {
            model.redo();
        } else {
            return;
        }
        event.consume();
    }
}
