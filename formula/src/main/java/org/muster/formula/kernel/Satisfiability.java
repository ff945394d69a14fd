package org.muster.formula.kernel;

import org.muster.formula.GroupedCnf;
import org.muster.solver.simplify.OneShotSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Decides a formula with all its groups. As no core is asked for, it needs no selectors and local search may answer. */
public final class Satisfiability {
    private Satisfiability() {}

    /** The local search comes on top of the budget, and costs a few times what reading the formula does. */
    public static Outcome of(GroupedCnf formula, long budget, Meter meter) {
        if (RandomWalk.satisfies(formula, meter)) return Outcome.FOUND;
        return OneShotSolver.solve(formula.variables(), formula.clauses(), budget, meter);
    }

    /** Whether the hard clauses alone are unsatisfiable, however long that takes. */
    public static boolean hardClausesFail(GroupedCnf formula, Meter meter) {
        return of(formula.restrictedTo(new int[0], meter), Meter.UNLIMITED, meter) == Outcome.NONE;
    }
}
