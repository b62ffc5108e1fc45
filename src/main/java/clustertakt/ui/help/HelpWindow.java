package clustertakt.ui.help;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Parts;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;

/** The help, in a window that can stay open beside the work. */
public final class HelpWindow {
    private static final double TERM_WIDTH = 190;
    private static final double LINE_HEIGHT = 20;

    private final Stage stage = new Stage();
    private final TabPane pages = new TabPane();

    public HelpWindow(Window owner) {
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Topic topic : Topic.values()) {
            pages.getTabs().add(new Tab(topic.title(), topic == Topic.NOTICES ? verbatim(topic) : page(topic)));
        }
        Scene scene = new Scene(pages, 760, 600);
        scene.getStylesheets().addAll(owner.getScene().getStylesheets());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.initOwner(owner);
        stage.setTitle("ClusterTakt help");
        stage.setScene(scene);
    }

    public void show(Topic topic) {
        pages.getSelectionModel().select(List.of(Topic.values()).indexOf(topic));
        stage.show();
        stage.toFront();
    }

    private static Node page(Topic topic) {
        VBox page = new VBox(topic.lines().stream().map(HelpWindow::line).toArray(Node[]::new));
        page.getStyleClass().add("page");
        return Parts.scrolling(page);
    }

    /** A list lays out only the lines in view, and there are thousands. */
    private static Node verbatim(Topic topic) {
        ListView<String> lines = new ListView<>(FXCollections.observableList(topic.lines()));
        lines.setId("notices");
        lines.setAccessibleText(topic.title());
        lines.setFixedCellSize(LINE_HEIGHT);
        lines.setStyle("-fx-font-family: monospaced");
        return lines;
    }

    private static Node line(String line) {
        int bar = line.indexOf(" | ");
        if (line.startsWith("# ")) {
            return Parts.label(line.substring(2), "page-title");
        } else if (bar < 0) {
            return Parts.paragraph(line);
        }
        Label term = Parts.paragraph(line.substring(0, bar), Styles.TEXT_BOLD);
        term.setMinWidth(TERM_WIDTH);
        term.setPrefWidth(TERM_WIDTH);
        return new HBox(12, term, Parts.paragraph(line.substring(bar + 3)));
    }
}
