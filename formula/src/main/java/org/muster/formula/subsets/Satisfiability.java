package org.muster.formula.subsets;

import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Walk;
import org.muster.solver.simplify.OneShotSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Decides a formula with all its groups. As no core is asked for, it needs no selectors and local search may answer. */
public final class Satisfiability {

    private Satisfiability() {}

    /** The local search comes on top of the budget, and costs a few times what reading the formula does. */
    public static Outcome of(GroupedCnf formula, long budget, Meter meter) {
        if (walkSatisfies(formula, meter)) return Outcome.FOUND;
        return OneShotSolver.solve(formula.variables(), formula.clauses(), budget, meter);
    }

    /**
     * A walk satisfies a large, loosely constrained formula in less time than it takes to load into a CDCL solver. Each
     * round is twice as long as the last, and must halve the violated clauses.
     */
    static boolean walkSatisfies(GroupedCnf formula, Meter meter) {
        Walk walk = new Walk(formula.clauses(), new boolean[formula.variables()], 0, meter);
        for (int round = 1; round <= FormulaTuning.WALK_ROUNDS; round++) {
            int before = walk.fewestViolated();
            if (!walk.run(formula.size() << round) || 2L * walk.fewestViolated() > before) break;
        }
        return walk.fewestViolated() == 0;
    }

    /** Whether the hard clauses alone are unsatisfiable, however long that takes. */
    public static boolean hardClausesFail(GroupedCnf formula, Meter meter) {
        return of(formula.restrictedTo(new int[0], meter), Meter.UNLIMITED, meter) == Outcome.NONE;
    }
}
