package clustertakt.ui.playback;

import javafx.animation.AnimationTimer;

/** Reports every frame of the screen to the playback, and runs only while it plays. */
final class Ticker extends AnimationTimer {
    private final PlaybackViewModel model;

    Ticker(PlaybackViewModel model) {
        this.model = model;
    }

    void follow() {
        model.playingProperty().subscribe(playing -> {
            if (playing) {
                start();
            } else {
                stop();
            }
        });
    }

    @Override
    public void handle(long now) {
        model.tick(now);
    }
}
