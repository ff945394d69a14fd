package org.muster.solver.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows with positive factors, in floating point. Any whole factors give a valid sum, so they may be rounded freely. */
public record Ray(int[] rows, double[] factors) {
    private static final double PRECISION = 1e-9;
    private static final long GREATEST_DENOMINATOR = 1L << 24;

    /** The least whole numbers in the same proportion, if the factors seem to be fractions with small denominators. */
    public long @Nullable [] asSmallFractions() {
        double greatest = Arrays.stream(factors).max().orElse(1);
        long common = 1;
        for (double factor : factors) {
            common *= denominator(factor / greatest * (double) common, PRECISION * (double) common);
            if (common > GREATEST_DENOMINATOR) return null;
        }
        return rounded((double) common / greatest);
    }

    /** That of the first convergent of a continued fraction that is close enough, or some number past the limit. */
    private static long denominator(double value, double tolerance) {
        double before = 0;
        double denominator = 1;
        for (double rest = value - Math.floor(value); denominator <= GREATEST_DENOMINATOR; ) {
            double product = value * denominator;
            if (Math.abs(product - Math.rint(product)) <= tolerance * denominator) return (long) denominator;
            double next = Math.floor(1 / rest) * denominator + before;
            rest = 1 / rest - Math.floor(1 / rest);
            before = denominator;
            denominator = next;
        }
        return GREATEST_DENOMINATOR + 1;
    }

    public long[] rounded(double scale) {
        long[] whole = new long[factors.length];
        for (int i = 0; i < whole.length; i++) whole[i] = Math.round(factors[i] * scale);
        return whole;
    }
}
