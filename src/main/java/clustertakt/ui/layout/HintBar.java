package clustertakt.ui.layout;

import clustertakt.drawing.layout.LayoutPainter;
import clustertakt.model.Chamber;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.playback.IconButtons;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Selection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The line under the picture: a warning, the caption of the run or a word on the part at hand; the legend; the zoom. */
final class HintBar extends HBox {
    private static final String WELCOME = "Drag parts in or click a +. Double-click to edit, right-click for more.";

    /** In a narrower bar the hint needs all the room. */
    private static final double WIDTH_FOR_LEGEND = 680;

    private final Label hint = new Label();

    HintBar(LayoutViewModel model, TopViewModel top, LayoutCanvas canvas, LayoutMouse pointer) {
        PlaybackViewModel playback = top.playback();
        getStyleClass().add("hint-bar");
        hint.setId("layout-hint");
        hint.setMaxWidth(Double.MAX_VALUE);
        hint.setMinWidth(0);
        setHgrow(hint, Priority.ALWAYS);
        Runnable update = () -> {
            String selected = top.describe(model.selection());
            String hovered = top.describe(pointer.hoveredProperty().get());
            canvas.setAccessibleText(
                    "Top view of the tool. " + (selected.isEmpty() ? "The arrow keys select." : selected));
            if (!model.warningProperty().get().isEmpty()) {
                show(model.warningProperty().get(), "hint-warning");
            } else if (!playback.captionProperty().get().isEmpty()) {
                boolean onChamber = pointer.hoveredProperty().get() instanceof Selection.OfPlace it
                        && it.place() instanceof Chamber;
                show(
                        onChamber
                                ? "Click to raise this chamber's cleaning signal"
                                : playback.captionProperty().get(),
                        "hint-caption");
            } else {
                show(hovered.isEmpty() ? selected.isEmpty() ? WELCOME : selected : hovered, "hint");
            }
        };
        Parts.whileShown(
                this,
                update,
                top.documentProperty(),
                top.resultsProperty(),
                top.selectionProperty(),
                model.warningProperty(),
                playback.captionProperty(),
                pointer.hoveredProperty());
        Node legend = legend(top);
        legend.visibleProperty().bind(widthProperty().greaterThan(WIDTH_FOR_LEGEND));
        legend.managedProperty().bind(legend.visibleProperty());
        getChildren()
                .addAll(
                        hint,
                        legend,
                        IconButtons.of(
                                "layout-zoom-out",
                                Feather.ZOOM_OUT,
                                "Zoom out (-)",
                                () -> canvas.viewport().zoomBy(-1)),
                        IconButtons.of(
                                "layout-zoom-in",
                                Feather.ZOOM_IN,
                                "Zoom in (+)",
                                () -> canvas.viewport().zoomBy(1)),
                        IconButtons.of(
                                "layout-fit",
                                Feather.MAXIMIZE,
                                "Fit the tool (F)",
                                () -> canvas.viewport().fit()));
    }

    private void show(String text, String style) {
        hint.setText(text);
        if (!hint.getStyleClass().contains(style)) {
            hint.getStyleClass().setAll("label", style);
            hint.setGraphic(style.equals("hint-warning") ? new FontIcon(Feather.ALERT_TRIANGLE) : null);
        }
    }

    private static Node legend(TopViewModel top) {
        PaintedPane legend = new PaintedPane((surface, box) ->
                LayoutPainter.paintRouteKey(surface, top.paletteProperty().get(), box));
        legend.repaintOn(top.paletteProperty());
        legend.setMinWidth(128);
        legend.setPrefSize(128, 20);
        legend.setAccessibleText("Solid arrows lead in, dashed arrows lead back");
        return legend;
    }
}
