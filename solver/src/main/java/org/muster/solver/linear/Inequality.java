package org.muster.solver.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Says that the weights of the true literals reach the degree. No variable repeats, the weights are positive, and their
 * total is at most {@link #GREATEST_TOTAL}. The arrays are shared, and not to be changed.
 */
public record Inequality(int[] literals, long[] weights, long degree) {
    /** Leaves room in a long for guards and for the sum of two. */
    public static final long GREATEST_TOTAL = 1L << 60;

    public static Inequality ofClause(int... literals) {
        return atLeast(1, literals);
    }

    public static Inequality atLeast(long degree, int... literals) {
        long[] ones = new long[literals.length];
        Arrays.fill(ones, 1);
        return new Inequality(literals, ones, degree);
    }

    public int size() {
        return literals.length;
    }

    public long total() {
        long total = 0;
        for (long weight : weights) total += weight;
        return total;
    }

    public boolean holds(IntPredicate isTrue) {
        long sum = 0;
        for (int i = 0; i < literals.length; i++) sum += isTrue.test(literals[i]) ? weights[i] : 0;
        return sum >= degree;
    }

    /** Holds if this one does or the literal is true, whose variable must be new to it. */
    public Inequality or(int literal) {
        if (degree <= 0) return this;
        int[] longer = Arrays.copyOf(literals, size() + 1);
        long[] heavier = Arrays.copyOf(weights, size() + 1);
        longer[size()] = literal;
        heavier[size()] = degree;
        return new Inequality(longer, heavier, degree);
    }

    /** The same solutions, and fewer fractional ones: no weight passes the degree, and common divisors are rounded away. */
    public Inequality tightened() {
        if (degree <= 0) return this;
        long divisor = 0;
        boolean isSaturated = true;
        for (long weight : weights) {
            if (weight < degree) divisor = gcd(divisor, weight);
            isSaturated &= weight <= degree;
        }
        if (divisor == 0) divisor = degree;
        if (divisor == 1 && isSaturated) return this;
        long[] divided = new long[size()];
        for (int i = 0; i < divided.length; i++) divided[i] = (Math.min(weights[i], degree) - 1) / divisor + 1;
        return new Inequality(literals, divided, (degree - 1) / divisor + 1);
    }

    public static long gcd(long first, long second) {
        while (first != 0) {
            long rest = second % first;
            second = first;
            first = rest;
        }
        return second;
    }
}
