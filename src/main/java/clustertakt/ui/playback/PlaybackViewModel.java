package clustertakt.ui.playback;

import clustertakt.analysis.Results;
import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.RefusalWords;
import clustertakt.drawing.layout.Captions;
import clustertakt.model.Seconds;
import clustertakt.ui.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** Moves the shared playhead. It has no clock of its own: a view calls {@link #tick} on every frame. */
public final class PlaybackViewModel {
    /** Seconds of the run for each second on the wall. */
    static final List<Integer> SPEEDS = List.of(1, 2, 5, 10, 20, 50, 100, 200);

    /** A frame that comes later than this does not make the run jump. */
    private static final double LONGEST_FRAME_SECONDS = 0.25;

    private final Workspace workspace;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper length = new ReadOnlyDoubleWrapper();
    private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper clock = new ReadOnlyStringWrapper("");
    private final ObjectProperty<Integer> speed = new SimpleObjectProperty<>(10);
    private final ReadOnlyObjectWrapper<Optional<RunIndex>> run = new ReadOnlyObjectWrapper<>(Optional.empty());
    private Optional<Captions> captions = Optional.empty();
    private OptionalLong lastTick = OptionalLong.empty();

    public PlaybackViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.resultsProperty().addListener(changed -> runChanged());
        workspace.planning().busyProperty().addListener((busy, before, now) -> runChanged());
        workspace.playheadProperty().addListener(changed -> playheadMoved());
        runChanged();
        playheadMoved();
    }

    Workspace workspace() {
        return workspace;
    }

    ReadOnlyObjectProperty<OptionalDouble> playheadProperty() {
        return workspace.playheadProperty();
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** The run that is played. */
    public ReadOnlyObjectProperty<Optional<RunIndex>> runProperty() {
        return run.getReadOnlyProperty();
    }

    /** The makespan; 0 where there is no run to play. */
    public ReadOnlyDoubleProperty lengthProperty() {
        return length.getReadOnlyProperty();
    }

    /** What is going on at the playhead; empty while the tool is shown at rest. */
    public ReadOnlyStringProperty captionProperty() {
        return caption.getReadOnlyProperty();
    }

    /** The playhead in whole seconds, such as "1320 s". */
    public ReadOnlyStringProperty clockProperty() {
        return clock.getReadOnlyProperty();
    }

    ObjectProperty<Integer> speedProperty() {
        return speed;
    }

    public double time() {
        return workspace.playheadProperty().get().orElse(0);
    }

    public void togglePlay() {
        if (playing.get()) {
            pause();
        } else {
            play();
        }
    }

    /** Plays on from the playhead, or from the start where the run is over. */
    public void play() {
        if (index().isEmpty()) {
            workspace.tell(workspace
                    .results()
                    .map(results -> "There is nothing to play: " + RefusalWords.whyNoRun(results))
                    .orElse("There is nothing to play until the tool is planned."));
            return;
        }
        seek(time() >= length.get() ? 0 : time());
        lastTick = OptionalLong.empty();
        playing.set(true);
    }

    public void pause() {
        playing.set(false);
    }

    /** Shows the tool at rest again. */
    public void stop() {
        workspace.playheadProperty().set(OptionalDouble.empty());
    }

    public void seek(double time) {
        if (index().isPresent()) {
            workspace.playheadProperty().set(OptionalDouble.of(Math.max(0, Math.min(length.get(), time))));
        }
    }

    public void nextEvent() {
        pause();
        index().ifPresent(index -> seek(RunEvents.after(index, time())));
    }

    public void previousEvent() {
        pause();
        index().ifPresent(index -> seek(RunEvents.before(index, time())));
    }

    /** Goes to one wafer's time before the next cleaning, or before the first where none follows. */
    public void nextCleaning() {
        index().ifPresent(index -> {
            double lead = index.pace();
            double[] starts = index.run().timeline().cleanings().stream()
                    .mapToDouble(span -> Math.max(0, span.start() - lead))
                    .toArray();
            if (starts.length == 0) {
                workspace.tell("This run has no cleaning.");
            } else {
                seek(Arrays.stream(starts)
                        .filter(start -> Seconds.less(time(), start))
                        .findFirst()
                        .orElse(starts[0]));
            }
        });
    }

    /** Goes this many notches up or down the list of speeds. */
    public void changeSpeed(int notches) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + notches))));
    }

    /** A frame is shown at this reading of a nanosecond clock. Several views may report the same frame. */
    void tick(long nanos) {
        lastTick.ifPresent(last -> advance(Math.min(LONGEST_FRAME_SECONDS, (nanos - last) / 1e9)));
        lastTick = OptionalLong.of(nanos);
    }

    /** Lets this many seconds pass on the wall. The playhead waits while an edit is being planned. */
    void advance(double seconds) {
        if (playing.get() && !workspace.planning().busyProperty().get()) {
            seek(time() + seconds * speed.get());
            if (time() >= length.get()) {
                pause();
            }
        }
    }

    private Optional<RunIndex> index() {
        return run.get();
    }

    /** The fixed-order plan that stands in during a search has another past, to which the picture would jump and back. */
    private boolean awaitsSearch() {
        return workspace.playheadProperty().get().isPresent()
                && workspace.planning().busyProperty().get()
                && !workspace.planning().draggingProperty().get()
                && workspace
                        .results()
                        .filter(it -> it.chosen().method() != it.tool().method())
                        .isPresent();
    }

    private void runChanged() {
        Optional<RunIndex> latest = workspace.results().flatMap(Results::index);
        if (latest.equals(index()) || awaitsSearch()) {
            return;
        }
        run.set(latest);
        captions = index().map(Captions::new);
        length.set(index().map(index -> index.run().makespan()).orElse(0.0));
        if (index().isEmpty()) {
            pause();
        } else if (time() > length.get()) {
            seek(length.get());
        }
        playheadMoved();
    }

    private void playheadMoved() {
        boolean shown = workspace.playheadProperty().get().isPresent();
        if (!shown) {
            pause();
        }
        caption.set(shown ? captions.map(it -> it.at(time())).orElse("") : "");
        clock.set(Seconds.text(Math.floor(time() + Seconds.TOLERANCE)));
    }
}
