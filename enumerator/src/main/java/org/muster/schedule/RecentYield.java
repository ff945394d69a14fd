package org.muster.schedule;

/** MUSes per unit of work, of late. The memory is a fixed part of all the work so far, so no scale is built in. */
public final class RecentYield {
    private static final double MEMORY = 1.0 / 8;

    private long work;
    private double found;
    private double recentWork;
    private double recentFound;

    public void add(double muses, long cost) {
        work += cost;
        found += muses;
        double fading = StrictMath.exp(-cost / (MEMORY * work + 1));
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
