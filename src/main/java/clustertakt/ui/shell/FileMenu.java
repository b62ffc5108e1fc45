package clustertakt.ui.shell;

import clustertakt.ui.files.FilesViewModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The File menu. */
final class FileMenu extends Menu {
    private final MainViewModel model;
    private final Commands commands;

    FileMenu(MainViewModel model, Commands commands, Panels panels) {
        super("_File");
        this.model = model;
        this.commands = commands;
        FilesViewModel files = model.files();
        Menu recent = new Menu("Open _recent");
        setOnShowing(event -> fillRecent(recent));
        getItems()
                .addAll(
                        commands.item("_New…", "Shortcut+N", () -> commands.newTool(panels::showLayout)),
                        commands.item("_Open…", "Shortcut+O", files::open),
                        recent,
                        commands.item("Open sa_mple…", "Shortcut+Shift+O", commands::openSample),
                        commands.item("Recover _unsaved work…", "", model::offerRecovery),
                        new SeparatorMenuItem(),
                        commands.item("_Save", "Shortcut+S", commands.onWholeDocument(files::save)),
                        commands.item("Save _as…", "Shortcut+Shift+S", commands.onWholeDocument(files::saveAs)),
                        new ExportMenus(model, commands, panels).files(),
                        new SeparatorMenuItem(),
                        commands.item("_Quit", "Shortcut+Q", commands::quit));
    }

    private void fillRecent(Menu menu) {
        List<MenuItem> items = new ArrayList<>();
        for (Path file : model.settings().recent()) {
            MenuItem item = commands.item(
                    file.getFileName() + "  –  " + file.getParent(),
                    "",
                    () -> model.files().open(file));
            item.setMnemonicParsing(false);
            items.add(item);
        }
        menu.setDisable(items.isEmpty());
        items.add(new SeparatorMenuItem());
        items.add(commands.item("Clear the list", "", model.settings()::clearRecent));
        menu.getItems().setAll(items);
    }
}
