package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import clustertakt.model.Method;
import clustertakt.ui.fields.Desktop;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.playback.PlaybackBar;
import clustertakt.ui.verdict.Purposes;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The menus and the toolbar, in one row to spare the height of a small screen. */
final class TopBar extends HBox {
    /** Below this width the choice of method is left to the verdict card and the Plan menu. */
    private static final double WIDTH_FOR_METHODS = 1350;

    private static final double WIDTH_FOR_WORDS = 1100;

    private final MainViewModel model;
    private final Commands commands;

    TopBar(MainViewModel model, Commands commands, MenuBar menus) {
        this.model = model;
        this.commands = commands;
        getStyleClass().add("top-bar");
        getChildren().add(menus);
    }

    /** Adds the toolbar. */
    void fillIn() {
        Button trigger = commands.bind(
                new Button("Trigger cleaning", new FontIcon(Feather.DROPLET)),
                "trigger-cleaning",
                Desktop.current().hint("Clean the selected chamber (Ctrl+T)"),
                model::triggerCleaning);
        trigger.getStyleClass().add(Styles.ACCENT);
        Button theme = icon("theme", Feather.MOON, "Light or dark theme", model::toggleTheme);
        Button present = commands.bind(
                new Button("Present", new FontIcon(Feather.MONITOR)),
                "present",
                "Show the run on the whole screen (F5)",
                commands::present);
        Node methods = methods();
        ToolBar tools = new ToolBar(
                history("Undo", Feather.CORNER_UP_LEFT, model.undoNameProperty(), model::undo),
                history("Redo", Feather.CORNER_UP_RIGHT, model.redoNameProperty(), model::redo),
                methods,
                trigger,
                new PlaybackBar(model.playback()),
                Parts.spacer(),
                present,
                theme);
        tools.setPrefWidth(0);
        setHgrow(tools, Priority.ALWAYS);
        getChildren().add(tools);
        int place = tools.getItems().indexOf(methods);
        widthProperty().subscribe(now -> {
            if (now.doubleValue() < WIDTH_FOR_METHODS) {
                tools.getItems().remove(methods);
            } else if (!tools.getItems().contains(methods)) {
                tools.getItems().add(place, methods);
            }
            ContentDisplay display =
                    now.doubleValue() < WIDTH_FOR_WORDS ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT;
            trigger.setContentDisplay(display);
            present.setContentDisplay(display);
        });
    }

    private Button icon(String id, Ikon icon, String help, Runnable action) {
        Button button = commands.bind(new Button("", new FontIcon(icon)), id, help, action);
        button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
        return button;
    }

    private Button history(String verb, Ikon icon, ReadOnlyStringProperty step, Runnable action) {
        Button button = icon(verb.toLowerCase(Locale.ROOT), icon, verb, action);
        step.subscribe(name -> {
            button.setDisable(name.isEmpty());
            button.getTooltip().setText(verb + ": " + name);
        });
        return button;
    }

    private Node methods() {
        return new SegmentedButton(Stream.of(Method.values()).map(this::method).toArray(ToggleButton[]::new));
    }

    private ToggleButton method(Method method) {
        ToggleButton button = new ToggleButton(method.title());
        Runnable follow = () -> button.setSelected(model.methodProperty().getValue() == method);
        commands.bind(button, "method-" + method.id(), Purposes.line(method), () -> {
            model.useMethod(method);
            follow.run();
        });

        model.methodProperty().subscribe(chosen -> follow.run());
        return button;
    }
}
