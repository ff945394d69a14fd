package org.muster.schedule;

import java.util.concurrent.atomic.AtomicLong;
import org.muster.solver.work.Meter;

/** What the workers of a search see of the thread that asks. That thread alone writes. */
final class Caller {
    private final Meter meter;
    private final AtomicLong requests = new AtomicLong();
    private volatile boolean waiting;
    private volatile boolean closed;

    Caller(Meter meter) {
        this.meter = meter;
    }

    /** Marks the start or the end of a call in which it waits for the workers, or works for them. */
    void setWaiting(boolean isWaiting) {
        requests.incrementAndGet();
        waiting = isWaiting;
    }

    boolean isWaiting() {
        return waiting;
    }

    /** Changes while it asks or reads. The meter is read without a lock: a stale value only rests a worker early. */
    long signOfLife() {
        return requests.get() + meter.spent();
    }

    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }

    boolean hasEnded() {
        return closed || meter.mustStop();
    }
}
