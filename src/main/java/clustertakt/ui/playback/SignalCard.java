package clustertakt.ui.playback;

import clustertakt.model.Cleaning;
import clustertakt.ui.fields.Parts;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The offer to raise a cleaning signal, which floats beside its chamber. */
public final class SignalCard extends VBox {
    /** Whether a key has gone down in the card since it opened. The letter of the key that opened it is not for its field. */
    private boolean typing;

    /** When the card closes it gives the focus back by {@code leave}. */
    public SignalCard(SignalViewModel model, Runnable leave) {
        setId("signal-card");
        getStyleClass().add("signal-card");
        getStylesheets()
                .add(Objects.requireNonNull(SignalCard.class.getResource("signal.css"))
                        .toExternalForm());
        Label title = Parts.label("", "card-title");
        Label moment = Parts.paragraph("", "note");
        moment.setId("signal-moment");
        TextField duration = field("signal-duration", "Cleaning time, in seconds", model.durationProperty());
        TextField period = field("signal-period", "Wafers of warning", model.periodProperty());
        duration.setTooltip(new Tooltip("How long the chamber must stand empty, ρ"));
        period.setTooltip(
                new Tooltip("The most wafers that the chamber may take from the signal on, that one included, d"));
        GridPane form = new GridPane(8, 4);
        form.addRow(0, new Label("Wafers of warning"), period);
        form.addRow(1, new Label("Cleaning time"), duration, new Label("s"));
        Label outcome = Parts.paragraph("");
        outcome.setId("signal-outcome");
        Button raise = Parts.button("Raise signal", model::raise, "accent", "small");
        raise.setId("raise-signal");
        Button cancel = Parts.button("Cancel", model::dismiss, "small");
        getChildren().addAll(title, moment, form, outcome, Parts.row(Parts.spacer(), cancel, raise));

        model.offerProperty().subscribe(offer -> {
            Optional<Cleaning> cleaning = offer.flatMap(SignalOffer::cleaning);
            outcome.setText(
                    offer.map(SignalOffer::sentence).map(Parts::unbroken).orElse("Planning…"));
            outcome.getStyleClass()
                    .setAll("label", offer.isPresent() && cleaning.isEmpty() ? "field-error" : "outcome");
            period.setPromptText(cleaning.map(it -> String.valueOf(it.period())).orElse("shortest"));
            raise.setDisable(cleaning.isEmpty());
        });
        model.chamberProperty().subscribe(chamber -> {
            boolean hadFocus = isFocusWithin();
            setVisible(chamber.isPresent());
            if (chamber.isPresent()) {
                title.setText(model.title(chamber.get()));
                moment.setText(model.moment(chamber.get()));
                typing = false;
                duration.requestFocus();
                duration.selectAll();
            } else if (hadFocus) {
                leave.run();
            }
        });
        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (!typing) {
                event.consume();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            typing = true;
            if (event.getCode() == KeyCode.ESCAPE) {
                model.dismiss();
                event.consume();
            } else if (event.getCode() == KeyCode.ENTER && !cancel.isFocused()) {
                model.raise();
                event.consume();
            }
        });
    }

    private static TextField field(String id, String name, StringProperty text) {
        TextField field = new TextField();
        field.setId(id);
        Parts.selectOnClick(field);
        field.setAccessibleText(name);
        field.setPrefColumnCount(5);
        field.setAlignment(Pos.CENTER_RIGHT);
        field.textProperty().bindBidirectional(text);
        return field;
    }
}
