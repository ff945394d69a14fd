package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.LONG_SEARCH_RESTART_INTERVAL;
import static org.muster.solver.work.SolverTuning.RECENT_CONFLICTS;
import static org.muster.solver.work.SolverTuning.RESTART_MARGIN;
import static org.muster.solver.work.SolverTuning.STABLE_RESTART_FACTOR;
import static org.muster.solver.work.SolverTuning.USUAL_CONFLICTS;

/**
 * In focused mode, restarts when recent clauses are worse than usual, by moving averages of glue (Biere and Fröhlich
 * 2015). In stable mode, restarts seldom, by Luby's sequence.
 */
final class Restarts {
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
        fast += (glue - fast) / (double) Math.min(samples, RECENT_CONFLICTS);
        slow += (glue - slow) / (double) Math.min(samples, USUAL_CONFLICTS);
    }

    boolean isDue() {
        if (modes.isStable()) return conflicts >= luby * STABLE_RESTART_FACTOR * interval;
        return conflicts >= (modes.isLongSearch() ? LONG_SEARCH_RESTART_INTERVAL : interval)
                && fast > RESTART_MARGIN * slow;
    }

    void restarted() {
        conflicts = 0;
        if (!modes.isStable()) return;
        boolean endOfRun = Long.lowestOneBit(run) == luby;
        luby = endOfRun ? 1 : 2 * luby;
        if (endOfRun) run++;
    }
}
