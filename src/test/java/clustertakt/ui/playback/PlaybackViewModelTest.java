package clustertakt.ui.playback;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Transfer;
import clustertakt.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PlaybackViewModelTest {
    private final Workspace workspace = new Workspace(new Document(Tools.example1()), Runnable::run, Runnable::run);
    private final PlaybackViewModel playback = new PlaybackViewModel(workspace);

    @Test
    void speedsRunFromOneToTwoHundredTimes() {
        playback.play();
        playback.changeSpeed(-99);
        playback.advance(1);
        assertThat(playback.time()).isEqualTo(1);
        playback.changeSpeed(99);
        playback.advance(1);
        assertThat(workspace.playheadProperty().get()).hasValue(201);
    }

    @Test
    void whileFreeOrderSearchesTheOldRunStaysOnThePicture() {
        Queue<Runnable> work = new ConcurrentLinkedQueue<>();
        Workspace queued =
                new Workspace(new Document(Tools.example2().withMethod(Method.FREE_ORDER)), work::add, work::add);
        PlaybackViewModel played = new PlaybackViewModel(queued);
        Consumer<BooleanSupplier> workUntil = done -> {
            while (!done.getAsBoolean()) {
                work.remove().run();
            }
        };
        workUntil.accept(() -> !queued.planning().busyProperty().get());
        played.seek(100);

        queued.edit("First", tool -> tool.withWafers(30));
        workUntil.accept(queued.planning().searchingProperty()::get);
        queued.edit("Second", tool -> tool.withWafers(31));
        workUntil.accept(() -> queued.results().orElseThrow().tool().wafers() == 31);
        assertThat(queued.results().orElseThrow().chosen().method()).isEqualTo(Method.OPTIMAL);
        assertThat(played.runProperty().get().orElseThrow().tool().wafers())
                .isEqualTo(Tools.example2().wafers());

        workUntil.accept(() -> !queued.planning().busyProperty().get());
        assertThat(played.runProperty().get().orElseThrow().plan())
                .isSameAs(queued.results().orElseThrow().plan(Method.FREE_ORDER));
    }

    @Test
    void itPausesAtTheEndAndThenPlaysFromTheStart() {
        playback.play();
        playback.advance(1e6);
        assertThat(playback.playingProperty().get()).isFalse();
        assertThat(playback.captionProperty().get()).startsWith("Finished");
        playback.togglePlay();
        assertThat(playback.time()).isZero();
    }

    @Test
    void steppingVisitsEveryUnloadAndLoadAndTheSameEventsBackward() {
        List<Double> forward = new ArrayList<>(List.of(0.0));
        while (playback.time() < playback.lengthProperty().get()) {
            playback.nextEvent();
            forward.add(playback.time());
        }
        for (Transfer leg :
                workspace.results().flatMap(Results::index).orElseThrow().transfersOfWafer(13)) {
            assertThat(forward).contains(leg.unloadAt(), leg.loadAt());
        }
        for (int index = forward.size() - 2; index >= 0; index--) {
            playback.previousEvent();
            assertThat(playback.time()).isEqualTo(forward.get(index));
        }
    }

    @Test
    void anEditKeepsThePlayheadWithinTheRun() {
        playback.seek(3000);
        workspace.edit("Fewer wafers", tool -> tool.withWafers(2));
        assertThat(playback.time()).isEqualTo(playback.lengthProperty().get()).isLessThan(3000);
    }

    @Test
    void aToolWithNoSteadyStateSaysThatThereIsNothingToPlay() {
        workspace.edit("Slow", tool -> Tools.withoutSteadyState());
        playback.play();
        assertThat(playback.playingProperty().get()).isFalse();
        assertThat(workspace.messageProperty().get()).contains("no steady state");
    }
}
