package clustertakt.analysis.internal;

import clustertakt.model.Tool;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs numbered jobs on all cores, or on as many as the memory allows for plans of this size. */
public final class Workers {
    private static final long BYTES_A_TRANSFER = 800;

    private Workers() {}

    /**
     * Starts the jobs in order and returns when all are done.
     *
     * @throws CancellationException on an interrupt, which is passed on to the jobs
     */
    public static void run(Tool tool, int jobs, IntConsumer job) {
        long fit = Runtime.getRuntime().maxMemory() / (BYTES_A_TRANSFER * tool.transferCount());
        int threads = (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), fit));
        ExecutorService pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "analysis");
            thread.setDaemon(true);
            return thread;
        });
        AtomicInteger next = new AtomicInteger();
        CompletionService<Boolean> loops = new ExecutorCompletionService<>(pool);
        try {
            for (int thread = 0; thread < threads; thread++) {
                var unused = loops.submit(() -> {
                    for (int index = next.getAndIncrement();
                            index < jobs && !pool.isShutdown();
                            index = next.getAndIncrement()) {
                        job.accept(index);
                    }
                    return true;
                });
            }
            for (int thread = 0; thread < threads; thread++) {
                loops.take().get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("Planning failed", e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }
}
