package org.muster.reason;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.muster.formula.expression.Term;
import org.muster.solver.cdcl.Literals;

/** Unknowns with weights other than 0, compared with a bound. It reads "at least" where nothing else is said. */
public record WeightedSum(Map<Unknown, BigInteger> weights, BigInteger bound) {
    /** The two sides of a sum, whatever its comparison. A negated operand counts as 1 minus the operand. */
    public static WeightedSum of(Term sum, Unknowns unknowns) {
        Term given = sum.integerForm();
        Builder builder = new Builder(given.bound());
        for (int i = 0; i < given.operands().size(); i++) {
            builder.add(given.weight(i), SignedTerm.of(given.operands().get(i), true), unknowns);
        }
        return builder.build();
    }

    /** Turns "at most" into "at least". */
    public WeightedSum negated() {
        return new Builder(BigInteger.ZERO).add(BigInteger.ONE.negate(), this).build();
    }

    /** The sum that is at least its bound exactly if this one is not. */
    public WeightedSum violated() {
        return new WeightedSum(weights, bound.subtract(BigInteger.ONE)).negated();
    }

    /** The greatest value of the left side. */
    public BigInteger most(Function<Unknown, Interval> ranges) {
        return extreme(ranges, 1);
    }

    private BigInteger extreme(Function<Unknown, Interval> ranges, int direction) {
        BigInteger total = BigInteger.ZERO;
        for (Map.Entry<Unknown, BigInteger> entry : weights.entrySet()) {
            Interval range = ranges.apply(entry.getKey());
            long value = entry.getValue().signum() == direction ? range.most() : range.least();
            if (value != 0) total = total.add(entry.getValue().multiply(BigInteger.valueOf(value)));
        }
        return total;
    }

    /** By how much the left side can pass the bound within the declared ranges. Below 0, it cannot hold. */
    public BigInteger slack() {
        return most(unknown -> unknown.declared).subtract(bound);
    }

    /** By how much the left side can miss the bound within the declared ranges. Up to 0, it always holds. */
    public BigInteger shortfall() {
        return bound.subtract(extreme(unknown -> unknown.declared, -1));
    }

    /** The greatest common divisor of the weights, or 1 if there are none. */
    public BigInteger divisor() {
        return weights.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
    }

    /** Whether it says that one of its literals holds, with weights of 1. */
    public boolean isClause() {
        for (Map.Entry<Unknown, BigInteger> entry : weights.entrySet()) {
            if (entry.getKey().isNumber() || !entry.getValue().abs().equals(BigInteger.ONE)) return false;
        }
        return shortfall().equals(BigInteger.ONE);
    }

    /** The solver's literal for each unknown, by its index, with the sign of its weight. */
    public int[] literals() {
        int[] literals = new int[weights.size()];
        int size = 0;
        for (Map.Entry<Unknown, BigInteger> entry : weights.entrySet()) {
            int index = entry.getKey().index;
            literals[size++] = entry.getValue().signum() > 0 ? Literals.positive(index) : Literals.negative(index);
        }
        return literals;
    }

    public boolean allWeightsHaveSign(int sign) {
        return weights.values().stream().allMatch(weight -> weight.signum() == sign);
    }

    /** Adds up, keeping the unknowns in the order of their first mention. */
    public static final class Builder {
        private final Map<Unknown, BigInteger> weights = new LinkedHashMap<>();
        private BigInteger bound;

        public Builder(BigInteger bound) {
            this.bound = bound;
        }

        public Builder add(BigInteger weight, SignedTerm operand, Unknowns unknowns) {
            if (!operand.positive()) bound = bound.subtract(weight);
            return add(operand.positive() ? weight : weight.negate(), unknowns.of(operand.term()));
        }

        public Builder add(BigInteger weight, Unknown unknown) {
            weights.merge(unknown, weight, BigInteger::add);
            return this;
        }

        /** Both sides of another, times a factor. */
        public Builder add(BigInteger factor, WeightedSum other) {
            other.weights.forEach((unknown, weight) -> add(factor.multiply(weight), unknown));
            bound = bound.add(factor.multiply(other.bound));
            return this;
        }

        public WeightedSum build() {
            weights.values().removeIf(weight -> weight.signum() == 0);
            return new WeightedSum(weights, bound);
        }
    }
}
