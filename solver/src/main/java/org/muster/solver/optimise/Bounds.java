package org.muster.solver.optimise;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.math.BigInteger;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.cdcl.Solver;

/** Upper bounds on weighted sums, as the solver's own weight constraints. */
final class Bounds {
    private Bounds() {}

    /** Requires the true literals to weigh less than the limit. Returns false, and does nothing, if sums might overflow. */
    static boolean requireBelow(Solver solver, IntList literals, LongList weights, BigInteger limit) {
        BigInteger total = weights.longStream().mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        if (total.max(limit).bitLength() >= Long.SIZE - 2) return false;
        int[] negated = literals.intStream().map(Literals::not).toArray();
        solver.addAtLeast(negated, weights.toLongArray(), total.subtract(limit).longValue() + 1);
        return true;
    }
}
