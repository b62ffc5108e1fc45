package clustertakt.ui.shell;

import clustertakt.model.Document;
import clustertakt.ui.files.FilesViewModel;
import clustertakt.ui.layout.Blueprints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The File menu. */
final class FileMenu extends Menu {
    private final Desk desk;
    private final Commands commands;

    FileMenu(Desk desk, Commands commands, Panels panels) {
        super("_File");
        this.desk = desk;
        this.commands = commands;
        FilesViewModel files = desk.files();
        Menu recent = new Menu("Open _recent");
        setOnShowing(event -> fillRecent(recent));
        getItems()
                .addAll(
                        commands.item(
                                "_New",
                                "Shortcut+N",
                                () -> files.start("Untitled", new Document(Blueprints.newTool()), panels::showLayout)),
                        commands.item("_Open…", "Shortcut+O", files::open),
                        recent,
                        commands.item("Open sa_mple…", "Shortcut+Shift+O", commands::openSample),
                        commands.item(
                                "Recover _unsaved work…",
                                "",
                                () -> desk.recovery()
                                        .offer(() -> desk.workspace().tell("There is no work to recover."))),
                        new SeparatorMenuItem(),
                        commands.item("_Save", "Shortcut+S", commands.onWholeDocument(files::save)),
                        commands.item("Save _as…", "Shortcut+Shift+S", commands.onWholeDocument(files::saveAs)),
                        new ExportMenus(desk, commands, panels).files(),
                        new SeparatorMenuItem(),
                        commands.item("_Quit", "Shortcut+Q", commands::quit));
    }

    private void fillRecent(Menu menu) {
        List<MenuItem> items = new ArrayList<>();
        for (Path file : desk.settings().recent()) {
            MenuItem item = commands.item(
                    file.getFileName() + "  –  " + file.getParent(),
                    "",
                    () -> desk.files().open(file));
            item.setMnemonicParsing(false);
            items.add(item);
        }
        menu.setDisable(items.isEmpty());
        items.add(new SeparatorMenuItem());
        items.add(commands.item("Clear the list", "", desk.settings()::clearRecent));
        menu.getItems().setAll(items);
    }
}
