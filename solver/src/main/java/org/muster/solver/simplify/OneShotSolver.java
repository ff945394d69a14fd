package org.muster.solver.simplify;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.muster.solver.cdcl.ProofLog;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/**
 * Decides clauses about which nothing else will be asked, so that any variable may be eliminated. They are simplified
 * only once a plain search has cost as much as that does, which an easy formula never lets happen.
 */
public final class OneShotSolver {
    private OneShotSolver() {}

    public static Outcome solve(int variables, int[][] clauses, long budget, Meter meter) {
        long end = meter.after(budget);
        Outcome outcome = search(variables, clauses, Math.min(budget, Simplifier.usualWork(clauses)), meter);
        if (outcome != Outcome.PAUSED || meter.reached(end)) return outcome;
        Simplified simplified = Simplifier.simplify(variables, clauses, new BitSet(), meter);
        return search(variables, simplified.clauses(), meter.until(end), meter);
    }

    /** Returns whether the clauses have no model, in which case the log has been given a refutation of them. */
    public static boolean refute(int variables, int[][] clauses, ProofLog proof, Meter meter) {
        Simplified simplified = Simplifier.simplify(variables, clauses, new BitSet(), proof, meter);
        if (simplified.isContradictory()) return true;
        Solver solver = new Solver(variables, meter);
        solver.logTo(proof);
        for (int[] clause : simplified.clauses()) solver.addClause(clause);
        return !solver.isSatisfiable();
    }

    private static Outcome search(int variables, int[][] clauses, long budget, Meter meter) {
        Solver solver = new Solver(variables, meter);
        for (int[] clause : clauses) solver.addClause(clause);
        return solver.solve(IntList.of(), budget);
    }
}
