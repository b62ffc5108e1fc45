package clustertakt.ui.grid;

import clustertakt.ui.fields.Parts;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons, menu entries and keys of a grid's {@link RowCommand}s. */
final class RowControls {
    private RowControls() {}

    /** Returns the button. */
    static Node install(RowCommand command, TableView<?> table, Runnable run) {
        KeyCombination keys = KeyCombination.valueOf(command.keys());
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (keys.match(event) && !(event.getTarget() instanceof TextField)) {
                event.consume();
                run.run();
            }
        });
        MenuItem item = new MenuItem(command.text());
        item.setOnAction(event -> run.run());
        table.getContextMenu().getItems().add(item);
        Button button = Parts.button(command.icon().isPresent() ? "" : command.text(), run);
        command.icon().ifPresent(icon -> button.setGraphic(new FontIcon(icon)));
        button.setId(
                table.getId() + "-" + command.text().toLowerCase(Locale.ROOT).replace(' ', '-'));
        button.setAccessibleText(command.text());
        button.setTooltip(new Tooltip(command.text() + " (" + keys.getDisplayText() + ")"));
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }
}
