package clustertakt.ui.shell;

import clustertakt.model.Document;
import clustertakt.model.Tool;
import clustertakt.ui.files.WindowDialogs;
import clustertakt.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** The main window as the application builds it, with its workspace at hand. */
public final class BenchWindow {
    private BenchWindow() {}

    public static Workspace show(Stage stage, Tool tool, Path folder) {
        Workspace workspace = new Workspace(new Document(tool), Executors.newCachedThreadPool(), Platform::runLater);
        MainViewModel model = new MainViewModel(
                workspace, new WindowDialogs(stage), folder, Executors.newSingleThreadScheduledExecutor());
        MainWindow window = new MainWindow(stage, model);
        window.fillIn();
        stage.setScene(new Scene(window, 1366, 744));
        stage.setMinWidth(1366);
        stage.setMinHeight(744);
        stage.show();
        return workspace;
    }
}
