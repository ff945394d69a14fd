package org.muster.solver.cdcl;

import static org.muster.solver.work.SolverTuning.FIRST_PERIOD;
import static org.muster.solver.work.SolverTuning.PERIOD_PER_WORD;
import static org.muster.solver.work.SolverTuning.REDUCTION_INTERVAL;
import static org.muster.solver.work.SolverTuning.RESTART_INTERVAL;

/**
 * How soon the search does what it does only now and then. Tests shorten these, so that small formulas meet it all.
 *
 * @param restart the fewest conflicts between restarts in a short search
 * @param reduction the learned clauses before the first reduction
 * @param period the work in the first period of a mode
 * @param periodPerWord the least work in any period, for each word of the clauses
 */
record Intervals(int restart, int reduction, long period, int periodPerWord) {
    static final Intervals USUAL = new Intervals(RESTART_INTERVAL, REDUCTION_INTERVAL, FIRST_PERIOD, PERIOD_PER_WORD);
}
