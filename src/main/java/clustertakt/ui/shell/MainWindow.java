package clustertakt.ui.shell;

import clustertakt.drawing.Palette;
import clustertakt.ui.fields.FieldView;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.workspace.Workspace;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;

/** The window's content: bars above and below, and the panels between. */
final class MainWindow extends BorderPane {
    MainWindow(Workspace workspace) {
        setCenter(new Panels(workspace));
        setBottom(new StatusBar(workspace));
        ToggleButton dark = new ToggleButton("Dark");
        dark.setOnAction(event -> workspace.paletteProperty().set(dark.isSelected() ? Palette.DARK : Palette.LIGHT));
        HBox top = Parts.row(Parts.button("Undo", workspace::undo), Parts.button("Redo", workspace::redo), dark);
        top.getStyleClass().add("top-bar");
        setTop(top);
        sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) {
                FieldView.commitOnClicks(scene);
                workspace.paletteProperty().subscribe(palette -> Theme.apply(scene, palette));
            }
        });
    }
}
