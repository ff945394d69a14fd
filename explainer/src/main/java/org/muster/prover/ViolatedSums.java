package org.muster.prover;

import static org.muster.prover.PartialAssignment.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.muster.solver.linear.Inequality;

/**
 * Turns a sum that the search violates into a clause that it violates, so that all else knows only clauses. One of the
 * false literals must become true, and that still holds without some that cannot make up the shortfall together.
 */
final class ViolatedSums {
    private final SupportedClauses clauses;
    private final PartialAssignment assignment;
    private final IntArrayList kept = new IntArrayList();

    ViolatedSums(SupportedClauses clauses, PartialAssignment assignment) {
        this.clauses = clauses;
        this.assignment = assignment;
    }

    /** Adds the clause, without a support. Gives {@link PartialAssignment#NONE} if the sum holds. */
    int clauseFor(Inequality sum, int owner) {
        int[] literals = sum.literals();
        long[] weights = sum.weights();
        long shortfall = sum.degree();
        for (int i = 0; i < literals.length && shortfall > 0; i++) {
            if (isTrue(literals[i])) shortfall -= weights[i];
        }
        if (shortfall <= 0) return NONE;
        kept.clear();
        // Unassigned literals are left out first, so that the clause is unit or a conflict where the sum is.
        for (int i = 0; i < literals.length; i++) {
            if (!isTrue(literals[i]) && !assignment.isFalse(literals[i])) shortfall = keepOrSpare(sum, i, shortfall);
        }
        for (int i = 0; i < literals.length; i++) {
            if (assignment.isFalse(literals[i])) shortfall = keepOrSpare(sum, i, shortfall);
        }
        return clauses.add(kept.elements(), kept.size(), owner);
    }

    /** Returns what is short even if this literal is true, unless it must be kept. */
    private long keepOrSpare(Inequality sum, int index, long shortfall) {
        if (sum.weights()[index] < shortfall) return shortfall - sum.weights()[index];
        kept.add(sum.literals()[index]);
        return shortfall;
    }

    private boolean isTrue(int literal) {
        return clauses.baseline[literal] ? !assignment.isFalse(literal) : assignment.isTrue(literal);
    }
}
