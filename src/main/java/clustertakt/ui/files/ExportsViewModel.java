package clustertakt.ui.files;

import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.model.WhatIf;
import clustertakt.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;

/** Exports to files and pictures to the clipboard. They show the document as it is now, never an older plan. */
public final class ExportsViewModel {
    private static final String FAILURE = "Nothing was exported";

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FileJobs jobs;
    private final FilesViewModel files;
    private Optional<Path> lastFolder = Optional.empty();

    public ExportsViewModel(Workspace workspace, Dialogs dialogs, FileJobs jobs, FilesViewModel files) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.files = files;
    }

    /** True where the tool is planned and has no run, so that there is nothing to export of one. */
    public ObservableValue<Boolean> lacksRunProperty() {
        return workspace
                .resultsProperty()
                .map(results -> results.filter(it -> it.index().isEmpty()).isPresent());
    }

    /** A picture of the latest results; empty while there are none. */
    public Optional<Picture> draw(BiFunction<Results, Palette, Picture> drawing) {
        return workspace
                .results()
                .map(results ->
                        drawing.apply(results, workspace.paletteProperty().get()));
    }

    /** A view's picture, except while planning goes on and the views show an older recipe. */
    public Optional<Picture> current(Supplier<Optional<Picture>> picture) {
        return workspace.planning().busyProperty().get() ? Optional.empty() : picture.get();
    }

    /** The what-if choices may be added to for this export alone. */
    public void export(Subject subject, Format format, UnaryOperator<WhatIf> asShown) {
        Document document = workspace.document();
        WhatIf whatIf = asShown.apply(document.whatIf());
        Palette palette = workspace.paletteProperty().get();
        Supplier<Results> results = results(subject);
        write(
                subject.id(),
                format,
                file -> () ->
                        Exports.write(subject, format, results.get(), document.scenarios(), whatIf, palette, file));
    }

    /** Exports a chart as a view shows it. The name goes into the file's. */
    public void export(String name, Optional<Picture> shown, Format format) {
        shown.ifPresentOrElse(
                picture -> write(name, format, file -> () -> Exports.write(picture, format, file)), this::nothingShown);
    }

    /** Hands the PNG file of a chart to the clipboard. */
    public void copy(Optional<Picture> shown, Consumer<byte[]> clipboard) {
        shown.ifPresentOrElse(
                picture -> jobs.run("Copying the picture", "Nothing was copied", () -> Exports.png(picture), png -> {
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

    /** What shows the tool's name shows its file's where it has none. A recipe table is for editing, and stays as it is. */
    private Supplier<Results> results(Subject subject) {
        boolean titled = subject == Subject.REPORT || subject == Subject.TABLES || subject == Subject.TRACE;
        Tool tool = titled ? workspace.tool().withName(workspace.toolName()) : workspace.tool();
        Optional<Results> shown = workspace
                .planning()
                .comparedProperty()
                .get()
                .filter(results ->
                        results.tool().equals(tool) && results.chosen().method() == tool.method());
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
                    jobs.run("Exporting " + file.getFileName(), FAILURE, writing.apply(file), notes -> {
                        workspace.tell("Exported " + file + ".");
                        if (!notes.isEmpty()) {
                            dialogs.inform("About " + file.getFileName(), String.join("\n\n", notes));
                        }
                    });
                });
    }
}
