package org.muster.schedule;

import static org.muster.enumerator.EnumeratorTuning.MOST_WAITING_MUSES;
import static org.muster.enumerator.EnumeratorTuning.MOST_WAITING_NODES;
import static org.muster.enumerator.EnumeratorTuning.WAIT_MILLIS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.muster.formula.kernel.Kernel;
import org.muster.formula.kernel.Part;
import org.muster.solver.work.Meter;

/**
 * Runs the workers of one search, and hands their batches to the asking thread. Workers never block: when enough is
 * waiting to be read, nobody has asked for a while, or all their parts wait for another thread, they go idle, and
 * are submitted again later. Whenever none is running the asking thread takes a step itself,
 * which is all that happens with one thread, and which keeps a busy executor from stalling the search.
 */
public final class Scheduler implements AutoCloseable {
    private final List<Task> tasks = new ArrayList<>();
    private final IdentityHashMap<Part, Ledger> ledgers = new IdentityHashMap<>();
    private final List<Worker> workers = new ArrayList<>();
    private final Caller caller;
    private final @Nullable Executor executor;
    private final Meter meter;
    private final Deque<Worker> idle = new ArrayDeque<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private long waitingMuses;
    private long waitingNodes;
    private int submitted;
    private int running;
    private int completeParts;
    private @Nullable Throwable failure;

    private record Waiting(Batch batch, long muses) {}

    /** The first MUS is one of the user's formula to start from, or empty. The executor is for more than one thread. */
    public Scheduler(
            Kernel kernel,
            int[] firstMus,
            Plan plan,
            int threads,
            @Nullable Executor executor,
            Meter meter,
            ObjLongConsumer<String> figures) {
        this.executor = threads > 1 ? executor : null;
        this.meter = meter;
        caller = new Caller(meter);
        BitSet hint = kernel.nodesWithin(firstMus);
        for (Part part : kernel.parts()) tasks.add(Task.of(part, kernel.derivations(), hint, plan, this::deliver));
        for (int i = 0; i < tasks.size(); i++)
            ledgers.put(kernel.parts().get(i), tasks.get(i).ledger());
        for (int number = 0; number < threads; number++) workers.add(new Worker(number, tasks, plan, caller, figures));
        idle.addAll(workers);
    }

    /** A batch that is ready now, if any. */
    public @Nullable Batch poll() {
        Batch batch = take();
        if (executor != null) submitTasks(executor);
        return batch;
    }

    /** Works, or waits for the workers, for a moment. */
    public void step() {
        meter.poll();
        caller.setWaiting(true);
        Worker worker = borrowOrWait();
        if (worker != null) drive(worker, false);
        caller.setWaiting(false);
    }

    /** What the workers have spent so far. With several threads it may lag. */
    public long work() {
        return workers.stream().mapToLong(Worker::work).sum();
    }

    /** Whether no batch will come any more. */
    public synchronized boolean isOver() {
        return failure == null && (isComplete() || (idle.isEmpty() && running == 0)) && waiting.isEmpty();
    }

    /** Whether every MUS was found. A search ends without that only when its one engine runs out of nodes. */
    public synchronized boolean isComplete() {
        while (completeParts < tasks.size() && tasks.get(completeParts).ledger().isComplete()) completeParts++;
        return completeParts == tasks.size();
    }

    /** Whether every MUS of one of the kernel's parts has been taken. */
    public synchronized boolean isComplete(Part part) {
        return Objects.requireNonNull(ledgers.get(part)).isComplete()
                && waiting.stream().noneMatch(entry -> entry.batch().part().equals(part));
    }

    private synchronized void deliver(Batch batch, double muses) {
        Waiting entry = new Waiting(batch, (long) Math.min(MOST_WAITING_MUSES, muses));
        waiting.add(entry);
        waitingMuses += entry.muses();
        waitingNodes += batch.family().nodes();
        notifyAll();
    }

    private synchronized @Nullable Batch take() {
        Waiting entry = waiting.poll();
        if (entry == null) {
            if (failure instanceof RuntimeException unchecked) throw unchecked;
            if (failure instanceof Error error) throw error;
            return null;
        }
        waitingMuses -= entry.muses();
        waitingNodes -= entry.batch().family().nodes();
        return entry.batch();
    }

    private synchronized boolean hasRoom() {
        return !caller.isClosed()
                && failure == null
                && waitingMuses < MOST_WAITING_MUSES
                && waitingNodes < MOST_WAITING_NODES;
    }

    private void submitTasks(Executor helpers) {
        Thread asker = Thread.currentThread();
        AtomicBoolean submitting = new AtomicBoolean(true);
        for (int wanted = reserveTasks(); wanted > 0; wanted--) {
            try {
                // An executor may run the task at once on this thread, where it must not work ahead.
                helpers.execute(() ->
                        runTask(!submitting.get() || !Thread.currentThread().equals(asker)));
            } catch (RejectedExecutionException e) {
                runTask(false);
            }
        }
        submitting.set(false);
    }

    private synchronized int reserveTasks() {
        int wanted = hasRoom() ? Math.max(0, idle.size() - submitted) : 0;
        submitted += wanted;
        return wanted;
    }

    private void runTask(boolean mayWork) {
        Worker worker;
        synchronized (this) {
            submitted--;
            worker = mayWork && hasRoom() ? borrow() : null;
        }
        if (worker != null) drive(worker, true);
    }

    private synchronized @Nullable Worker borrow() {
        Worker worker = idle.poll();
        if (worker != null) running++;
        return worker;
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops, and polls for a stop in between.
    private synchronized @Nullable Worker borrowOrWait() {
        if (running == 0) return borrow();
        try {
            if (waiting.isEmpty()) wait(WAIT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return null;
    }

    private void drive(Worker worker, boolean whileThereIsRoom) {
        boolean hasMore;
        try {
            do {
                hasMore = worker.step();
            } while (hasMore && whileThereIsRoom && hasRoom() && !worker.shouldRest());
        } catch (RuntimeException | Error e) {
            hasMore = false;
            fail(e);
        }
        giveBack(worker, hasMore);
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) failure = cause;
    }

    private synchronized void giveBack(Worker worker, boolean hasMore) {
        running--;
        // Woken for a worker that only waits, the asking thread would submit it again at once, and spin.
        if (running == 0 || !hasMore || !worker.isWaiting()) notifyAll();
        if (hasMore && !caller.isClosed()) idle.add(worker);
        else if (!(failure instanceof OutOfMemoryError)) worker.retire();
    }

    /** Workers that are running stop at their next poll. */
    @Override
    public synchronized void close() {
        caller.close();
        waiting.clear();
        while (!idle.isEmpty()) idle.remove().retire();
    }
}
