package org.muster.solver.asp;

import static org.muster.solver.cdcl.Literals.not;
import static org.muster.solver.cdcl.Literals.positive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.muster.solver.cdcl.Solver;

/**
 * An upper bound on a weighted sum that assumptions can move. One constraint holds the terms and a binary number, and
 * keeps their total within the loosest bound: so the larger the number that is assumed, the less is left for the terms.
 */
final class CostBound {
    private final long loosest;
    private final int[] digits;

    CostBound(Solver solver, CostSum sum, long loosest) {
        this.loosest = loosest;
        int[] literals = sum.literals();
        long room = loosest - sum.constant();
        digits = new int[Long.SIZE - Long.numberOfLeadingZeros(room)];
        int[] spared = new int[literals.length + digits.length];
        long[] savings = Arrays.copyOf(sum.weights(), spared.length);
        for (int i = 0; i < literals.length; i++) spared[i] = not(literals[i]);
        for (int bit = 0; bit < digits.length; bit++) {
            digits[bit] = positive(solver.addSelector());
            spared[literals.length + bit] = not(digits[bit]);
            savings[literals.length + bit] = 1L << bit;
        }
        solver.addAtLeast(spared, savings, Arrays.stream(savings).sum() - room);
    }

    /** The assumptions under which the sum is at most the bound, which lies between its constant and the loosest. */
    IntArrayList atMost(long bound) {
        IntArrayList assumptions = new IntArrayList();
        for (int bit = digits.length - 1; bit >= 0; bit--) {
            if ((((loosest - bound) >> bit) & 1) != 0) assumptions.add(digits[bit]);
        }
        return assumptions;
    }
}
