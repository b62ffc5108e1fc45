package clustertakt.ui.present;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.gantt.OverviewStrip;
import clustertakt.ui.layout.AnimationView;
import clustertakt.ui.playback.PlaybackBar;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.playback.SignalCard;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The slide: name and figures on top, the animation, its caption, a slim timeline and the controls. */
final class PresentView extends BorderPane {
    /** The type is this size on a screen 768 pixels high, and grows with the screen. */
    private static final double TYPE_PIXELS = 15;

    private final PresentViewModel model;
    private final PlaybackViewModel playback;
    private final HBox header = new HBox();

    PresentView(PresentViewModel model, Runnable leave) {
        this.model = model;
        playback = model.playback();
        getStyleClass().add("present");
        getStylesheets()
                .add(Objects.requireNonNull(PresentView.class.getResource("present.css"))
                        .toExternalForm());
        layoutBoundsProperty()
                .subscribe(bounds -> setStyle("-fx-font-size: "
                        + Math.max(
                                10,
                                Math.round(TYPE_PIXELS * Math.min(bounds.getWidth() / 1366, bounds.getHeight() / 768)))
                        + "px;"));
        header.getStyleClass().add("present-header");
        Parts.whileShown(this, this::showHeadline, model.resultsProperty());

        CaptionLine caption = new CaptionLine(playback.captionProperty());
        Button cleaning = Parts.button("Go to cleaning", playback::nextCleaning, "flat");
        cleaning.setId("present-cleaning");
        cleaning.setTooltip(new Tooltip("Go to just before the next cleaning (C)"));
        Label invitation = Parts.label("Click a chamber to clean it", "present-quiet");
        invitation.visibleProperty().bind(playback.captionProperty().isNotEmpty());
        Parts.whileShown(this, () -> cleaning.setDisable(!model.hasCleaning()), model.resultsProperty());
        Button exit = Parts.button("Exit (Esc)", leave, "flat");
        exit.setId("present-exit");
        HBox controls = Parts.row(new PlaybackBar(playback), cleaning, Parts.spacer(), invitation, exit);
        controls.getStyleClass().add("present-controls");
        VBox footer = new VBox(caption, new OverviewStrip(model.overview()), controls);
        footer.getStyleClass().add("present-footer");
        setTop(header);
        setCenter(new AnimationView(model.top()));
        setBottom(footer);

        addEventFilter(KeyEvent.KEY_PRESSED, this::steer);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.F5) {
                leave.run();
            }
        });
    }

    /** The keys work wherever the focus is, except in the card that raises a signal. Page keys suit a clicker. */
    private void steer(KeyEvent event) {
        for (Node node = getScene().getFocusOwner(); node != null; node = node.getParent()) {
            if (node instanceof SignalCard) {
                return;
            }
        }
        switch (event.getCode()) {
            case SPACE -> playback.togglePlay();
            case LEFT, PAGE_UP -> playback.previousEvent();
            case RIGHT, PAGE_DOWN -> playback.nextEvent();
            case UP -> playback.changeSpeed(1);
            case DOWN -> playback.changeSpeed(-1);
            case HOME -> playback.seek(0);
            case C -> playback.nextCleaning();
            case Z -> {
                if (event.isShortcutDown()) {
                    model.undo();
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void showHeadline() {
        Headline headline = model.headline();
        Label name = Parts.label(model.toolName(), "present-name");
        name.setWrapText(true);
        name.setMaxWidth(Double.MAX_VALUE);
        name.setPrefWidth(0);
        HBox.setHgrow(name, Priority.ALWAYS);
        FontIcon icon = new FontIcon();
        Label verdict = Parts.label(headline.verdict(), "present-value", "present-verdict");
        verdict.setGraphic(icon);
        Parts.mark(verdict, icon, headline.state());
        header.getChildren().setAll(name, figure(verdict, headline.method()));
        for (Headline.Figure figure : headline.figures()) {
            header.getChildren().add(figure(Parts.label(figure.value(), "present-value"), figure.label()));
        }
        if (!headline.reason().isEmpty()) {
            Label reason = Parts.label(headline.reason(), "present-reason");
            reason.setWrapText(true);
            header.getChildren().add(reason);
        }
    }

    private static VBox figure(Label value, String label) {
        VBox figure = new VBox(value, Parts.label(label, "present-quiet"));
        figure.setAlignment(Pos.CENTER_LEFT);
        figure.setMinWidth(USE_PREF_SIZE);
        return figure;
    }
}
