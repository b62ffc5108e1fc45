package clustertakt.ui.verdict;

import atlantafx.base.theme.Styles;
import clustertakt.model.Method;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.fields.State;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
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

/** The verdict card. Its height is fixed, so that a slider below it stays under the pointer while the verdict changes. */
public final class VerdictView extends VBox {
    private static final double HEIGHT = 206;
    private static final Duration PATIENCE = Duration.millis(300);
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final VerdictViewModel model;
    private final FontIcon icon = new FontIcon();
    private final Label headline = Parts.label("", "headline");
    private final Label rate = Parts.label("", "rate");
    private final Label explanation = Parts.paragraph("");
    private final List<TileView> tiles = new ArrayList<>();
    private final HBox offers = Parts.row();

    public VerdictView(VerdictViewModel model, Runnable showHelp) {
        this.model = model;
        getStyleClass().add("verdict");
        setMinHeight(HEIGHT);
        setPrefHeight(HEIGHT);
        headline.setId("verdict");
        headline.setGraphic(icon);
        headline.setMinWidth(USE_PREF_SIZE);
        rate.setId("rate");
        explanation.setId("explanation");
        HBox sideBySide = Parts.row();
        for (Method method : Method.values()) {
            TileView tile = new TileView(method);
            tiles.add(tile);
            sideBySide.getChildren().add(tile);
        }
        ScrollPane text = Parts.scrolling(explanation);
        text.setMinHeight(0);
        setVgrow(text, Priority.ALWAYS);
        Button help = Parts.button("", showHelp, Styles.FLAT, "explain");
        help.setId("verdict-help");
        help.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        help.setAccessibleText("What the verdict means");
        help.setTooltip(new Tooltip("What feasible, optimal and infeasible mean"));
        getChildren().addAll(Parts.row(headline, Parts.spacer(), rate, help), sideBySide, text, offers);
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

    private void show(Verdict verdict) {
        Parts.mark(this, icon, verdict.state());
        headline.setText(verdict.headline());
        rate.setText(verdict.rate());
        explanation.setText(Parts.unbroken(verdict.explanation()));
        for (int index = 0; index < tiles.size(); index++) {
            boolean planned = index < verdict.tiles().size();
            Parts.show(tiles.get(index), planned);
            if (planned) {
                tiles.get(index).show(verdict.tiles().get(index));
            }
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

    private final class TileView extends VBox {
        private final FontIcon mark = new FontIcon();
        private final Label title = Parts.label("", Styles.TEXT_BOLD);
        private final Label inUse = Parts.label("in use", "note");
        private final Label first = new Label();
        private final Label second = Parts.label("", "figures");
        private final Tooltip whole = new Tooltip();

        TileView(Method method) {
            setId("tile-" + method.id());
            getStyleClass().add("method-tile");
            setMinWidth(0);
            setPrefWidth(0);
            HBox.setHgrow(this, Priority.ALWAYS);
            title.setGraphic(mark);
            title.setMinWidth(USE_PREF_SIZE);
            getChildren().addAll(title, new HBox(first, Parts.spacer(), inUse), second);
            Tooltip.install(this, whole);
            setOnMouseClicked(event -> model.choose(method));
        }

        void show(Verdict.Tile tile) {
            boolean chosen = tile.method() == model.method();
            Parts.mark(this, mark, tile.state());
            pseudoClassStateChanged(CHOSEN, chosen);
            Parts.show(inUse, chosen && tile.state() != State.NEUTRAL);
            title.setText(tile.title());
            first.setText(tile.first());
            second.setText(tile.second());
            whole.setText(tile.first() + "\n" + tile.second() + (chosen ? "" : "\nClick to use this method."));
        }
    }
}
