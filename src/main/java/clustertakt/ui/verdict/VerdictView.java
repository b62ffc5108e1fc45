package clustertakt.ui.verdict;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Parts;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The verdict card. It grows to hold its text, but not during a drag, and shrinks only for another document: what lies
 * below it must stay under the pointer while the verdict changes.
 */
public final class VerdictView extends VBox {
    private static final double LEAST_HEIGHT = 246;

    /** The most that it takes of its panel; a longer text scrolls. */
    private static final double GREATEST_SHARE = 0.48;

    private static final Duration PATIENCE = Duration.millis(300);

    private final VerdictViewModel model;
    private final FontIcon icon = new FontIcon();
    private final Label headline = Parts.label("", "headline");
    private final Label rate = Parts.label("", "rate");
    private final Label explanation = Parts.paragraph("");
    private final MethodTable methods;
    private final ScrollPane text = Parts.scrolling(explanation);
    private final HBox offers = Parts.row();

    public VerdictView(VerdictViewModel model, Runnable showHelp) {
        this.model = model;
        getStyleClass().add("verdict");
        methods = new MethodTable(model);
        minHeightProperty().bind(prefHeightProperty());
        setPrefHeight(LEAST_HEIGHT);
        model.onOpen(() -> setPrefHeight(LEAST_HEIGHT));
        headline.setId("verdict");
        headline.setGraphic(icon);
        headline.setMinWidth(USE_PREF_SIZE);
        rate.setId("rate");
        explanation.setId("explanation");
        text.setMinHeight(0);
        setVgrow(text, Priority.ALWAYS);
        Button help = Parts.button("", showHelp, Styles.FLAT, "explain");
        help.setId("verdict-help");
        help.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        help.setAccessibleText("What the verdict means");
        help.setTooltip(new Tooltip("What the methods, the bound and the verdict mean"));
        getChildren().addAll(Parts.row(headline, Parts.spacer(), rate, help), methods, text, offers);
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
        model.draggingProperty().addListener((dragging, before, now) -> requestLayout());
        model.resultsProperty().addListener((results, before, now) -> restart.run());
    }

    private void show(Verdict verdict) {
        Parts.mark(this, icon, verdict.state());
        headline.setText(verdict.headline());
        rate.setText(verdict.rate());
        explanation.setText(Parts.unbroken(verdict.explanation()));
        methods.show(verdict);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double lacking = Math.ceil(explanation.prefHeight(text.getWidth() - 2) + 2 - text.getHeight());
        double wanted =
                Math.min(getHeight() + lacking, GREATEST_SHARE * getScene().getHeight());
        if (wanted > getPrefHeight() && !model.draggingProperty().get()) {
            // The panel around the card has been laid out already in this pass.
            Platform.runLater(() -> setPrefHeight(wanted));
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
}
