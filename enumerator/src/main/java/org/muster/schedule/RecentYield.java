package org.muster.schedule;

import static org.muster.enumerator.EnumeratorTuning.YIELD_MEMORY;

/** MUSes per unit of work, of late. The memory is a fixed part of all the work so far, so no scale is built in. */
public final class RecentYield {
    private long work;
    private double found;
    private double recentWork;
    private double recentFound;

    public void add(double muses, long cost) {
        work += cost;
        found += muses;
        double fading = StrictMath.exp(-cost / (YIELD_MEMORY * work + 1));
        recentWork = fading * recentWork + cost;
        recentFound = fading * recentFound + muses;
    }

    public double rate() {
        return recentFound / (recentWork + 1);
    }

    public double averageRate() {
        return found / (work + 1);
    }

    public long work() {
        return work;
    }

    public double found() {
        return found;
    }
}
