package org.muster;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.muster.formula.expression.Term;
import org.muster.formula.expression.Term.Kind;
import org.muster.formula.expression.TermParser;

/**
 * A rule over named variables, such as {@code ChildSeat => Rack & !Carbon} or {@code Seats >= 4}. Immutable, and safe to share among
 * threads and formulas. Two are equal if they have the same structure.
 *
 * <p>Each way to make one throws {@link IllegalArgumentException} past the limits: a depth of 100,000, and
 * 50 million operands in all.
 */
public final class Expression {
    final Term term;

    Expression(Term term) {
        this.term = term;
    }

    /**
     * Reads the constraints of UVL: {@code !}, {@code &}, {@code |}, {@code =>} and {@code <=>}, binding in that order,
     * parentheses, and names, bare or in double quotes. There are also {@code true}, {@code false}, {@code ^} for
     * exclusive or, and comparisons of sums in which what is true counts as 1: {@code a + 2*b + (c & d) <= 2}.
     * A {@linkplain Formula.Builder#integer whole number} counts as its value, and {@code 2 <= Seats <= 5} is a range.
     *
     * @throws IllegalArgumentException with the column and the cause, if the text is no expression
     */
    public static Expression parse(String text) {
        return new Expression(TermParser.parse(text));
    }

    /**
     * Any string is a name, also that of a whole number, which may stand only in a sum. {@code x12} is variable 12 of a
     * formula, unless a variable has that name; beside the name {@code X12} it is refused, and {@code x#12} will do.
     */
    public static Expression variable(String name) {
        return new Expression(Term.named(Objects.requireNonNull(name, "name")));
    }

    public static Expression not(Expression operand) {
        return new Expression(Term.not(operand.term));
    }

    public static Expression and(Expression... operands) {
        return and(List.of(operands));
    }

    /** True if there is no operand. */
    public static Expression and(Collection<Expression> operands) {
        return new Expression(Term.of(Kind.AND, terms(operands)));
    }

    public static Expression or(Expression... operands) {
        return or(List.of(operands));
    }

    /** False if there is no operand. */
    public static Expression or(Collection<Expression> operands) {
        return new Expression(Term.of(Kind.OR, terms(operands)));
    }

    public static Expression xor(Expression... operands) {
        return xor(List.of(operands));
    }

    /** An odd number of them hold. For "one and no more", see {@link #exactly}. */
    public static Expression xor(Collection<Expression> operands) {
        return new Expression(terms(operands).stream()
                .reduce((left, right) -> Term.of(Kind.XOR, List.of(left, right)))
                .orElse(Term.FALSE));
    }

    public static Expression implies(Expression condition, Expression consequence) {
        return new Expression(Term.of(Kind.IMPLIES, List.of(condition.term, consequence.term)));
    }

    public static Expression iff(Expression left, Expression right) {
        return new Expression(Term.of(Kind.IFF, List.of(left.term, right.term)));
    }

    public static Expression atLeast(int count, Expression... operands) {
        return atLeast(count, List.of(operands));
    }

    public static Expression atLeast(int count, Collection<Expression> operands) {
        return new Expression(Term.count(Kind.AT_LEAST, terms(operands), count));
    }

    public static Expression atMost(int count, Expression... operands) {
        return atMost(count, List.of(operands));
    }

    public static Expression atMost(int count, Collection<Expression> operands) {
        return new Expression(Term.count(Kind.AT_MOST, terms(operands), count));
    }

    public static Expression exactly(int count, Expression... operands) {
        return exactly(count, List.of(operands));
    }

    public static Expression exactly(int count, Collection<Expression> operands) {
        return new Expression(Term.count(Kind.EXACTLY, terms(operands), count));
    }

    /** Starts a weighted sum, as in {@code sum().plus(4, tent).plus(2, stove).atMost(5)}. */
    public static Sum sum() {
        return new Sum();
    }

    private static List<Term> terms(Collection<Expression> expressions) {
        return expressions.stream().map(expression -> expression.term).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expression that && term.equals(that.term);
    }

    @Override
    public int hashCode() {
        return term.hashCode();
    }

    /** Text from which {@link #parse} makes an equal expression. */
    @Override
    public String toString() {
        return term.toString();
    }

    /**
     * Collects weights, each of which counts where its operand holds, or times the value of a whole number. It
     * stays usable, and the total never overflows.
     */
    public static final class Sum {
        private final List<BigInteger> weights = new ArrayList<>();
        private final List<Term> operands = new ArrayList<>();

        private Sum() {}

        /** Adds to this sum. The weight may be negative. */
        public Sum plus(long weight, Expression operand) {
            operands.add(operand.term);
            weights.add(BigInteger.valueOf(weight));
            return this;
        }

        public Expression atLeast(long bound) {
            return compared(Kind.AT_LEAST, bound);
        }

        public Expression atMost(long bound) {
            return compared(Kind.AT_MOST, bound);
        }

        public Expression exactly(long bound) {
            return compared(Kind.EXACTLY, bound);
        }

        private Expression compared(Kind comparison, long bound) {
            return new Expression(Term.sum(comparison, weights, operands, BigInteger.valueOf(bound)));
        }
    }
}
