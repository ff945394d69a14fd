package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.ACTIVITY_DECAY;
import static org.muster.solver.work.SolverTuning.FOCUSED_DECAY;
import static org.muster.solver.work.SolverTuning.STABLE_DIVISOR;

import org.muster.solver.work.Meter;

/**
 * Alternates between focused mode, which is good at refuting, and stable mode, which is good at finding models (Oh
 * 2015), in growing periods of work. Each answer starts the schedule anew. Its first period is focused and
 * outweighs a pass over all clauses, so a short call pays for nothing that only a long one needs.
 */
final class Modes {
    private final Constraints constraints;
    private final Intervals intervals;
    private final Rephasing rephasing;
    private final Meter meter;
    private int switches;
    private long work;

    Modes(Constraints constraints, Intervals intervals, Meter meter) {
        this.intervals = intervals;
        this.constraints = constraints;
        this.meter = meter;
        rephasing = new Rephasing(constraints, meter);
    }

    boolean isStable() {
        return switches % 2 == 1;
    }

    /** Whether the search for the next answer has outlasted its first period. */
    boolean isLongSearch() {
        return switches > 0;
    }

    void addWork(long units) {
        work += units;
    }

    void onConflict() {
        constraints.order.decay(isLongSearch() && !isStable() ? FOCUSED_DECAY : ACTIVITY_DECAY);
        Trail trail = constraints.trail;
        if (isStable()) meter.spend(constraints.phases.offerTarget(trail, trail.endOf(trail.level() - 1)));
    }

    boolean isSwitchDue() {
        return (isStable() ? STABLE_DIVISOR * work : work) >= period();
    }

    private long period() {
        long size = constraints.arena.end() + 4L * constraints.order.variables();
        return Math.max(intervals.period() * (1 + switches / 2), intervals.periodPerWord() * size);
    }

    /** Needs the trail to end with the assumptions, or before. */
    void switchOver() {
        enter(switches + 1);
        if (isStable()) rephasing.rephase(switches / 2, period());
    }

    void onAnswer() {
        constraints.phases.stopCounting();
        if (isStable()) enter(0);
        switches = 0;
        work = 0;
    }

    private void enter(int period) {
        switches = period;
        work = 0;
        constraints.phases.settleOnTarget();
        meter.spend(constraints.order.variables());
    }
}
