package org.muster.formula.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.expression.Term.Writing;

/**
 * A constant plus weighted terms, as exact fractions. A term counts as 1 where it holds, and a whole number as its value.
 * Arithmetic changes its operands.
 */
public final class Linear {
    private static final int MOST_BITS = 4096;
    /** A power of ten beyond this is refused before it is worked out. */
    private static final int GREATEST_EXPONENT = MOST_BITS / 3;

    private final List<Term> terms = new ArrayList<>();
    private final List<BigInteger> weights = new ArrayList<>();
    private BigInteger constant = BigInteger.ZERO;
    /** Of the weights and the constant; positive. */
    private BigInteger denominator = BigInteger.ONE;

    private Linear() {}

    public static Linear zero() {
        return new Linear();
    }

    public static Linear of(BigDecimal constant) {
        return zero().plus(constant);
    }

    public static Linear of(BigDecimal weight, Term term) {
        return zero().plus(weight, term);
    }

    /** A sum whose operands, but for names, are bound already. */
    static Term bind(Term sum, List<Term> operands, Scope scope) {
        Linear total = zero();
        total.constant = sum.bound().negate();
        for (int i = 0; i < operands.size(); i++) {
            Term operand = operands.get(i);
            Linear part = operand.kind() == Kind.NAME ? scope.number(operand.name()) : of(BigDecimal.ONE, operand);
            if (sum.isStrict() && !part.denominator.equals(BigInteger.ONE)) {
                throw new IllegalArgumentException(
                        Cursor.quote(operand.name())
                                + " may be a fraction, and an Expression reads < and > as on whole numbers; give the wish as text");
            }
            total.plus(part.scale(sum.weight(i), BigInteger.ONE));
        }
        Writing writing = new Writing(sum.scale().multiply(total.denominator), sum.isStrict());
        return Term.sum(sum.kind(), total.weights, total.terms, total.constant.negate(), writing);
    }

    public Linear copy() {
        Linear copy = zero();
        copy.terms.addAll(terms);
        copy.weights.addAll(weights);
        copy.constant = constant;
        copy.denominator = denominator;
        return copy;
    }

    public Linear plus(BigDecimal number) {
        BigInteger added = numerator(number);
        constant = constant.add(added);
        return this;
    }

    public Linear plus(BigDecimal weight, Term term) {
        weights.add(numerator(weight));
        terms.add(term);
        return this;
    }

    /** Over the denominator, which grows if it must. */
    private BigInteger numerator(BigDecimal number) {
        if (Math.abs((long) number.scale()) > GREATEST_EXPONENT) throw tooLong();
        if (number.scale() <= 0) return product(number.toBigInteger(), denominator);
        BigInteger below = BigInteger.TEN.pow(number.scale());
        extend(below);
        return product(number.unscaledValue(), denominator.divide(below));
    }

    /** Makes the denominator a multiple of another. */
    private void extend(BigInteger other) {
        if (denominator.equals(other)) return;
        BigInteger factor = other.divide(denominator.gcd(other));
        scale(factor, factor);
    }

    public Linear plus(Linear other) {
        extend(other.denominator);
        other.extend(denominator);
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
        throw new UnsupportedException("non-linear terms are not supported: neither factor of this * is a constant");
    }

    Linear over(Linear other) {
        if (!other.terms.isEmpty()) {
            throw new UnsupportedException("non-linear terms are not supported: the divisor is not a constant");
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
        BigInteger product =
                second.equals(BigInteger.ONE) ? first : first.equals(BigInteger.ONE) ? second : first.multiply(second);
        if (product.bitLength() <= MOST_BITS) return product;
        throw tooLong();
    }

    private static IllegalArgumentException tooLong() {
        return new IllegalArgumentException("a number needs more than " + MOST_BITS + " bits, which is the limit");
    }

    /** How this compares with 0. Over a common denominator all values are whole, so that "below 0" is "at most -1". */
    public Term compared(Operator comparison) {
        return switch (comparison) {
            case AT_LEAST -> compared(Kind.AT_LEAST, 0);
            case ABOVE -> compared(Kind.AT_LEAST, 1);
            case AT_MOST -> compared(Kind.AT_MOST, 0);
            case BELOW -> compared(Kind.AT_MOST, -1);
            case EXACTLY -> compared(Kind.EXACTLY, 0);
            case DIFFERS -> Term.not(compared(Kind.EXACTLY, 0));
            default -> throw new IllegalStateException(comparison + " is no comparison");
        };
    }

    private Term compared(Kind kind, int bound) {
        boolean isPlain = bound == 0 && denominator.equals(BigInteger.ONE);
        Writing writing = isPlain ? Writing.PLAIN : new Writing(denominator, bound != 0);
        return Term.sum(kind, weights, terms, BigInteger.valueOf(bound).subtract(constant), writing);
    }
}
