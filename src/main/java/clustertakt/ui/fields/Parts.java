package clustertakt.ui.fields;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small pieces that the panels share. */
public final class Parts {
    private static final Pattern UNIT = Pattern.compile("(?<=\\d) (?=s\\b|%)");

    private Parts() {}

    /** A label that wraps, and that a tight parent does not cut off. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Keeps each number on one line with its unit. */
    public static String unbroken(String text) {
        return UNIT.matcher(text).replaceAll("\u00a0");
    }

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().addAll(styles);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A click selects the whole number, so that typing replaces it. A second click places the caret, and a drag selects as usual. */
    public static void selectOnClick(TextField field) {
        AtomicBoolean entered = new AtomicBoolean();
        field.focusedProperty().addListener((focus, before, now) -> entered.set(false));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                entered.set(false);
            }
        });
        field.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (!entered.getAndSet(true) && field.getSelection().getLength() == 0) {
                field.selectAll();
            }
        });
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives the node the pseudo-class of the state, and the icon its shape. */
    public static void mark(Node node, FontIcon icon, State state) {
        for (State each : State.values()) {
            node.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass(each.name().toLowerCase(Locale.ROOT)), each == state);
        }
        icon.setIconCode(
                switch (state) {
                    case GOOD -> Feather.CHECK_CIRCLE;
                    case BAD -> Feather.X_OCTAGON;
                    case NEUTRAL -> Feather.MINUS_CIRCLE;
                });
    }

    /** Runs the update when a source changes while the node is in a scene, and each time it enters one. */
    public static void whileShown(Node node, Runnable update, ObservableValue<?>... sources) {
        ChangeListener<Object> listener = (source, before, now) -> {
            if (node.getScene() != null) {
                update.run();
            }
        };
        node.sceneProperty().addListener(listener);
        for (ObservableValue<?> source : sources) {
            source.addListener(listener);
        }
    }
}
