package clustertakt.ui.gantt;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Desktop;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the chart can be told to do: the one list behind its keys, its buttons and its help. */
enum Command {
    GO_TO_CLEANING("Go to cleaning", Feather.FLAG, KeyCode.C, ""),
    GO_TO_VIOLATION("Go to violation", Feather.ALERT_TRIANGLE, KeyCode.V, ""),
    FIND_WAFER("Find a wafer by its number", Feather.SEARCH, KeyCode.UNDEFINED, "/"),
    OVERLAY("Change the overlay", Feather.LAYERS, KeyCode.O, ""),
    ZOOM_IN("Zoom in", Feather.ZOOM_IN, KeyCode.W, "+"),
    ZOOM_OUT("Zoom out", Feather.ZOOM_OUT, KeyCode.S, "-"),
    EARLIER("Move to earlier", Feather.CHEVRON_LEFT, KeyCode.A, ""),
    LATER("Move to later", Feather.CHEVRON_RIGHT, KeyCode.D, ""),
    FIT("Fit the selection", Feather.CROSSHAIR, KeyCode.F, ""),
    WHOLE_RUN("Show the whole run", Feather.MAXIMIZE, KeyCode.HOME, ""),
    COLLAPSE("Collapse or expand all clusters", Feather.LIST, KeyCode.E, ""),
    LEGEND("Show or hide the legend", Feather.INFO, KeyCode.L, ""),
    PREVIOUS_BAR("Select the previous bar", Feather.ARROW_LEFT, KeyCode.LEFT, ""),
    NEXT_BAR("Select the next bar", Feather.ARROW_RIGHT, KeyCode.RIGHT, ""),
    BAR_ABOVE("Select the bar above", Feather.ARROW_UP, KeyCode.UP, ""),
    BAR_BELOW("Select the bar below", Feather.ARROW_DOWN, KeyCode.DOWN, ""),
    RAISE_SIGNAL("Raise a cleaning signal", Feather.BELL, KeyCode.R, ""),
    REMOVE_CLEANING("Remove the cleaning", Feather.TRASH_2, KeyCode.DELETE, ""),
    DISMISS("Cancel a drag, or deselect", Feather.X, KeyCode.ESCAPE, ""),
    HELP("List the keys and gestures", Feather.HELP_CIRCLE, KeyCode.UNDEFINED, "?");

    private final String title;
    private final Feather icon;
    private final KeyCode key;

    /** Matched as typed, since the key that gives it differs from one keyboard layout to the next. */
    private final String character;

    Command(String title, Feather icon, KeyCode key, String character) {
        this.title = title;
        this.icon = icon;
        this.key = key;
        this.character = character;
    }

    /** The command of a key press or a typed character. Ctrl, Alt and Cmd are left to the window. */
    static Optional<Command> of(KeyEvent event) {
        boolean typed = event.getEventType().equals(KeyEvent.KEY_TYPED);
        if (typed
                ? !Desktop.current().isText(event)
                : event.isControlDown() || event.isAltDown() || event.isMetaDown()) {
            return Optional.empty();
        }
        // The key that a Mac labels "delete" is Backspace.
        KeyCode code = event.getCode() == KeyCode.BACK_SPACE ? KeyCode.DELETE : event.getCode();
        return Arrays.stream(values())
                .filter(command -> typed
                        ? !command.character.isEmpty() && command.character.equals(event.getCharacter())
                        : command.key != KeyCode.UNDEFINED && command.key == code)
                .findFirst();
    }

    String title() {
        return title;
    }

    /** "W or +". */
    String keys() {
        return key == KeyCode.UNDEFINED ? character : key.getName() + (character.isEmpty() ? "" : " or " + character);
    }

    /** The id of its control: "gantt-zoom-in". */
    String id() {
        return "gantt-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Gives a control this command's id, name and tooltip. */
    <C extends Control> C describe(C control) {
        control.setId(id());
        control.setAccessibleText(title);
        control.setTooltip(new Tooltip(title + " (" + keys() + ")"));
        if (control instanceof Labeled labeled) {
            labeled.setGraphic(new FontIcon(icon));
            labeled.getStyleClass().add(Styles.FLAT);
            labeled.setMinWidth(Region.USE_PREF_SIZE);
        }
        return control;
    }

    Button button(Consumer<Command> commands) {
        Button button = describe(new Button());
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setOnAction(event -> commands.accept(this));
        return button;
    }
}
