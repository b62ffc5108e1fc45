package clustertakt.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class ConcurrentlyTest {
    @Test
    void theWorkRunsOnAThreadThatDoesNotKeepTheProgramAlive() throws InterruptedException {
        AtomicReference<Thread> worker = new AtomicReference<>();
        Thread caller = new Thread(() -> {
            try (Concurrently<Thread> work = new Concurrently<>(Thread::currentThread)) {
                worker.set(work.get());
            }
        });
        caller.setDaemon(false);
        caller.start();
        caller.join();
        assertThat(worker.get()).matches(Thread::isDaemon);
    }

    @Test
    void whatTheWorkThrowsReachesTheCallerAsItIs() {
        RuntimeException exception = new ArithmeticException();
        Error error = new OutOfMemoryError();
        try (Concurrently<String> first = new Concurrently<>(() -> {
                    throw exception;
                });
                Concurrently<String> second = new Concurrently<>(() -> {
                    throw error;
                })) {
            assertThatThrownBy(first::get).isSameAs(exception);
            assertThatThrownBy(second::get).isSameAs(error);
        }
    }

    @Test
    void anInterruptCancelsTheWaitAndClosingStopsTheWork() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        try (Concurrently<String> work = new Concurrently<>(() -> {
            started.countDown();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            stopped.countDown();
            return "stopped";
        })) {
            started.await();
            Thread.currentThread().interrupt();
            assertThatThrownBy(work::get).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(stopped.await(30, TimeUnit.SECONDS)).isTrue();
    }
}
