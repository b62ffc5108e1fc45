package clustertakt.ui.shell;

import clustertakt.drawing.Palette;
import clustertakt.model.Method;
import clustertakt.ui.help.About;
import clustertakt.ui.help.Topic;
import clustertakt.ui.verdict.Purposes;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The menus. */
final class MainMenu extends MenuBar {
    private final MainViewModel model;

    private final Commands commands;
    private final Panels panels;

    MainMenu(MainViewModel model, Commands commands, Panels panels) {
        this.model = model;

        this.commands = commands;
        this.panels = panels;
        setMinWidth(USE_PREF_SIZE);
        getMenus().addAll(new FileMenu(model, commands, panels), edit(), plan(), view(), help());
    }

    /** Where the Alt of Alt+F is released before the F, JavaFX takes it for an Alt pressed alone, and closes the menu again. */
    void keepOpenAfterAlt(KeyEvent released) {
        if (released.getCode() == KeyCode.ALT && getMenus().stream().anyMatch(Menu::isShowing)) {
            released.consume();
        }
    }

    private Menu edit() {
        return new Menu(
                "_Edit",
                null,
                history("Undo", "Shortcut+Z", model.undoNameProperty(), model::undo),
                history("Redo", "Shortcut+Y", model.redoNameProperty(), model::redo),
                new SeparatorMenuItem(),
                new ExportMenus(model, commands, panels).clipboard(),
                commands.item("Tool _name and run length", "", () -> {
                    model.selectWholeTool();
                    panels.showInspector();
                }));
    }

    private MenuItem history(String verb, String keys, ReadOnlyStringProperty step, Runnable action) {
        MenuItem item = commands.item(verb, keys, action);
        item.setMnemonicParsing(false);
        step.subscribe(name -> {
            item.setText(name.isEmpty() ? verb : verb + ": " + name);
            item.setDisable(name.isEmpty());
        });
        return item;
    }

    private Menu plan() {
        Menu menu = new Menu("_Plan");
        ToggleGroup methods = new ToggleGroup();
        for (Method method : Method.values()) {
            RadioMenuItem item =
                    commands.bind(new RadioMenuItem(Purposes.line(method)), "", () -> model.useMethod(method));
            item.setToggleGroup(methods);
            model.methodProperty().subscribe(chosen -> item.setSelected(chosen == method));
            menu.getItems().add(item);
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        commands.item("_Trigger cleaning", "Shortcut+T", model::triggerCleaning),
                        commands.item("_How often to clean?", "", () -> panels.askHowOften(Optional.empty())),
                        commands.item(
                                "Go to the next _cleaning",
                                "",
                                () -> panels.showGantt().goToCleaning()),
                        commands.item(
                                "Go to the next _violation",
                                "",
                                () -> panels.showGantt().goToViolation()),
                        new SeparatorMenuItem(),
                        commands.item("_Play or pause", "", model.playback()::togglePlay),
                        commands.item("_Stop", "", model.playback()::stop));
        return menu;
    }

    private Menu view() {
        Menu menu = new Menu("_View");
        int number = 1;
        for (LazyTabs.Entry<?> tab : panels.tabs()) {
            // The row of digits has ten keys and ends with 0.
            String keys = number <= 10 ? "Shortcut+" + (number % 10) : "";
            menu.getItems().add(commands.item(tab.title(), keys, () -> panels.reveal(tab)));
            number++;
        }
        menu.getItems()
                .addAll(
                        commands.item("Lots", "Shortcut+L", panels::showLots),
                        commands.item("Recipes", "Shortcut+R", panels::showRecipes));
        CheckMenuItem dark = commands.bind(new CheckMenuItem("_Dark theme"), "", model::toggleTheme);
        model.paletteProperty().subscribe(palette -> dark.setSelected(palette.equals(Palette.DARK)));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        commands.item("Enlarge or restore the _upper panel", "F7", panels::enlargeUpper),
                        commands.item("Enlarge or restore the _lower panel", "F8", panels::enlargeLower),
                        new SeparatorMenuItem(),
                        commands.item("_Present", "F5", commands::present),
                        dark);
        return menu;
    }

    private Menu help() {
        Menu menu = new Menu("_Help");
        for (Topic topic : Topic.values()) {
            menu.getItems()
                    .add(commands.item(topic.title(), topic == Topic.START ? "F1" : "", () -> commands.help(topic)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        commands.item(
                                "_About ClusterTakt", "", () -> model.dialogs().inform("ClusterTakt", About.text())));
        return menu;
    }
}
