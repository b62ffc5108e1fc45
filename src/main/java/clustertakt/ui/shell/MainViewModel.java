package clustertakt.ui.shell;

import clustertakt.analysis.internal.Loads;
import clustertakt.drawing.Palette;
import clustertakt.io.Samples;
import clustertakt.model.Chamber;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.files.Autosave;
import clustertakt.ui.files.Dialogs;
import clustertakt.ui.files.DiskChangeViewModel;
import clustertakt.ui.files.ExportsViewModel;
import clustertakt.ui.files.FileJobs;
import clustertakt.ui.files.FilesViewModel;
import clustertakt.ui.files.GalleryEntry;
import clustertakt.ui.files.ReadAhead;
import clustertakt.ui.files.Recovery;
import clustertakt.ui.files.SamplesViewModel;
import clustertakt.ui.files.Settings;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.present.PresentViewModel;
import clustertakt.ui.verdict.VerdictViewModel;
import clustertakt.ui.workspace.CleaningCommands;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.value.ObservableValue;

/** The view models of one window, joined up. */
final class MainViewModel {
    private static final String THEME = "theme";

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final Settings settings;
    private final FileJobs jobs;
    private final FilesViewModel files;
    private final Autosave autosave;
    private final Recovery recovery;
    private final DiskChangeViewModel diskChange;
    private final ExportsViewModel exports;
    private final PlaybackViewModel playback;

    /** The settings and the recovery copies live in the folder, and the writer has one thread. */
    MainViewModel(Workspace workspace, Dialogs dialogs, Path folder, ScheduledExecutorService writer) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        settings = new Settings(folder, writer);
        jobs = new FileJobs(workspace, dialogs);
        files = new FilesViewModel(workspace, dialogs, jobs, settings);
        autosave = new Autosave(workspace, files, folder, writer);
        recovery = new Recovery(workspace, dialogs, jobs, files, autosave);
        diskChange = new DiskChangeViewModel(workspace, jobs, files);
        exports = new ExportsViewModel(workspace, dialogs, jobs, files);
        playback = new PlaybackViewModel(workspace);
        workspace.paletteProperty().set(settings.get(THEME).equals(Optional.of("dark")) ? Palette.DARK : Palette.LIGHT);
        workspace
                .paletteProperty()
                .addListener(
                        (palette, before, now) -> settings.put(THEME, now.equals(Palette.DARK) ? "dark" : "light"));
        selectFirstCleaning();
    }

    /** Takes over what was read ahead, or opens the file that the command line names. Then offers what a crash has left. */
    void begin(Optional<String> named, Optional<ReadAhead> first) {
        if (first.isPresent()) {
            files.resume(first.get());
        } else if (named.isPresent()) {
            open(named.get());
        } else {
            workspace.tell(settings.lastToolFile()
                    .map(file -> file + " was open last, but could not be read, so this is a sample.")
                    .orElse(Samples.all().get(0).hint()));
        }
        jobs.whenIdle(() -> workspace.foreground().execute(() -> recovery.offer(() -> {})));
    }

    private void open(String file) {
        try {
            files.open(Path.of(file));
        } catch (InvalidPathException e) {
            workspace
                    .foreground()
                    .execute(() -> dialogs.refuse(
                            "The file cannot be opened", e.getInput() + " is no file name on this system."));
        }
    }

    /** Opens the sample with its first cleaning selected, and says what to try. */
    void open(GalleryEntry sample) {
        files.start(sample.title(), sample.document().get(), () -> {
            selectFirstCleaning();
            workspace.tell(sample.hint());
        });
    }

    void offerRecovery() {
        recovery.offer(() -> workspace.tell("There is no work to recover."));
    }

    boolean hasLots() {
        return workspace.tool().hasLots();
    }

    boolean isPlanning() {
        return workspace.planning().busyProperty().get();
    }

    void setStarting(boolean value) {
        workspace.planning().setStarting(value);
    }

    void tell(String remark) {
        workspace.tell(remark);
    }

    ReadOnlyStringProperty undoNameProperty() {
        return workspace.undoNameProperty();
    }

    ReadOnlyStringProperty redoNameProperty() {
        return workspace.redoNameProperty();
    }

    void undo() {
        workspace.undo();
    }

    void redo() {
        workspace.redo();
    }

    /** The method that gives the verdict. */
    ObservableValue<Method> methodProperty() {
        return workspace.documentProperty().map(document -> document.tool().method());
    }

    void useMethod(Method method) {
        VerdictViewModel.choose(workspace, method);
    }

    ReadOnlyObjectProperty<Palette> paletteProperty() {
        return workspace.paletteProperty();
    }

    void toggleTheme() {
        workspace.paletteProperty().set(paletteProperty().get().equals(Palette.DARK) ? Palette.LIGHT : Palette.DARK);
    }

    /** Selects nothing, so that the inspector shows the tool as a whole. */
    void selectWholeTool() {
        workspace.select(Selection.none());
    }

    /** Puts its sliders at hand. */
    private void selectFirstCleaning() {
        if (!workspace.tool().cleanings().isEmpty()) {
            workspace.select(new Selection.OfCleaning(0));
        }
    }

    /** Triggers a cleaning of the selected chamber, or of the first of the selected part, or else of the bottleneck. */
    void triggerCleaning() {
        Tool tool = workspace.tool();
        List<Place> bottleneck = workspace
                .results()
                .map(results -> Loads.of(results.chosen()).bottleneck())
                .orElse(List.of());
        Stream.of(workspace.selection().placesIn(tool), bottleneck, tool.processSteps())
                .flatMap(List::stream)
                .filter(tool::has)
                .flatMap(place -> chambers(tool, place))
                .findFirst()
                .ifPresent(chamber -> CleaningCommands.trigger(workspace, chamber));
    }

    private static Stream<Chamber> chambers(Tool tool, Place place) {
        return place instanceof Chamber chamber
                ? Stream.of(chamber)
                : tool.processSteps().stream()
                        .filter(at -> List.of(at, new Place.OfCluster(at.cluster()), new Place.OfRobot(at.cluster()))
                                .contains(place))
                        .map(at -> new Chamber(
                                at.cluster(),
                                at.step(),
                                tool.step(at).chambersUp().get(0)));
    }

    PanelsViewModel newPanels() {
        return new PanelsViewModel(workspace, playback);
    }

    StatusViewModel newStatus() {
        return new StatusViewModel(workspace, jobs);
    }

    SamplesViewModel newSamples() {
        return new SamplesViewModel(workspace);
    }

    PresentViewModel newPresentation() {
        return new PresentViewModel(workspace, playback);
    }

    Dialogs dialogs() {
        return dialogs;
    }

    Settings settings() {
        return settings;
    }

    FileJobs jobs() {
        return jobs;
    }

    FilesViewModel files() {
        return files;
    }

    DiskChangeViewModel diskChange() {
        return diskChange;
    }

    Autosave autosave() {
        return autosave;
    }

    PlaybackViewModel playback() {
        return playback;
    }

    ExportsViewModel exports() {
        return exports;
    }
}
