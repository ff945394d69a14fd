package org.muster.solver.asp;

import java.util.BitSet;
import org.muster.solver.cdcl.Literals;

/** What an answer set costs at one priority: a constant, and the weights, none negative, of the literals that hold. */
public record CostSum(long constant, int[] literals, long[] weights) {
    /** A negative weight is had in any case, and paid back if its literal does not hold. */
    public static CostSum of(int[] literals, long[] signedWeights) {
        long constant = 0;
        int[] charged = new int[literals.length];
        long[] weights = new long[literals.length];
        for (int i = 0; i < literals.length; i++) {
            constant += Math.min(0, signedWeights[i]);
            charged[i] = signedWeights[i] < 0 ? Literals.not(literals[i]) : literals[i];
            weights[i] = Math.abs(signedWeights[i]);
        }
        return new CostSum(constant, charged, weights);
    }

    public long of(BitSet atoms) {
        long cost = constant;
        for (int i = 0; i < literals.length; i++) {
            if (atoms.get(Literals.variable(literals[i])) == Literals.isPositive(literals[i])) cost += weights[i];
        }
        return cost;
    }
}
