package clustertakt.ui.shell;

import clustertakt.drawing.Picture;
import clustertakt.drawing.layout.LayoutPictures;
import clustertakt.drawing.workload.WorkloadPictures;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** The menus that export to a file and copy a picture. */
final class ExportMenus {
    private final MainViewModel model;
    private final Commands commands;
    private final Panels panels;

    ExportMenus(MainViewModel model, Commands commands, Panels panels) {
        this.model = model;
        this.commands = commands;
        this.panels = panels;
    }

    Menu files() {
        Menu menu = new Menu("_Export");
        for (Subject subject : Subject.values()) {
            if (subject == Subject.GANTT || subject == Subject.TABLES) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            MenuItem item = whole(subject);
            if (subject.needsRun()) {
                model.exports().lacksRunProperty().subscribe(item::setDisable);
            }
            menu.getItems().add(item);
            if (subject == Subject.GANTT) {
                menu.getItems().add(shown("Gantt chart as zoomed", "gantt", panels::ganttPicture));
            } else if (subject == Subject.WORKLOAD) {
                menu.getItems().add(shown("What-if chart", "what-if", panels::whatIfPicture));
            }
        }
        return menu;
    }

    Menu clipboard() {
        return new Menu(
                "Copy _picture",
                null,
                copy("Gantt chart", panels::ganttPicture),
                copy("Layout", () -> model.exports().draw(LayoutPictures::of)),
                copy("Workload chart", () -> model.exports().draw(WorkloadPictures::of)),
                copy("What-if chart", panels::whatIfPicture));
    }

    ContextMenu whatIf() {
        return new ContextMenu(
                copy("Copy picture", panels::whatIfPicture),
                shown("Export chart", "what-if", panels::whatIfPicture),
                new SeparatorMenuItem(),
                whole(Subject.REPORT),
                whole(Subject.TABLES));
    }

    private MenuItem whole(Subject subject) {
        return formats(
                subject.title(),
                subject.formats(),
                format -> model.exports().export(subject, format, panels::whatIfAsShown));
    }

    private MenuItem copy(String title, Supplier<Optional<Picture>> picture) {
        return commands.item(
                title,
                "",
                () -> model.exports()
                        .copy(
                                model.exports().current(picture),
                                png -> Clipboard.getSystemClipboard()
                                        .setContent(
                                                Map.of(DataFormat.IMAGE, new Image(new ByteArrayInputStream(png))))));
    }

    private MenuItem shown(String title, String name, Supplier<Optional<Picture>> picture) {
        return formats(
                title,
                Subject.GANTT.formats(),
                format -> model.exports().export(name, model.exports().current(picture), format));
    }

    private MenuItem formats(String title, List<Format> formats, Consumer<Format> export) {
        Function<Format, Runnable> command = format -> commands.onWholeDocument(() -> export.accept(format));
        if (formats.size() == 1) {
            return commands.item(title + " (" + formats.get(0).title() + ")…", "", command.apply(formats.get(0)));
        }
        return new Menu(
                title,
                null,
                formats.stream()
                        .map(format -> commands.item(format.title() + "…", "", command.apply(format)))
                        .toArray(MenuItem[]::new));
    }
}
