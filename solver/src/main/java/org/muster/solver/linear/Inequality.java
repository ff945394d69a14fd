package org.muster.solver.linear;

import static org.muster.solver.cdcl.Literals.variable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.muster.solver.cdcl.Literals;
import org.muster.solver.work.SortedInts;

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

    /**
     * From one in which variables may repeat: the same inequality with its literals ascending, and each variable once. A
     * literal and its negation add up to 1, which comes off the degree.
     */
    public Inequality merged() {
        int[] order = SortedInts.range(size());
        boolean isMerged = true;
        for (int i = 1; i < order.length; i++) isMerged &= variable(literals[i - 1]) < variable(literals[i]);
        if (isMerged) return this;
        IntArrays.quickSort(order, (a, b) -> Integer.compare(literals[a], literals[b]));
        IntArrayList kept = new IntArrayList(size());
        LongArrayList keptWeights = new LongArrayList(size());
        long rest = degree;
        for (int i = 0; i < order.length; ) {
            int variable = variable(literals[order[i]]);
            long[] bySign = new long[2];
            for (; i < order.length && variable(literals[order[i]]) == variable; i++)
                bySign[literals[order[i]] & 1] += weights[order[i]];
            rest -= Math.min(bySign[0], bySign[1]);
            if (bySign[0] == bySign[1]) continue;
            kept.add(bySign[0] > bySign[1] ? Literals.positive(variable) : Literals.negative(variable));
            keptWeights.add(Math.abs(bySign[0] - bySign[1]));
        }
        return new Inequality(kept.toIntArray(), keptWeights.toLongArray(), rest);
    }

    /** Whether any one literal suffices. */
    public boolean isClause() {
        for (long weight : weights) {
            if (weight < degree) return false;
        }
        return degree > 0;
    }

    /** Holds exactly where this does not. */
    public Inequality negated() {
        return new Inequality(Arrays.stream(literals).map(Literals::not).toArray(), weights, total() - degree + 1);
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
        for (int i = 0; i < divided.length; i++)
            divided[i] = Math.floorDiv(Math.min(weights[i], degree) - 1, divisor) + 1;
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
