package clustertakt.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.model.Chamber;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PlaybackOnLayoutTest extends LayoutWindow {
    @Test
    void theBarPlaysPausesStepsScrubsAndStops() {
        clickOn("#next-event");
        assertThat(playback.time()).isEqualTo(5);
        clickOn("#previous-event");
        assertThat(playback.time()).isZero();
        clickOn("#speed").clickOn("1×").clickOn("#play");
        await(() -> playback.time() > 0);
        assertThat(textOf("#layout-hint")).startsWith("Start-up");
        clickOn("#scrubber");
        assertThat(playback.playingProperty().get()).isFalse();
        double middle = playback.time();
        assertThat(middle).isGreaterThan(1000);
        type(KeyCode.LEFT);
        assertThat(playback.time()).isLessThan(middle);
        clickOn("#stop");
        assertThat(workspace.playheadProperty().get()).isEmpty();
    }

    @Test
    void aClickOnAChamberRaisesItsSignalWithTheShortestPeriod() {
        Chamber chamber = new Chamber(1, 1, 1);
        interact(() -> playback.seek(1352));
        clickOn(at(chamber));
        await(() -> textOf("#signal-outcome").startsWith("The shortest warning"));
        clickOn("#raise-signal");
        settle();
        assertThat(tool().cleanings()).hasSize(2);
        assertThat(tool().cleanings().get(1).chamber()).isEqualTo(chamber);
        assertThat(onFx(workspace::results).orElseThrow().chosen().feasible()).isTrue();
        assertThat(playback.time()).isEqualTo(1352);
    }

    @Test
    void escapeLeavesTheOfferAndTheRunPlaysOn() {
        clickOn("#play").clickOn(at(new Chamber(2, 1, 1)));
        assertThat(playback.playingProperty().get()).isFalse();
        type(KeyCode.ESCAPE);
        assertThat(playback.playingProperty().get()).isTrue();
        assertThat(tool()).isEqualTo(Tools.example1());
        interact(playback::stop);
    }
}
