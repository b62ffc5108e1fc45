package clustertakt.ui.verdict;

import atlantafx.base.theme.Styles;
import clustertakt.analysis.internal.summary.Summary;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.State;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The verdict card: four figures and a sentence, or the reason why there is no plan. Its height never changes, so that the
 * field being edited below it stays under the pointer while results arrive. A long reason scrolls.
 */
public final class VerdictView extends VBox {
    private static final double HEIGHT = 200;
    private static final Duration PATIENCE = Duration.millis(300);
    private static final List<String> FIGURE_IDS = List.of("rate", "cost", "limit", "margin");

    private final VerdictViewModel model;
    private final FontIcon icon = new FontIcon();
    private final Label headline = Parts.label("", "headline");
    private final GridPane figures = new GridPane();
    private final List<Tile> tiles = FIGURE_IDS.stream().map(Tile::new).toList();
    private final Label sentence = Parts.paragraph("");
    private final HBox offers = Parts.row();

    public VerdictView(VerdictViewModel model, Runnable showDetails, Runnable showHelp) {
        this.model = model;
        getStyleClass().add("verdict");
        setMinHeight(HEIGHT);
        setPrefHeight(HEIGHT);
        setMaxHeight(HEIGHT);
        headline.setId("verdict");
        headline.setGraphic(icon);
        sentence.setId("explanation");
        ScrollPane text = Parts.scrolling(sentence);
        text.setMinHeight(0);
        setVgrow(text, Priority.ALWAYS);

        figures.getStyleClass().add("key-figures");
        figures.setMinHeight(USE_PREF_SIZE);
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        figures.getColumnConstraints().addAll(half, half);
        for (int index = 0; index < tiles.size(); index++) {
            figures.add(tiles.get(index), index % 2, index / 2);
            tiles.get(index).setOnMouseClicked(event -> showDetails.run());
        }

        Button help = Parts.button("", showHelp, Styles.FLAT, "explain");
        help.setId("verdict-help");
        help.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        help.setAccessibleText("What the verdict means");
        help.setTooltip(new Tooltip("What the verdict and its figures mean"));
        getChildren().addAll(Parts.row(headline, Parts.spacer(), help), figures, text, offers);
        model.verdictProperty().subscribe(this::show);
        model.offersProperty().subscribe(this::offer);
        withdrawWhenSlow();
    }

    private void withdrawWhenSlow() {
        PauseTransition patience = new PauseTransition(PATIENCE);
        patience.setOnFinished(event -> model.withdrawIfBusy());
        Runnable restart = () -> {
            patience.stop();
            if (model.busyProperty().get()) {
                patience.playFromStart();
            }
        };
        model.busyProperty().addListener((busy, before, now) -> restart.run());
        model.resultsProperty().addListener((results, before, now) -> restart.run());
    }

    private void show(Summary summary) {
        Parts.mark(this, icon, State.of(summary.tone()));
        headline.setText(summary.headline());
        sentence.setText(Parts.unbroken(summary.sentence()));
        Parts.show(figures, !summary.figures().isEmpty());
        for (int index = 0; index < summary.figures().size(); index++) {
            tiles.get(index).show(summary.figures().get(index));
        }
    }

    /** Buttons are kept where they can be, as a drag brings new offers with every frame. */
    private void offer(List<VerdictViewModel.Offer> offered) {
        List<Node> buttons = offers.getChildren();
        while (buttons.size() < offered.size()) {
            buttons.add(Parts.button("", () -> {}, Styles.SMALL));
        }
        for (int index = 0; index < buttons.size(); index++) {
            Button button = (Button) buttons.get(index);
            Parts.show(button, index < offered.size());
            if (index < offered.size()) {
                VerdictViewModel.Offer offer = offered.get(index);
                button.setText(offer.text());
                button.setOnAction(event -> offer.action().run());
            }
        }
        Parts.show(offers, !offered.isEmpty());
    }

    /** One figure. Its tooltip has the whole text, of which a long name may be cut. */
    private static final class Tile extends VBox {
        private final Label label = Parts.label("", "figure-label");
        private final Label value = Parts.label("", "figure-value");
        private final Label remark = Parts.label("", "figure-remark");
        private final Tooltip whole = new Tooltip();

        Tile(String id) {
            getStyleClass().add("key-figure");
            value.setId(id);
            remark.setId(id + "-remark");
            Tooltip.install(this, whole);
            getChildren().addAll(label, value, remark);
        }

        void show(Summary.Figure figure) {
            label.setText(figure.label());
            value.setText(figure.value());
            remark.setText(figure.remark());
            whole.setText(
                    figure.label() + ": " + figure.value() + ", " + figure.remark() + ".\nClick for the details.");
        }
    }
}
