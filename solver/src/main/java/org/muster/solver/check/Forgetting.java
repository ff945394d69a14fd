package org.muster.solver.check;

import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/**
 * Keeps a solver light that gives one quick answer after another. The core keeps learned clauses for thousands of
 * conflicts, as suits one long search. Here most of them served a branch that is closed, and only slow propagation.
 */
public final class Forgetting {
    private static final int LEAST_ANSWERS = 16;
    private static final int LEAST_CONFLICTS = 50;

    /** A sweep is followed by this many times its cost in search. */
    private static final int SWEEPS_APART = 32;

    private static final int PROOFS_APART = 8;

    private final Solver solver;
    private final Meter meter;
    private int answers;
    private long conflictsAtSweep;
    private long nextSweep;
    private long dearestProof;
    private long proofWork;

    public Forgetting(Solver solver, Meter meter) {
        this.solver = solver;
        this.meter = meter;
    }

    public void onAnswer() {
        answers = Math.min(answers + 1, LEAST_ANSWERS);
        if (answers < LEAST_ANSWERS || solver.conflicts() - conflictsAtSweep < LEAST_CONFLICTS) return;
        if (!meter.reached(nextSweep)) return;
        long start = meter.spent();
        solver.forgetUnused();
        nextSweep = meter.after(SWEEPS_APART * (meter.spent() - start));
        conflictsAtSweep = solver.conflicts();
        answers = 0;
        proofWork = 0;
    }

    /** For a solver that proves much the same again and again: its dearest call shows what forgetting may cost. */
    void onProof(long work) {
        dearestProof = Math.max(dearestProof, work);
        proofWork += work;
        if (proofWork >= PROOFS_APART * dearestProof) onAnswer();
    }
}
