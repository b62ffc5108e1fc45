package clustertakt.ui.files;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Exports to files and pictures to the clipboard. They show the document as it is now, never an older plan. */
public final class ExportsViewModel {
    private static final String FAILURE = "Nothing was exported";

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Chores chores;
    private final FilesViewModel files;
    private Optional<Path> lastFolder = Optional.empty();

    public ExportsViewModel(Workspace workspace, Dialogs dialogs, Chores chores, FilesViewModel files) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.chores = chores;
        this.files = files;
    }

    public void export(Subject subject, Format format) {
        Document document = workspace.document();
        Palette palette = workspace.paletteProperty().get();
        Supplier<Results> results = results();
        write(
                subject.id(),
                format,
                file -> () -> Exports.write(subject, format, results.get(), document.scenarios(), palette, file));
    }

    /** Exports a chart as a view shows it. The name goes into the file's. */
    public void export(String name, Optional<Picture> shown, Format format) {
        shown.ifPresentOrElse(
                picture -> write(name, format, file -> () -> Exports.write(picture, format, file)), this::nothingShown);
    }

    /** Hands the PNG file of a chart to the clipboard. */
    public void copy(Optional<Picture> shown, Consumer<byte[]> clipboard) {
        shown.ifPresentOrElse(
                picture -> chores.run("Copying the picture", "Nothing was copied", () -> Exports.png(picture), png -> {
                    clipboard.accept(png);
                    workspace.tell("The picture is on the clipboard.");
                }),
                this::nothingShown);
    }

    private void nothingShown() {
        dialogs.refuse(
                "There is no picture yet",
                "Try again once the window shows the chart. It is still being computed, or this plan has nothing to show in it.");
    }

    private Supplier<Results> results() {
        Tool tool = workspace.tool();
        Optional<Results> shown =
                workspace.results().filter(results -> results.tool().equals(tool));
        return () -> shown.orElseGet(() -> Results.of(tool));
    }

    private void write(String name, Format format, Function<Path, Callable<List<String>>> writing) {
        String stem = files.originProperty().get().stem() + "-" + name;
        Destinations.choose(dialogs, lastFolder.or(files::folder), stem, format.title(), format.extension())
                .ifPresent(file -> {
                    lastFolder = Optional.ofNullable(file.getParent());
                    if (files.originProperty().get().file().equals(Optional.of(file))) {
                        dialogs.refuse(FAILURE, file.getFileName() + " is the open tool file. Choose another name.");
                        return;
                    }
                    chores.run("Exporting " + file.getFileName(), FAILURE, writing.apply(file), notes -> {
                        workspace.tell("Exported " + file + ".");
                        if (!notes.isEmpty()) {
                            dialogs.inform("About " + file.getFileName(), String.join("\n\n", notes));
                        }
                    });
                });
    }
}
