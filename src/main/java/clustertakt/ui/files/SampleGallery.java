package clustertakt.ui.files;

import atlantafx.base.theme.Styles;
import clustertakt.drawing.Picture;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.fields.Modals;
import clustertakt.ui.fields.Parts;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** The samples, or the platforms for a new tool, each with its layout and a line about it. */
public final class SampleGallery extends Dialog<GalleryEntry> {
    private static final double CARD_WIDTH = 256;
    private static final double CARD_HEIGHT = 224;
    private static final double PICTURE_HEIGHT = 114;
    private static final double GAP = 10;

    private final SamplesViewModel model;

    public static SampleGallery ofSamples(Window owner, SamplesViewModel model) {
        return new SampleGallery(owner, model, "Open a sample", model.samples());
    }

    public static SampleGallery ofPlatforms(Window owner, SamplesViewModel model) {
        return new SampleGallery(owner, model, "New tool: start from a platform", model.platforms());
    }

    private SampleGallery(Window owner, SamplesViewModel model, String title, List<GalleryEntry> entries) {
        this.model = model;
        Modals.own(this, owner);
        setTitle(title);
        setResizable(true);
        TilePane cards = new TilePane(GAP, GAP, entries.stream().map(this::card).toArray(Node[]::new));
        ScrollPane scrolling = Parts.scrolling(cards);
        int columns = (int) Math.max(1, Math.min(4, (owner.getWidth() - 80) / (CARD_WIDTH + GAP)));
        scrolling.setPrefViewportWidth(columns * (CARD_WIDTH + GAP) - GAP + 2);
        // Part of a third row shows that there are more.
        double rows = Math.min(2.3, Math.ceil(entries.size() / (double) columns));
        scrolling.setPrefViewportHeight(rows * (CARD_HEIGHT + GAP) - GAP + 2);
        // A dialog gives its first focus to a button of its own.
        setOnShown(event -> Platform.runLater(cards.getChildren().get(0)::requestFocus));
        getDialogPane().getStyleClass().add("gallery");
        getDialogPane().setContent(scrolling);
        getDialogPane().getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        setResultConverter(cancel -> null);
    }

    private Node card(GalleryEntry entry) {
        VBox content = new VBox(
                4,
                thumbnail(entry),
                Parts.label(entry.title(), Styles.TEXT_BOLD),
                Parts.paragraph(Parts.unbroken(entry.hint()), "note"));
        Button card = Parts.button("", () -> setResult(entry), "sample-card");
        card.setId(entry.id());
        card.setAccessibleText(entry.title() + ". " + entry.hint());
        card.setGraphic(content);
        card.setMinSize(CARD_WIDTH, CARD_HEIGHT);
        card.setPrefSize(CARD_WIDTH, CARD_HEIGHT);
        content.setPrefSize(CARD_WIDTH - 2 * GAP - 2, CARD_HEIGHT - 2 * GAP - 2);
        return card;
    }

    private Node thumbnail(GalleryEntry entry) {
        ReadOnlyObjectProperty<Optional<Picture>> picture = model.thumbnail(entry);
        PaintedPane pane = new PaintedPane((surface, box) -> picture.get().ifPresent(it -> {
            double scale = Math.min(box.width() / it.width(), box.height() / it.height());
            surface.transformed(
                    (box.width() - scale * it.width()) / 2,
                    (box.height() - scale * it.height()) / 2,
                    scale,
                    () -> it.painter().accept(surface));
        }));
        pane.setMinHeight(PICTURE_HEIGHT);
        pane.repaintOn(picture);

        return pane;
    }
}
