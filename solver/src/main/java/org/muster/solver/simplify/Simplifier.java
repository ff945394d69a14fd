package org.muster.solver.simplify;

import static org.muster.solver.work.SolverTuning.SIMPLIFICATION_ALLOWANCE;
import static org.muster.solver.work.SolverTuning.SIMPLIFICATION_WORK_PER_LITERAL;

import java.util.BitSet;
import org.muster.solver.cdcl.ProofLog;
import org.muster.solver.work.Meter;

/**
 * Applies units, equivalent literals, subsumption and variable elimination until none has more to give. An assignment
 * of the frozen variables extends to a model of the result exactly if it extends to one of the input. So the result may
 * stand in for the input beside any constraint that shares only frozen variables with it.
 */
public final class Simplifier {

    private Simplifier() {}

    /** As the other, with a budget in proportion to the clauses. */
    public static Simplified simplify(int variables, int[][] clauses, BitSet frozen, Meter meter) {
        return simplify(variables, clauses, frozen, SIMPLIFICATION_ALLOWANCE * usualWork(clauses), meter);
    }

    /** About what it costs to simplify these clauses, by which a caller can tell whether that is worth it yet. */
    public static long usualWork(int[][] clauses) {
        long literals = 0;
        for (int[] clause : clauses) literals += clause.length;
        return SIMPLIFICATION_WORK_PER_LITERAL * literals;
    }

    /**
     * Any budget gives a right result. Reading the clauses and applying their units come on top of it.
     *
     * @param input clauses in any form; they are not changed, and the result may share them
     */
    public static Simplified simplify(int variables, int[][] input, BitSet frozen, long budget, Meter meter) {
        return simplify(new Clauses(variables, input, frozen, null, meter), budget, meter);
    }

    /** With the usual budget, and a log that derives the result from the input. */
    public static Simplified simplify(int variables, int[][] input, BitSet frozen, ProofLog proof, Meter meter) {
        return simplify(
                new Clauses(variables, input, frozen, proof, meter),
                SIMPLIFICATION_ALLOWANCE * usualWork(input),
                meter);
    }

    private static Simplified simplify(Clauses clauses, long budget, Meter meter) {
        Units units = new Units(clauses, meter);
        units.propagate();
        long end = meter.after(budget);
        Equivalences equivalences = new Equivalences(clauses, meter);
        Subsumption subsumption = new Subsumption(clauses, units, meter);
        Elimination elimination = new Elimination(clauses, subsumption, meter);
        boolean progress = true;
        while (progress && !clauses.isContradictory() && !meter.reached(end)) {
            equivalences.substitute();
            subsumption.run(end);
            progress = elimination.run(end);
        }
        return units.result();
    }
}
