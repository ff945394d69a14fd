package org.muster.sums;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.muster.reason.Unknown;
import org.muster.reason.WeightedSum;

/** Rows that, each times a factor, add up to something impossible. All amounts are in the numbers as they are stated. */
public final class RefutingSum {
    /**
     * A row times a factor.
     *
     * @param wholeFactor multiplies the row's whole numbers
     * @param times positive; it multiplies the row as stated
     * @param amount its share of what is allowed if the row is a ceiling, and otherwise of what is needed
     */
    public record Multiple(LinearRow row, BigInteger wholeFactor, BigInteger times, BigDecimal amount) {
        /** Negative for a row that is stated as "at most". */
        public BigInteger factor() {
            return row.isNegated() ? times.negate() : times;
        }
    }

    private final List<Multiple> multiples = new ArrayList<>();
    private final WeightedSum total;

    /** Decimals were scaled up to whole numbers, and the factors make up for as much of that as they can. */
    private final BigInteger divisor;

    /** The factors multiply the rows' whole numbers. */
    RefutingSum(List<LinearRow> rows, BigInteger[] factors) {
        List<BigInteger> stated = IntStream.range(0, rows.size())
                .mapToObj(i -> factors[i].multiply(rows.get(i).scale()))
                .toList();
        BigInteger common = stated.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        divisor = common.gcd(BigInteger.TEN.pow(common.bitLength()));
        WeightedSum.Builder all = new WeightedSum.Builder(BigInteger.ZERO);
        for (int i = 0; i < rows.size(); i++) {
            if (factors[i].signum() == 0) continue;
            LinearRow row = rows.get(i);
            all.add(factors[i], row.sum());
            BigInteger bound = factors[i].multiply(row.sum().bound());
            multiples.add(new Multiple(
                    row,
                    factors[i],
                    stated.get(i).divide(divisor),
                    asStated(row.isCeiling() ? bound.negate() : bound)));
        }
        total = all.build();
        if (total.slack().signum() >= 0) throw new IllegalStateException("the sum can hold");
    }

    /** Whether it adds only clauses, and so says no more than a chain of steps does. */
    public boolean isOfClauses() {
        return multiples.stream().allMatch(multiple -> multiple.row.sum().isClause());
    }

    public List<Multiple> multiples() {
        return multiples;
    }

    /** What is left when all is added up, in whole numbers: see {@link #asStated}. */
    public WeightedSum total() {
        return total;
    }

    /** Its weight in the total. */
    public BigInteger weightLeft(Unknown unknown) {
        return total.weights().getOrDefault(unknown, BigInteger.ZERO);
    }

    /** Whether the ceilings count more of it than is needed, which does no harm as it cannot be negative. */
    public boolean isSurplus(Unknown unknown) {
        return weightLeft(unknown).signum() < 0 && unknown.declared.least() == 0;
    }

    public BigDecimal asStated(BigInteger number) {
        return new BigDecimal(number).divide(new BigDecimal(divisor));
    }

    /** What is allowed, by the ceilings, or what is needed, by the other rows. */
    public BigDecimal amount(boolean ofCeilings) {
        return multiples.stream()
                .filter(multiple -> multiple.row.isCeiling() == ofCeilings)
                .map(Multiple::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /**
     * What all amounts may be divided by, so that a reader counts shifts rather than minutes. It is the factor of some
     * row, it divides all weights once they are multiplied, and it leaves each amount a decimal. Otherwise it is 1.
     */
    public BigInteger unit() {
        BigInteger common = BigInteger.ZERO;
        for (Multiple multiple : multiples) {
            for (BigInteger weight : multiple.row.sum().weights().values())
                common = common.gcd(weight.multiply(multiple.wholeFactor));
        }
        if (common.compareTo(divisor) <= 0 || common.mod(divisor).signum() != 0) return BigInteger.ONE;
        BigInteger unit = common.divide(divisor);
        boolean fits = multiples.stream().anyMatch(multiple -> multiple.times.equals(unit))
                && multiples.stream().allMatch(multiple -> staysDecimal(multiple.amount, unit));
        return fits ? unit : BigInteger.ONE;
    }

    private static boolean staysDecimal(BigDecimal amount, BigInteger divisor) {
        return amount.unscaledValue()
                        .multiply(BigInteger.TEN.pow(divisor.bitLength()))
                        .mod(divisor)
                        .signum()
                == 0;
    }

    /** The most that the unknowns which do not cancel can give. */
    public BigDecimal fromRanges() {
        return asStated(total.most(unknown -> unknown.declared));
    }
}
