package clustertakt.ui.fields;

import java.util.Locale;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** A slider on which a held mouse button or key is one gesture. Escape abandons the gesture. */
public final class SliderView extends Slider {
    private final SliderViewModel model;
    private boolean following;
    private boolean held;
    private boolean abandoned;

    public SliderView(SliderViewModel model) {
        this.model = model;
        setId(model.input().name().toLowerCase(Locale.ROOT).replace(' ', '-') + "-slider");
        setAccessibleText(model.input().name());
        setMin(model.min());
        setBlockIncrement(1);
        follow();
        model.valueProperty().addListener((value, before, now) -> follow());
        model.maxProperty().addListener((max, before, now) -> follow());
        valueProperty().addListener((value, before, now) -> moved(now.doubleValue()));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> held = true);
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode().isArrowKey()) {
                release();
            }
        });
        focusedProperty().addListener((focus, before, now) -> {
            if (!now) {
                release();
            }
        });
    }

    private void pressed(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && held) {
            abandoned = true;
            model.cancel();
            event.consume();
        } else if (event.getCode().isArrowKey()) {
            held = true;
        }
    }

    private void moved(double to) {
        if (following || getScene() == null) {
            return;
        }
        if (abandoned) {
            follow();
            return;
        }
        model.drag(to);
        if (!held) {
            model.release();
        }
    }

    private void release() {
        held = false;
        abandoned = false;
        model.release();
    }

    private void follow() {
        following = true;
        setMax(model.maxProperty().get());
        setValue(model.valueProperty().get());
        following = false;
    }
}
