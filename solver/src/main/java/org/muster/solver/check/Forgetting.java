package org.muster.solver.check;

import static org.muster.solver.work.SolverTuning.ANSWERS_BETWEEN_SWEEPS;
import static org.muster.solver.work.SolverTuning.CONFLICTS_BETWEEN_SWEEPS;
import static org.muster.solver.work.SolverTuning.PROOFS_BETWEEN_SWEEPS;
import static org.muster.solver.work.SolverTuning.WORK_BETWEEN_SWEEPS;

import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;

/**
 * Keeps a solver light that gives one quick answer after another. The core keeps learned clauses for thousands of
 * conflicts, as suits one long search. Here most of them served a branch that is closed, and only slow propagation.
 */
public final class Forgetting {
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
        answers = Math.min(answers + 1, ANSWERS_BETWEEN_SWEEPS);
        if (answers < ANSWERS_BETWEEN_SWEEPS || solver.conflicts() - conflictsAtSweep < CONFLICTS_BETWEEN_SWEEPS)
            return;
        if (!meter.reached(nextSweep)) return;
        long start = meter.spent();
        solver.forgetUnused();
        nextSweep = meter.after(WORK_BETWEEN_SWEEPS * (meter.spent() - start));
        conflictsAtSweep = solver.conflicts();
        answers = 0;
        proofWork = 0;
    }

    /** For a solver that proves much the same again and again: its dearest call shows what forgetting may cost. */
    void onProof(long work) {
        dearestProof = Math.max(dearestProof, work);
        proofWork += work;
        if (proofWork >= PROOFS_BETWEEN_SWEEPS * dearestProof) onAnswer();
    }
}
