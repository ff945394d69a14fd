package org.muster.formula.kernel;

import java.util.Arrays;
import org.muster.formula.GroupedCnf;

/** The weight that each sum still lacks, as literals are made true one by one. */
final class Lacking {
    private final GroupedCnf formula;
    private final long[] weights;

    Lacking(GroupedCnf formula) {
        this.formula = formula;
        weights = new long[formula.hasSums() ? formula.clauses().length : 0];
        Arrays.setAll(weights, formula::degree);
    }

    /** Counts a literal of a clause, which must be new to it. Returns whether the clause now holds. */
    boolean take(int clause, int literal) {
        if (formula.sum(clause) == null) return true;
        weights[clause] -= formula.weightOf(clause, literal);
        return weights[clause] <= 0;
    }
}
