package clustertakt.ui.workspace;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.jspecify.annotations.Nullable;

/** Background work of which only the newest counts: starting it again interrupts the old work and drops its reports. */
public final class LatestJob {
    private final Executor background;
    private final Executor foreground;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private @Nullable Future<?> task;
    private int generation;

    public LatestJob(Workspace workspace) {
        this(workspace.background(), workspace.foreground());
    }

    LatestJob(Executor background, Executor foreground) {
        this.background = background;
        this.foreground = foreground;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return running.getReadOnlyProperty();
    }

    /** The work is handed an executor for its reports, which runs them in the foreground unless the work is stale. */
    public void start(Consumer<Executor> work) {
        launch(
                reports -> {
                    work.accept(reports);
                    return true;
                },
                ended -> {});
    }

    /** Hands the value to {@code then} in the foreground unless the work is stale. It is empty where the work failed. */
    public <T> void compute(Supplier<T> work, Consumer<Optional<T>> then) {
        launch(reports -> work.get(), then);
    }

    private <T> void launch(Function<Executor, T> work, Consumer<Optional<T>> then) {
        cancel();
        int own = generation;
        Executor reports = report -> foreground.execute(() -> {
            if (own == generation) {
                report.run();
            }
        });
        Consumer<Optional<T>> end = value -> {
            running.set(false);
            then.accept(value);
        };
        FutureTask<?> started = new FutureTask<>(
                () -> {
                    try {
                        T value = work.apply(reports);
                        reports.execute(() -> end.accept(Optional.of(value)));
                    } catch (CancellationException e) {
                        reports.execute(() -> end.accept(Optional.empty()));
                    } catch (RuntimeException | Error e) {
                        reports.execute(() -> {
                            end.accept(Optional.empty());
                            throw e;
                        });
                    }
                },
                null);
        task = started;
        running.set(true);
        background.execute(started);
    }

    public void cancel() {
        generation++;
        if (task != null && running.get()) {
            task.cancel(true);
        }
        task = null;
        running.set(false);
    }
}
