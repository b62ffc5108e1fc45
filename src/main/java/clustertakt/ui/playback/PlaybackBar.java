package clustertakt.ui.playback;

import java.util.List;
import java.util.OptionalDouble;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The compact controls of playback, and the clock that drives it. */
public final class PlaybackBar extends HBox {
    private final PlaybackViewModel model;
    private boolean following;

    public PlaybackBar(PlaybackViewModel model) {
        super(2);
        this.model = model;
        setAlignment(Pos.CENTER_LEFT);
        new Ticker(model).follow();
        Button play = IconButtons.of("play", Feather.PLAY, "Play or pause (Space)", model::togglePlay);
        play.graphicProperty().bind(model.playingProperty().map(on -> new FontIcon(on ? Feather.PAUSE : Feather.PLAY)));
        Button stop = IconButtons.of("stop", Feather.SQUARE, "Stop, and show the tool at rest", model::stop);
        stop.disableProperty().bind(model.playheadProperty().map(OptionalDouble::isEmpty));
        Button back = IconButtons.of("previous-event", Feather.SKIP_BACK, "Previous event", model::previousEvent);
        Button forward = IconButtons.of("next-event", Feather.SKIP_FORWARD, "Next event", model::nextEvent);
        Slider scrubber = scrubber();
        for (Node control : List.of(play, back, forward, scrubber)) {
            control.disableProperty().bind(model.lengthProperty().lessThanOrEqualTo(0));
        }
        Label clock = new Label();
        clock.setId("playback-clock");
        clock.textProperty().bind(model.clockProperty());
        clock.setAlignment(Pos.CENTER_RIGHT);
        clock.setStyle("-fx-min-width: 4.4em; -fx-padding: 0 0.4em 0 0;");
        getChildren().addAll(back, play, forward, stop, scrubber, clock, speeds());
    }

    private Slider scrubber() {
        Slider slider = new Slider();
        slider.setId("scrubber");
        slider.setAccessibleText("Time in the run, in seconds");
        slider.getStyleClass().add("small");
        slider.setPrefWidth(110);
        slider.setMinWidth(50);
        slider.setBlockIncrement(5);
        Runnable follow = () -> {
            following = true;
            slider.setMax(model.lengthProperty().get());
            slider.setValue(model.time());
            following = false;
        };
        model.lengthProperty().addListener((length, before, now) -> follow.run());
        model.clockProperty().addListener((clock, before, now) -> follow.run());
        follow.run();
        slider.valueProperty().addListener((value, before, now) -> {
            if (!following) {
                model.pause();
                model.seek(now.doubleValue());
            }
        });
        return slider;
    }

    private ComboBox<Integer> speeds() {
        ComboBox<Integer> box = new ComboBox<>(FXCollections.observableArrayList(PlaybackViewModel.SPEEDS));
        box.setId("speed");
        box.setAccessibleText("Playback speed");
        box.setTooltip(new Tooltip("Playback speed"));
        box.setMinWidth(USE_PREF_SIZE);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Integer speed) {
                return speed == null ? "" : speed + "×";
            }

            @Override
            public Integer fromString(String text) {
                return Integer.valueOf(text.replace("×", ""));
            }
        });
        box.valueProperty().bindBidirectional(model.speedProperty());
        return box;
    }
}
