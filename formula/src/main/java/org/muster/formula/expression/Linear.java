package org.muster.formula.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Term.Kind;

/** A constant plus the weights of those terms that hold, as exact fractions. Arithmetic changes its operands. */
public final class Linear {
    private static final int MOST_BITS = 4096;

    private final List<Term> terms = new ArrayList<>();
    private final List<BigInteger> weights = new ArrayList<>();
    private BigInteger constant = BigInteger.ZERO;
    /** Of the weights and the constant; positive. */
    private BigInteger denominator = BigInteger.ONE;

    private Linear() {}

    public static Linear of(BigDecimal constant) {
        Linear linear = new Linear();
        int scale = Math.max(0, constant.scale());
        linear.constant = constant.movePointRight(scale).toBigIntegerExact();
        linear.denominator = BigInteger.TEN.pow(scale);
        return linear;
    }

    public static Linear of(BigDecimal weight, Term term) {
        Linear linear = of(weight);
        linear.terms.add(term);
        linear.weights.add(linear.constant);
        linear.constant = BigInteger.ZERO;
        return linear;
    }

    public Linear plus(Linear other) {
        BigInteger shared = denominator.gcd(other.denominator);
        BigInteger mine = other.denominator.divide(shared);
        BigInteger theirs = denominator.divide(shared);
        scale(mine, mine);
        other.scale(theirs, theirs);
        Term.requireSize((long) terms.size() + other.terms.size());
        terms.addAll(other.terms);
        weights.addAll(other.weights);
        constant = constant.add(other.constant);
        return this;
    }

    public Linear negated() {
        return scale(BigInteger.ONE.negate(), BigInteger.ONE);
    }

    Linear times(Linear other) {
        if (other.terms.isEmpty()) return scale(other.constant, other.denominator);
        if (terms.isEmpty()) return other.scale(constant, denominator);
        throw new IllegalArgumentException(
                "non-linear terms are not supported: neither factor of this * is a constant");
    }

    Linear over(Linear other) {
        if (!other.terms.isEmpty()) {
            throw new IllegalArgumentException("non-linear terms are not supported: the divisor is not a constant");
        }
        if (other.constant.signum() == 0) throw new IllegalArgumentException("the divisor is 0");
        return scale(
                other.constant.signum() < 0 ? other.denominator.negate() : other.denominator, other.constant.abs());
    }

    private Linear scale(BigInteger above, BigInteger below) {
        if (!above.equals(BigInteger.ONE)) weights.replaceAll(weight -> product(weight, above));
        constant = product(constant, above);
        denominator = product(denominator, below);
        return this;
    }

    private static BigInteger product(BigInteger first, BigInteger second) {
        BigInteger product = first.multiply(second);
        if (product.bitLength() <= MOST_BITS) return product;
        throw new IllegalArgumentException("a number needs more than " + MOST_BITS + " bits, which is the limit");
    }

    /** How this compares with 0. Over a common denominator all values are whole, so that "below 0" is "at most -1". */
    Term compared(Operator comparison) {
        BigInteger bound = constant.negate();
        return switch (comparison) {
            case AT_LEAST -> Term.sum(Kind.AT_LEAST, weights, terms, bound);
            case ABOVE -> Term.sum(Kind.AT_LEAST, weights, terms, bound.add(BigInteger.ONE));
            case AT_MOST -> Term.sum(Kind.AT_MOST, weights, terms, bound);
            case BELOW -> Term.sum(Kind.AT_MOST, weights, terms, bound.subtract(BigInteger.ONE));
            case EXACTLY -> Term.sum(Kind.EXACTLY, weights, terms, bound);
            case DIFFERS -> Term.not(Term.sum(Kind.EXACTLY, weights, terms, bound));
            default -> throw new IllegalStateException(comparison + " is no comparison");
        };
    }
}
