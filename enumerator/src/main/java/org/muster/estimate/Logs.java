package org.muster.estimate;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Counts pass the range of a double, so they are kept as natural logarithms. */
final class Logs {
    static final double ZERO = Double.NEGATIVE_INFINITY;

    private static final double LOG_2 = StrictMath.log(2);

    private Logs() {}

    static double sum(double first, double second) {
        if (first == ZERO || second == ZERO) return Math.max(first, second);
        return Math.max(first, second) + StrictMath.log(1 + StrictMath.exp(-Math.abs(first - second)));
    }

    static double of(BigInteger count) {
        int shift = Math.max(0, count.bitLength() - Long.SIZE);
        return StrictMath.log(count.shiftRight(shift).doubleValue()) + shift * LOG_2;
    }

    /** Rounded down. */
    static BigInteger count(double log) {
        int shift = (int) Math.max(0, log / LOG_2 - Long.SIZE);
        return new BigDecimal(StrictMath.exp(log - shift * LOG_2))
                .toBigInteger()
                .shiftLeft(shift);
    }
}
