package clustertakt.ui.shell;

import clustertakt.ui.fields.FieldView;
import clustertakt.ui.files.DiskChangeBar;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * The window's content: bars above and below, and the panels between. It starts with the menus and the verdict, so that
 * the first frame comes early, and {@link #fillIn} builds the rest.
 */
final class MainWindow extends BorderPane {
    /** How long the rest waits for a first verdict. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    /** One frame lays the filled window out, and the charts are painted in the next. */
    private static final int FRAMES_TO_SETTLE = 2;

    private final MainViewModel model;
    private final TopBar topBar;
    private final Panels panels;

    MainWindow(Stage stage, MainViewModel model) {
        this.model = model;

        Theme.use(model.paletteProperty().get());

        Commands commands = new Commands(stage, model);
        panels = new Panels(model, commands);
        MainMenu menus = new MainMenu(model, commands, panels);
        topBar = new TopBar(model, commands, menus);
        setTop(new VBox(topBar, new DiskChangeBar(model.diskChange())));
        setCenter(panels);
        setBottom(new StatusBar(model.newStatus()));
        stage.titleProperty().bind(model.files().titleProperty());
        stage.setOnCloseRequest(event -> {
            event.consume();
            commands.run(commands::quit);
        });
        sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                FieldView.commitOnClicks(scene);
                scene.addEventFilter(KeyEvent.KEY_RELEASED, menus::keepOpenAfterAlt);
                scene.windowProperty()
                        .flatMap(Window::focusedProperty)
                        .orElse(false)
                        .subscribe(focused -> {
                            if (focused) {
                                model.diskChange().look();
                            }
                        });
                model.paletteProperty().subscribe(palette -> Theme.apply(scene, palette));
                scene.getAccelerators()
                        .put(KeyCombination.valueOf("Shortcut+Shift+Z"), () -> commands.run(model::redo));
                panels.requestFocus();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, this::playOnSpace);
        acceptDrops(commands);
    }

    /** Builds the toolbar and what the tabs show. */
    void fillIn() {
        topBar.fillIn();
        panels.fillIn();
    }

    /**
     * Calls {@link #fillIn} after the first frame with a verdict, or sooner where planning takes long. Lots have no verdict
     * until their search ends, so their first frame has the layout instead.
     */
    void fillInAfterFirstFrame() {
        if (model.hasLots()) {
            fillIn();
            return;
        }
        model.setStarting(true);
        long start = System.nanoTime();
        new AnimationTimer() {
            private boolean drawn;

            @Override
            public void handle(long now) {
                if (drawn) {
                    stop();
                    // A frame that changes anything waits until the one before is rendered, which then reaches the
                    // screen first.
                    getScene().setCursor(Cursor.WAIT);
                    Platform.runLater(() -> {
                        getScene().setCursor(null);
                        fillIn();
                        afterFrames(FRAMES_TO_SETTLE, () -> model.setStarting(false));
                    });
                }
                drawn = !model.isPlanning() || System.nanoTime() - start > PATIENCE_NANOS;
            }
        }.start();
    }

    private static void afterFrames(int frames, Runnable action) {
        new AnimationTimer() {
            private int left = frames;

            @Override
            public void handle(long now) {
                if (left-- == 0) {
                    stop();
                    action.run();
                }
            }
        }.start();
    }

    private void playOnSpace(KeyEvent event) {
        Node focus = getScene().getFocusOwner();
        if (event.getCode() == KeyCode.SPACE
                && !(focus instanceof TextInputControl
                        || focus instanceof ButtonBase
                        || focus instanceof ComboBoxBase)) {
            model.playback().togglePlay();
            event.consume();
        }
    }

    /** Filters, since a text field under the pointer would take the file's name. */
    private void acceptDrops(Commands commands) {
        addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                List<Path> dropped = event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList();
                // Later, so that the program that the file came from does not wait for a dialog here.
                Platform.runLater(() -> commands.run(() -> model.files().dropped(dropped)));
                event.setDropCompleted(true);
                event.consume();
            }
        });
    }
}
