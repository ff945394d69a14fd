package org.muster.solver.asp;

import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.Meter;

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

    /**
     * Moves into the constant what clauses make unavoidable. A tour leaves each town by some road, so each town costs its
     * cheapest road, and the others only what they exceed that by. A bound on the plain sum bites only when most of an
     * answer set is decided, and on this one far sooner. It falls short of the plain sum where two literals of a clause hold.
     */
    CostSum reducedBy(List<int[]> clauses, Meter meter) {
        Int2LongLinkedOpenHashMap rest = new Int2LongLinkedOpenHashMap();
        for (int i = 0; i < literals.length; i++) rest.addTo(literals[i], weights[i]);
        long unavoidable = constant;
        for (int[] clause : clauses) {
            meter.spend(4L * clause.length);
            long least = Arrays.stream(clause).mapToLong(rest::get).min().orElse(0);
            for (int i = 0; least > 0 && i < clause.length; i++) rest.addTo(clause[i], -least);
            unavoidable += least;
        }
        return new CostSum(
                unavoidable, rest.keySet().toIntArray(), rest.values().toLongArray());
    }

    public long of(BitSet atoms) {
        long cost = constant;
        for (int i = 0; i < literals.length; i++) {
            if (atoms.get(Literals.variable(literals[i])) == Literals.isPositive(literals[i])) cost += weights[i];
        }
        return cost;
    }
}
