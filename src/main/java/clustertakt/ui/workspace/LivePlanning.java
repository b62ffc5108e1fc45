package clustertakt.ui.workspace;

import clustertakt.analysis.Results;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Plans the newest tool in the background: first by the two quick methods, and then in free order. A quick plan is left
 * to finish, so that a drag shows results on its way; a slow one is interrupted when a newer tool arrives. The search in
 * free order waits for the end of a drag, so that the views do not flip between two plans.
 */
public final class LivePlanning {
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** A search that ends within this time is shown without the fixed-order plan before it. */
    private static final long STAND_IN_MILLIS = 150;

    /** A longer run is searched only where free order is the tool's own method. */
    private static final int MOST_TRANSFERS_TO_COMPARE = 20_000;

    private final LatestJob job;
    private final LatestJob search;
    private final Executor delayed;
    private final ReadOnlyObjectWrapper<Optional<Results>> results = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Results>> compared = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper searching = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private long startedAt;
    private @Nullable Tool waiting;

    /** The newest tool's quick results, for as long as their search is to come or under way. */
    private @Nullable Results unsearched;

    private boolean comparing;
    private boolean starting;

    LivePlanning(Executor background, Executor foreground) {
        job = new LatestJob(background, foreground);
        search = new LatestJob(background, foreground);
        delayed = CompletableFuture.delayedExecutor(STAND_IN_MILLIS, TimeUnit.MILLISECONDS, foreground);
    }

    ReadOnlyObjectProperty<Optional<Results>> resultsProperty() {
        return results.getReadOnlyProperty();
    }

    /** The results, with the free-order plan once it is found. Views that show only the chosen plan are not disturbed by it. */
    public ReadOnlyObjectProperty<Optional<Results>> comparedProperty() {
        return compared.getReadOnlyProperty();
    }

    /** True from an edit until the plan by the tool's own method is shown; in a drag, until its stand-in is. */
    public ReadOnlyBooleanProperty busyProperty() {
        return busy.getReadOnlyProperty();
    }

    /** True while a free-order plan for the results is still to come. */
    public ReadOnlyBooleanProperty searchingProperty() {
        return searching.getReadOnlyProperty();
    }

    /** True from the first preview of a drag to its end. */
    public ReadOnlyBooleanProperty draggingProperty() {
        return dragging.getReadOnlyProperty();
    }

    /** From now on, also searches in free order for tools of another method. Nothing waits for that. */
    public void compareAllMethods() {
        comparing = true;
        if (!isRunning() && unsearched == null) {
            unsearched = compared.get().filter(this::needsSearch).orElse(null);
            goOn();
        }
    }

    /** While the window is being built it needs both cores, so a search that only compares waits for that. */
    public void setStarting(boolean value) {
        starting = value;
        if (!starting && !isRunning()) {
            goOn();
        }
    }

    /** Stops planning, and withdraws the results if they are those of an older tool. */
    public void cancel() {
        waiting = null;
        if (isRunning()) {
            job.cancel();
            show(Optional.empty());
        } else if (unsearched != null) {
            show(Optional.of(unsearched));
        }
        dropSearch();
        goOn();
    }

    /** Plans a tool that has nothing to do with the last one, whose results are withdrawn. */
    void restart(Tool tool) {
        cancel();
        dragging.set(false);
        show(Optional.empty());
        request(tool);
    }

    void request(Tool tool) {
        dropSearch();
        waiting = tool;
        if (!isRunning() || System.nanoTime() - startedAt > PATIENCE_NANOS) {
            goOn();
        }
    }

    void setDragging(boolean value) {
        dragging.set(value);
        if (!dragging.get() && !isRunning()) {
            goOn();
        }
    }

    private boolean isRunning() {
        return job.runningProperty().get();
    }

    private boolean needsSearch(Results quick) {
        Tool tool = quick.tool();
        return quick.freeOrder().isEmpty()
                && (tool.method() == Method.FREE_ORDER
                        || (comparing && tool.transferCount() <= MOST_TRANSFERS_TO_COMPARE));
    }

    private void dropSearch() {
        search.cancel();
        unsearched = null;
    }

    /** Starts the work that is next, if any. */
    private void goOn() {
        Tool tool = waiting;
        Results quick = unsearched;
        waiting = null;
        if (tool != null) {
            busy.set(true);
            startedAt = System.nanoTime();
            // No quick method plans lots, so nothing can stand in: the last results stay until the search has ended.
            job.compute(() -> tool.hasLots() ? Results.of(tool) : Results.withoutFreeOrder(tool), this::planned);
            return;
        }
        searching.set(quick != null);
        busy.set(quick != null && !dragging.get() && quick.tool().method() == Method.FREE_ORDER);
        boolean waits = dragging.get() || (starting && !busy.get());
        if (quick != null && !waits && !search.runningProperty().get()) {
            search.compute(() -> search(quick), found -> searched(quick, found));
        }
    }

    /** A search that only compares lets the edit be painted first, and costs nothing where the next edit soon follows. */
    private static Results search(Results quick) {
        if (quick.tool().method() != Method.FREE_ORDER) {
            try {
                TimeUnit.NANOSECONDS.sleep(PATIENCE_NANOS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
        return quick.withFreeOrder();
    }

    private void planned(Optional<Results> found) {
        boolean owed = found.filter(this::needsSearch).isPresent();
        unsearched = owed && waiting == null ? found.orElseThrow() : null;
        // Edits that follow each other before a search ends are as good as a drag.
        boolean atOnce = dragging.get() || searching.get() || results.get().isEmpty();
        try {
            if (unsearched == null || atOnce || unsearched.tool().method() != Method.FREE_ORDER) {
                searching.set(owed);
                show(found);
            } else {
                delayed.execute(() -> {
                    if (unsearched != null && found.equals(Optional.of(unsearched))) {
                        show(found);
                    }
                });
            }
        } finally {
            // A listener may have made an edit, whose planning is then under way.
            if (!isRunning()) {
                goOn();
            }
        }
    }

    private void searched(Results quick, Optional<Results> found) {
        unsearched = null;
        try {
            if (quick.tool().method() == Method.FREE_ORDER) {
                show(found.or(() -> Optional.of(quick)));
            } else if (found.isPresent()) {
                compared.set(found);
            }
        } finally {
            if (!isRunning()) {
                goOn();
            }
        }
    }

    private void show(Optional<Results> shown) {
        compared.set(shown);
        results.set(shown);
    }
}
