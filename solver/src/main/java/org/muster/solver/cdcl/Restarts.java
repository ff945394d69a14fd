package org.muster.solver.cdcl;

/**
 * In focused mode, restarts when recent clauses are worse than usual, by moving averages of glue (Biere and Fröhlich
 * 2015). In stable mode, restarts seldom, by Luby's sequence.
 */
final class Restarts {
    private static final double MARGIN = 1.1;
    private static final int FAST_WINDOW = 32;
    private static final int SLOW_WINDOW = 8192;
    private static final int LEAST_INTERVAL_OF_LONG_SEARCH = 2;
    /** How many times longer than the intervals of a short search the stable ones are, at least. */
    private static final int STABLE_FACTOR = 20;

    private final Modes modes;
    private final int interval;
    private double fast;
    private double slow;
    private long samples;
    private long conflicts;
    // Knuth's reluctant doubling: the second of these runs through Luby's sequence.
    private long run = 1;
    private long luby = 1;

    Restarts(Modes modes, Intervals intervals) {
        this.modes = modes;
        interval = intervals.restart();
    }

    void onConflict(int glue) {
        conflicts++;
        if (modes.isStable()) return;
        samples++;
        fast += (glue - fast) / (double) Math.min(samples, FAST_WINDOW);
        slow += (glue - slow) / (double) Math.min(samples, SLOW_WINDOW);
    }

    boolean isDue() {
        if (modes.isStable()) return conflicts >= luby * STABLE_FACTOR * interval;
        return conflicts >= (modes.isLongSearch() ? LEAST_INTERVAL_OF_LONG_SEARCH : interval) && fast > MARGIN * slow;
    }

    void restarted() {
        conflicts = 0;
        if (!modes.isStable()) return;
        boolean endOfRun = Long.lowestOneBit(run) == luby;
        luby = endOfRun ? 1 : 2 * luby;
        if (endOfRun) run++;
    }
}
