package org.muster.formula.kernel;

import it.unimi.dsi.fastutil.ints.IntList;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Solver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Decides a formula with all its groups. As no core is asked for, it needs no selectors and local search may answer. */
public final class Satisfiability {
    /** What CDCL gets before local search has its turn. It settles most formulas that have any structure. */
    private static final long FIRST_WORK = 2_000_000;

    private Satisfiability() {}

    /** The budget does not bind the local search, whose work is linear in the formula. */
    public static Outcome of(GroupedCnf formula, long budget, Meter meter) {
        Solver solver = new Solver(formula.variables(), meter);
        for (int[] clause : formula.clauses()) solver.addClause(clause);
        Outcome outcome = solver.solve(IntList.of(), Math.min(budget, FIRST_WORK + formula.size()));
        if (outcome != Outcome.PAUSED) return outcome;
        return RandomWalk.satisfies(formula, meter) ? Outcome.FOUND : solver.solve(IntList.of(), budget);
    }

    /** Whether the hard clauses alone are unsatisfiable, however long that takes. */
    public static boolean hardClausesFail(GroupedCnf formula, Meter meter) {
        return of(formula.restrictedTo(new int[0], meter), Meter.UNLIMITED, meter) == Outcome.NONE;
    }
}
