package org.muster.formula.expression;

import java.math.BigInteger;
import java.util.List;
import org.muster.solver.linear.Inequality;

/** A sink that takes sums whole, where they are no clauses and their weights are small enough. */
public interface SumSink extends ClauseSink {
    /** Leaves room for the guard of a group. */
    long GREATEST_TOTAL = Inequality.GREATEST_TOTAL / 4;

    /**
     * The weights of the true literals must reach the degree. They are positive, and their total is at most {@link
     * #GREATEST_TOTAL}. The sink may keep the arrays. A variable may occur twice, and with both signs.
     */
    void addSum(int[] literals, long[] weights, long degree);

    /** As {@link #addSum}, for a greater total. A sink that returns false gets the sum as clauses. */
    default boolean offerLargeSum(int[] literals, List<BigInteger> weights, BigInteger degree) {
        return false;
    }
}
