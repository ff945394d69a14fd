package org.muster.formula.rules;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exact weights of rules. None is negative, and a rule that was given none has 1. */
public final class Weights {
    public static final Weights NONE = new Weights(List.of());

    private final List<@Nullable BigDecimal> byRule;

    public Weights(List<@Nullable BigDecimal> byRule) {
        this.byRule = byRule;
    }

    public BigDecimal of(int rule) {
        BigDecimal weight = rule < byRule.size() ? byRule.get(rule) : null;
        return weight == null ? BigDecimal.ONE : weight;
    }

    /**
     * Whole numbers in the same proportions, by place among these rules: the weights themselves where they will do.
     *
     * @throws IllegalArgumentException if one of them would need more than 63 bits
     */
    long[] scaled(int[] rules) {
        int digits = Arrays.stream(rules).map(rule -> of(rule).scale()).reduce(0, Math::max);
        List<BigInteger> whole = Arrays.stream(rules)
                .mapToObj(rule -> of(rule).movePointRight(digits).toBigIntegerExact())
                .toList();
        BigInteger heaviest = whole.stream().reduce(BigInteger.ZERO, BigInteger::max);
        BigInteger unit = heaviest.bitLength() < Long.SIZE
                ? BigInteger.ONE
                : whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        if (heaviest.divide(unit).bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("the weights cannot be compared exactly: the greatest, "
                    + plain(heaviest, digits) + ", is more than 2^63 - 1 times their common unit, "
                    + plain(unit, digits) + "; round them");
        }
        return whole.stream()
                .mapToLong(weight -> weight.divide(unit).longValue())
                .toArray();
    }

    private static String plain(BigInteger whole, int digits) {
        return new BigDecimal(whole, digits).stripTrailingZeros().toPlainString();
    }
}
