package clustertakt.ui.layout;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.workspace.Selection;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The layout editor: a palette of parts, the top view on which the tool is drawn and its run is played, and a hint. */
public final class LayoutView extends BorderPane {
    private final LayoutCanvas canvas;

    public LayoutView(LayoutViewModel model, TopViewModel top) {
        canvas = new LayoutCanvas(top, true);
        InlineEditor editor = new InlineEditor(model.newInlineEditor(), canvas);
        LayoutMouse pointer =
                new LayoutMouse(model, canvas, editor, top.playback().playingProperty()::get);
        new LayoutCommands(model, canvas, editor).install();
        getStylesheets().setAll(canvas.frame().getStylesheets());

        BorderPane picture = new BorderPane(canvas.frame());
        picture.setBottom(new HintBar(model, top, canvas, pointer));
        // The picture comes first, so that it and not the palette gets the focus.
        setCenter(picture);
        setLeft(palette(model, pointer));
        // A tab pane takes the focus on any press that reaches it, and with it the arrow keys.
        addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !pointer.cancel()) {
                model.select(Selection.none());
            }
        });
    }

    LayoutCanvas canvas() {
        return canvas;
    }

    private VBox palette(LayoutViewModel model, LayoutMouse pointer) {
        VBox palette = new VBox(Parts.label("Add", "hint"));
        palette.getStyleClass().add("parts-palette");
        palette.setMinHeight(0);
        for (PartToPlace.New part : PartToPlace.New.values()) {
            Button button = Parts.button(
                    part.word(),
                    () -> {
                        model.add(part);
                        canvas.revealSelection();
                        canvas.requestFocus();
                    },
                    "flat");
            String name = part.word().toLowerCase(Locale.ROOT);
            button.setId("add-" + name.replace(' ', '-'));
            button.setGraphic(new FontIcon(iconOf(part)));
            button.setAccessibleText("Add " + name);
            button.setTooltip(
                    new Tooltip("Drag a " + name + " into the picture, or click to add one at the selection"));
            pointer.carryFrom(button, part);
            palette.getChildren().add(button);
        }
        return palette;
    }

    private static Ikon iconOf(PartToPlace.New part) {
        return switch (part) {
            case CLUSTER -> Feather.HEXAGON;
            case FRONT_END -> Feather.SIDEBAR;
            case STEP -> Feather.GIT_COMMIT;
            case CHAMBER -> Feather.DISC;
            case CLEANING -> Feather.DROPLET;
        };
    }
}
