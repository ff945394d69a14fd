package org.muster.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Stopped;

@Timeout(60)
class SharedWorkTest {
    private static final Executor NEW_THREADS = task -> new Thread(task).start();

    private final Thread asker = Thread.currentThread();
    private final AtomicInteger begun = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();

    /** Two jobs wait for each other, and then run until they are stopped. Of the ten no other may begin. */
    private void runEndlessJobs(Consumer<Thread> onceBothRun) {
        SharedWork.Job job = meter -> {
            begun.incrementAndGet();
            try {
                while (begun.get() < 2) Thread.onSpinWait();
                onceBothRun.accept(Thread.currentThread());
                while (true) meter.poll();
            } finally {
                ended.incrementAndGet();
            }
        };
        new SharedWork(2, NEW_THREADS)
                .runAll(
                        Collections.nCopies(10, job),
                        new Meter(() -> Thread.currentThread().isInterrupted()));
    }

    @Test
    void theFailureOfAHelperEndsAllJobsAndReachesTheAsker() {
        Error failure = new OutOfMemoryError();
        Error thrown = assertThrows(
                Error.class,
                () -> runEndlessJobs(thread -> {
                    if (!thread.equals(asker)) throw failure;
                }));
        assertSame(failure, thrown);
        assertEquals(2, begun.get());
        assertEquals(2, ended.get());
    }

    @Test
    void anInterruptedAskerWaitsForItsHelperAndKeepsTheInterrupt() {
        assertThrows(
                Stopped.class,
                () -> runEndlessJobs(thread -> {
                    if (thread.equals(asker)) asker.interrupt();
                }));
        assertTrue(Thread.interrupted());
        assertEquals(2, begun.get());
        assertEquals(2, ended.get());
    }
}
