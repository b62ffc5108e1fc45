package clustertakt.ui.files;

import atlantafx.base.theme.Styles;
import clustertakt.drawing.Picture;
import clustertakt.io.Samples;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.fields.Modals;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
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

/** The samples, each with its layout and a line on what to try. */
public final class SampleGallery extends Dialog<Samples.Sample> {
    private static final double CARD_WIDTH = 256;
    private static final double CARD_HEIGHT = 210;
    private static final double PICTURE_HEIGHT = 100;
    private static final double GAP = 10;

    private final SamplesViewModel model;

    public SampleGallery(Window owner, SamplesViewModel model) {
        this.model = model;
        Modals.own(this, owner);
        setTitle("Open a sample");
        setResizable(true);
        TilePane cards =
                new TilePane(GAP, GAP, model.samples().stream().map(this::card).toArray(Node[]::new));
        ScrollPane scrolling = Parts.scrolling(cards);
        int columns = (int) Math.max(1, Math.min(4, (owner.getWidth() - 80) / (CARD_WIDTH + GAP)));
        scrolling.setPrefViewportWidth(columns * (CARD_WIDTH + GAP) - GAP + 2);
        scrolling.setPrefViewportHeight(2 * CARD_HEIGHT + GAP + 2);
        getDialogPane().getStyleClass().add("gallery");
        getDialogPane().setContent(scrolling);
        getDialogPane().getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        setResultConverter(cancel -> null);
    }

    private Node card(Samples.Sample sample) {
        VBox content = new VBox(
                4,
                thumbnail(sample),
                Parts.label(sample.title(), Styles.TEXT_BOLD),
                Parts.paragraph(Parts.unbroken(sample.hint()), "note"));
        Button card = Parts.button("", () -> setResult(sample), "sample-card");
        card.setId(sample.file().replace(".json", ""));
        card.setAccessibleText(sample.title() + ". " + sample.hint());
        card.setGraphic(content);
        card.setMinSize(CARD_WIDTH, CARD_HEIGHT);
        card.setPrefSize(CARD_WIDTH, CARD_HEIGHT);
        content.setPrefSize(CARD_WIDTH - 2 * GAP - 2, CARD_HEIGHT - 2 * GAP - 2);
        return card;
    }

    private Node thumbnail(Samples.Sample sample) {
        ReadOnlyObjectProperty<Optional<Picture>> picture = model.thumbnail(sample);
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
