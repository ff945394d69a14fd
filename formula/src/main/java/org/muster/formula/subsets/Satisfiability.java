package org.muster.formula.subsets;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.muster.formula.FormulaTuning;
import org.muster.formula.GroupedCnf;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Walk;
import org.muster.solver.cutting.CuttingPlanes;
import org.muster.solver.linear.Inequality;
import org.muster.solver.simplify.OneShotSolver;
import org.muster.solver.work.Meter;
import org.muster.solver.work.Outcome;

/** Decides a formula with all its groups. As no core is asked for, it needs no selectors and local search may answer. */
public final class Satisfiability {

    private Satisfiability() {}

    /** An outcome, and whether it took the at-most-ones that hide in the clauses. */
    public record Decision(Outcome outcome, boolean isByHiddenCount) {}

    /** The local search, and a try at counting, come on top of the budget. Each costs some times what reading the formula does. */
    public static Outcome of(GroupedCnf formula, long budget, Meter meter) {
        return decide(formula, budget, meter).outcome();
    }

    /** As {@link #of}. Counting comes after resolution, unless that would never give up. */
    public static Decision decide(GroupedCnf formula, long budget, Meter meter) {
        if (formula.needsCounting())
            return new Decision(new SubsetSolver(formula, group -> false, meter).solve(IntList.of(), budget), false);
        if (walkSatisfies(formula, meter)) return new Decision(Outcome.FOUND, false);
        Outcome outcome = budget == Meter.UNLIMITED ? byCounting(formula, meter) : Outcome.PAUSED;
        if (outcome != Outcome.PAUSED) return new Decision(outcome, true);
        outcome = OneShotSolver.solve(formula.variables(), formula.clauses(), budget, meter);
        if (outcome != Outcome.PAUSED) return new Decision(outcome, false);
        outcome = byCounting(formula, meter);
        return new Decision(outcome, outcome != Outcome.PAUSED);
    }

    /** A short search with the at-most-ones that hide in the clauses. PAUSED if there are none. */
    static Outcome byCounting(GroupedCnf formula, Meter meter) {
        List<Inequality> rows = Inequalities.of(formula, formula.clauses().length, clause -> Literals.NONE, meter);
        if (rows.isEmpty()) return Outcome.PAUSED;
        CuttingPlanes counter = new CuttingPlanes(formula.variables(), meter);
        rows.forEach(counter::add);
        return counter.solve(IntList.of(), CountingTurns.firstTrial(formula.size()));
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
