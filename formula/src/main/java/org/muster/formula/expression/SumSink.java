package org.muster.formula.expression;

import org.muster.solver.linear.Inequality;

/** A sink that takes sums whole, where they are no clauses and their weights are small enough. */
public interface SumSink extends ClauseSink {
    /**
     * The weights of the true literals must reach the degree. They are positive, and their total is at most {@link
     * #GREATEST_TOTAL}. The sink may keep the arrays. A variable may occur twice, and with both signs.
     */
    void addSum(int[] literals, long[] weights, long degree);

    /** Leaves room for the guard of a group. */
    long GREATEST_TOTAL = Inequality.GREATEST_TOTAL / 4;
}
