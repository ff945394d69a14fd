package org.muster.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;
import org.muster.solver.work.Meter;

/**
 * Shares independent jobs between the asking thread and the caller's executor. A helper never blocks, and the asking
 * thread waits only for jobs that have begun, so a busy executor stalls nothing.
 */
public record SharedWork(int threads, @Nullable Executor executor) {
    private static final int WAIT_MILLIS = 10;

    interface Job {
        /** Gets the meter of the thread that does the job. */
        void run(Meter meter);
    }

    /** When it returns or throws, no job is running any more. */
    void runAll(List<Job> jobs, Meter meter) {
        JobQueue queue = new JobQueue(jobs);
        try {
            for (int helper = 1; executor != null && helper < Math.min(threads, jobs.size()); helper++) {
                if (!submit(executor, () -> queue.drain(meter))) break;
            }
            queue.drain(meter);
            while (queue.awaitOthers()) meter.poll();
        } finally {
            queue.close();
        }
        queue.rethrowFailure();
    }

    private static boolean submit(Executor executor, Runnable helper) {
        try {
            executor.execute(helper);
            return true;
        } catch (RejectedExecutionException e) {
            return false;
        }
    }

    private static final class JobQueue {
        private final Deque<Job> waiting;
        private int running;
        private @Nullable Throwable failure;
        private volatile boolean isClosed;

        JobQueue(List<Job> jobs) {
            waiting = new ArrayDeque<>(jobs);
        }

        /** Each thread counts on a meter of its own, which stops with the asker's, or when the queue is closed. */
        void drain(Meter ofAsker) {
            Meter meter = new Meter(() -> isClosed || ofAsker.mustStop());
            for (Job job = take(); job != null; job = take()) {
                try {
                    job.run(meter);
                } catch (RuntimeException | Error e) {
                    fail(e);
                } finally {
                    finish();
                }
            }
        }

        private synchronized @Nullable Job take() {
            Job job = waiting.poll();
            if (job != null) running++;
            return job;
        }

        private synchronized void finish() {
            running--;
            notifyAll();
        }

        /** The first failure stands, and ends the other jobs. */
        private synchronized void fail(Throwable cause) {
            if (failure == null) failure = cause;
            isClosed = true;
            waiting.clear();
        }

        /** Waits a moment, and tells whether a job is still running. */
        @SuppressWarnings("WaitNotInLoop") // The caller loops, and polls for a stop in between.
        synchronized boolean awaitOthers() {
            try {
                if (running > 0) wait(WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return running > 0;
        }

        /** Running jobs stop at their next poll, and even an interrupted thread waits for that. */
        synchronized void close() {
            isClosed = true;
            waiting.clear();
            boolean interrupted = false;
            do interrupted |= Thread.interrupted();
            while (awaitOthers());
            if (interrupted) Thread.currentThread().interrupt();
        }

        synchronized void rethrowFailure() {
            if (failure instanceof RuntimeException unchecked) throw unchecked;
            if (failure instanceof Error error) throw error;
        }
    }
}
